import { globSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import type { Page } from "@playwright/test";

/** The URL of every built page, relative to the site's root. */
export function builtPages(folder = "dist/site"): string[] {
  return globSync("**/index.html", { cwd: folder })
    .map((file) => file.replaceAll("\\", "/").replace(/index\.html$/, ""))
    .sort();
}

export const isMethodPage = (url: string) => /^(constructors|adapters|consumers|other)\//.test(url);

/** The gzipped size of the built file that answers a path. */
export function gzipSize(path: string): number {
  return gzipSync(readFileSync(`dist/site${path.replace(/\/$/, "/index.html")}`)).length;
}

export function recordRequests(page: Page): URL[] {
  const urls: URL[] = [];
  page.on("request", (request) => urls.push(new URL(request.url())));
  return urls;
}

export const searchBox = (page: Page) =>
  page.getByRole("searchbox", { name: "Search", exact: true });
export const results = (page: Page) =>
  page.getByRole("list", { name: "Results" }).getByRole("link");
