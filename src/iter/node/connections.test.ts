import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Server, Socket } from "node:net";
import { text } from "node:stream/consumers";
import { createServer as createTlsServer } from "node:tls";
import { expect, onTestFinished, test } from "vitest";
import { asyncLines } from "../index.ts";
import { incoming } from "./index.ts";

const portOf = (server: Server) => (server.address() as AddressInfo).port;

async function listen(server = createServer()) {
  onTestFinished(() => void server.close());
  await once(server.listen(0, "127.0.0.1"), "listening");
  return server;
}

/** Connects, and waits until the server has accepted. */
async function call(server: Server) {
  const client = connect(portOf(server), "127.0.0.1");
  onTestFinished(() => void client.destroy());
  const [[accepted]] = await Promise.all([once(server, "connection"), once(client, "connect")]);
  return { client, accepted: accepted as Socket };
}

test("connections that arrive while the consumer is busy keep their order and data", async () => {
  const server = createServer();
  const connections = incoming(server);
  await listen(server);
  const names = Array.from({ length: 25 }, (_, n) => `client ${n}`);
  for (const name of names) (await call(server)).client.end(name);
  server.close();
  expect(await connections.map(text).collect()).toEqual(names);
});

test("a connection that fails in the queue is still yielded, and reports its error", async () => {
  const server = await listen();
  await using connections = incoming(server);
  const { client, accepted } = await call(server);
  client.resetAndDestroy();
  // Not `once`, which would listen for the error itself.
  await new Promise((closed) => accepted.on("close", closed));
  (await call(server)).client.end("fine");
  await expect(asyncLines((await connections.next()).value!).count()).rejects.toThrow("ECONNRESET");
  expect(await text((await connections.next()).value!)).toBe("fine");
});

test.each([0, 1])("it ends when the server closes with %d connections open", async (open) => {
  const server = await listen();
  const counted = incoming(server).count();
  if (open) await call(server);
  server.close();
  expect(await counted).toBe(open);
  expect(server.eventNames()).toEqual([]);
});

test("it is empty on a server that has already closed", async () => {
  const server = await listen();
  await once(server.close(), "close");
  expect(await incoming(server).count()).toBe(0);
});

test("closing it closes the server and the queue, but not what was handed out", async () => {
  const server = await listen();
  const connections = incoming(server);
  const calls = [await call(server), await call(server), await call(server)];
  await connections.byRef().nth(0);
  expect(server.listening).toBe(true);
  await connections.nth(0);
  expect(server.listening).toBe(false);
  expect(calls.map(({ accepted }) => accepted.destroyed)).toEqual([false, false, true]);
});

test("closing it ends a waiting pull", async () => {
  const connections = incoming(await listen());
  const waiting = connections.next();
  await new Promise(setImmediate);
  await connections.return();
  expect((await waiting).done).toBe(true);
});

test("a chain whose connections are closed under it fails", async () => {
  const connections = incoming(await listen());
  const counted = expect(connections.count()).rejects.toThrow("source was closed");
  await connections.return();
  await counted;
});

test("a failure to listen is thrown from the pull", async () => {
  const server = createServer().listen(portOf(await listen()), "127.0.0.1");
  await expect(incoming(server).count()).rejects.toThrow("EADDRINUSE");
});

test("a TLS server gives its secured sockets", async () => {
  const server = createTlsServer();
  const connections = incoming(server);
  await call(await listen(server));
  const secured = new Socket();
  server.emit("secureConnection", secured);
  expect(await connections.nth(0)).toBe(secured);
});

test("it refuses what is not a server", () => {
  expect(() => incoming(80 as any)).toThrow("incoming: server must be a net.Server, got 80.");
});
