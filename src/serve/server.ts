import { readFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import sirv from "sirv";

export interface ServeOptions {
  folder: string;
  /** 0 picks a free one. */
  port: number;
  /** The path that the site was built for, with a slash at each end. */
  base?: string;
}

export interface RunningSite {
  server: Server;
  url: string;
}

const HOST = "127.0.0.1";
const DEFAULT_PORT = 4321;

/** Reads a port as a person gave it. `name` says where, for the error. */
export function parsePort(text: string | undefined, name: string): number {
  if (text === undefined || text === "") return DEFAULT_PORT;
  if (/^\d+$/.test(text.trim()) && Number(text) <= 65_535) return Number(text);
  throw new Error(`${name} must be a whole number from 0 to 65535, got "${text}".`);
}

/** Serves a built site on the loopback address. */
export function serveSite({ folder, port, base = "/" }: ServeOptions): Promise<RunningSite> {
  // sirv lists the folder once and looks requests up in that list, so no path can lead out of it.
  const serveFile = sirv(folder, { etag: true });
  const notFoundPage = readFileSync(join(folder, "404.html"));

  const server = createServer((request, response) => {
    const notFound = (): void => {
      response.writeHead(404, { "Content-Type": "text/html; charset=utf-8" }).end(notFoundPage);
    };
    const url = request.url ?? "/";
    if (url.startsWith(base)) {
      request.url = url.slice(base.length - 1);
      serveFile(request, response, notFound);
    } else if (url === "/" || `${url}/` === base) {
      response.writeHead(302, { Location: base }).end();
    } else {
      notFound();
    }
  });

  return new Promise((resolve, reject) => {
    server.once("error", (error: NodeJS.ErrnoException) => {
      const busy = `Port ${port} is already in use. Stop what is using it, or choose another port.`;
      reject(error.code === "EADDRINUSE" ? new Error(busy, { cause: error }) : error);
    });
    server.listen(port, HOST, () => {
      resolve({ server, url: `http://${HOST}:${(server.address() as AddressInfo).port}${base}` });
    });
  });
}
