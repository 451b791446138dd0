import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { HOST } from "./address.ts";
import { filesInFolder, type SiteFiles } from "./files.ts";
import { siteHandler } from "./handler.ts";
import { explainListenError } from "./port.ts";

export type ServeOptions = ({ folder: string } | { files: SiteFiles }) & {
  /** 0 picks a free one. */
  port: number;
  /** The path that the site was built for, with a slash at each end. */
  base?: string;
  /** How a person chooses another port, should this one be refused. */
  portSetting?: string;
};

export interface RunningSite {
  server: Server;
  url: string;
}

/** Serves a built site on the loopback address. */
export async function serveSite(options: ServeOptions): Promise<RunningSite> {
  const { port, base = "/", portSetting = "PORT" } = options;
  const files = "files" in options ? options.files : filesInFolder(options.folder);
  const server = createServer(siteHandler(files, base)).listen(port, HOST);
  await once(server, "listening").catch((error: unknown) => {
    throw explainListenError(error as NodeJS.ErrnoException, port, portSetting);
  });
  return { server, url: `http://${HOST}:${(server.address() as AddressInfo).port}${base}` };
}
