import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { directionsTo } from "./address.ts";
import { serveSite } from "./server.ts";
import { openStore, packStore } from "./store.ts";
import { request } from "./testing/request.ts";

const folder = mkdtempSync(join(tmpdir(), "iterwise-store-"));
afterAll(() => rmSync(folder, { recursive: true }));

const HOSTING = { site: "https://example.com", base: "/docs/" };
const FILES = new Map([
  ["/404.html", Buffer.from("not found")],
  ["/take/index.html", Buffer.from("take")],
  ["/empty.txt", Buffer.alloc(0)],
  ["/two wörds.bin", Buffer.from([10, 0, 255, 10])],
  ["/.hidden", Buffer.from("secret")],
]);
const packed = await packStore(FILES, HOSTING);

function opened(bytes: Buffer) {
  const file = join(folder, "store");
  writeFileSync(file, bytes);
  return openStore(file);
}

test("gives back each file, and where the site was built for", () => {
  const { files, hosting } = opened(packed);
  for (const [path, bytes] of FILES) expect(files(path)).toEqual(bytes);
  expect(files("/take")).toBeUndefined();
  expect(directionsTo(hosting, "/take/")).toBe("https://example.com/docs/take/");
});

test("is served as a folder is", async () => {
  const { files, hosting } = opened(packed);
  const { server, url } = await serveSite({ files, base: hosting.base, port: 0 });
  onTestFinished(() => void server.close());
  const page = await request(url, "/docs/take/", { headers: { Range: "bytes=0-1" } });
  const headers = { "If-None-Match": page.headers.etag };

  expect(page).toMatchObject({ status: 200, body: "take" });
  expect((await request(url, "/docs/take/", { headers })).status).toBe(304);
  expect((await request(url, "/docs/empty.txt", { headers })).status).toBe(200);
  expect((await request(url, "/docs/two%20w%C3%B6rds.bin")).status).toBe(200);
  expect((await request(url, "/docs/take?a")).headers.location).toBe("/docs/take/?a");
  expect(await request(url, "/docs/.hidden")).toMatchObject({ status: 404, body: "not found" });
});

test("notices a change to any byte, and any cut", () => {
  for (let at = 0; at < packed.length; at++) {
    const changed = Buffer.from(packed);
    changed[at] ^= 1;
    expect(() => opened(changed)).toThrow("is damaged");
    expect(() => opened(packed.subarray(0, at))).toThrow("is damaged");
  }
});

test("says why it cannot be read", () => {
  expect(() => openStore(join(folder, "none"))).toThrow("none is missing. Install iterwise again.");
  expect(() => openStore(folder)).toThrow("cannot be read (EISDIR)");
});
