import { existsSync, readFileSync } from "node:fs";
import { builtPages } from "./site.ts";

const ORIGIN = "https://site.invalid";

/** Every link and asset of a built site that leaves its base path, or leads to nothing. */
export function brokenLinks(folder: string, base: string): string[] {
  const read = (path: string) => readFileSync(`${folder}/${path}`, "utf8");
  return builtPages(folder).flatMap((page) => {
    const targets = read(`${page}index.html`).matchAll(
      /<(?:a|link|script|form|img)\b[^>]*?\s(?:href|src|action)="([^"]*)"/g,
    );
    return [...targets].flatMap(([, target = ""]) => {
      const url = new URL(target, ORIGIN + base + page);
      if (url.origin !== ORIGIN) return [];
      const file = url.pathname.replace(/\/$/, "/index.html").slice(base.length);
      const exists = url.pathname.startsWith(base) && existsSync(`${folder}/${file}`);
      // The playground's fragment is a program, not an anchor.
      const anchor = file.startsWith("playground/") ? "" : decodeURIComponent(url.hash.slice(1));
      return exists && (!anchor || read(file).includes(`id="${anchor}"`))
        ? []
        : [`/${page} → ${target}`];
    });
  });
}
