import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

export interface Listener {
  port: number;
  /** What was asked of it, in order. */
  requests: string[];
  close(): Promise<void>;
}

/** A loopback server that notes each request and refuses it. As a proxy, it leads nowhere. */
export async function listen(): Promise<Listener> {
  const requests: string[] = [];
  const server = createServer((request, response) => {
    requests.push(request.url!);
    response.writeHead(403).end();
  });
  server.on("connect", (request, socket) => {
    requests.push(request.url!);
    socket.destroy();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    port: (server.address() as AddressInfo).port,
    requests,
    async close() {
      server.closeAllConnections();
      await once(server.close(), "close");
    },
  };
}
