import { existsSync, readFileSync, realpathSync } from "node:fs";
import { join, sep } from "node:path";
import { lookup } from "mrmime";

/** A built site. It gives the file at a path such as `/adapters/take.md`, if there is one. */
export type SiteFiles = (path: string) => Buffer | undefined;

export const NOT_FOUND_PAGE = "/404.html";

/** Looks at the disk each time, so that a rebuild under a running server is served. */
export function filesInFolder(folder: string): SiteFiles {
  if (!existsSync(join(folder, NOT_FOUND_PAGE)))
    throw new Error(`There is no built site in ${folder}.`);
  const root = realpathSync(folder);
  return (path) => {
    try {
      const file = realpathSync(join(root, path));
      return file.startsWith(root + sep) ? readFileSync(file) : undefined;
    } catch {
      // A folder, a NUL, an overlong name, or simply no such file.
      return undefined;
    }
  };
}

/** Dot segments, hidden files, Windows separators and doubled slashes: no page has any. */
const UNSERVED = /\/[./]|\\/;

/** The path that a URL's path spells, unless it is malformed or is never served. */
export function servedPath(urlPath: string): string | undefined {
  try {
    const path = decodeURI(urlPath);
    return UNSERVED.test(path) ? undefined : path;
  } catch {
    return undefined;
  }
}

/** Pagefind's own formats are unknown to every table, and are binary. */
export function contentType(file: string): string {
  const type = lookup(file) ?? "application/octet-stream";
  return /^text\/|(?:json|xml)$/.test(type) ? `${type}; charset=utf-8` : type;
}
