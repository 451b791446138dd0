import type { Hosting } from "../../ui/hosting.ts";
import { DEFAULT_PORT } from "./port.ts";

export const HOST = "127.0.0.1";

/** The full address of a path from the site's root. */
export function addressOf({ site, base }: Hosting, path: string): string {
  return site + base + path.slice(1);
}

/** That address for a person, who has to start the command unless the site has a host. */
export function directionsTo(hosting: Hosting, path: string): string {
  const isLocal = hosting.site === `http://${HOST}:${DEFAULT_PORT}`;
  return addressOf(hosting, path) + (isLocal ? " (run `npx iterwise` first)" : "");
}
