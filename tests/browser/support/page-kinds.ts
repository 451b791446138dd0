import { builtPages, isMethodPage } from "./site.ts";

/** A page or two of each kind, with the widest code and tables among them. */
export const ONE_OF_EACH = [
  "",
  "adapters/zip/",
  "consumers/into-grouping-map-by/",
  "adapters/map-concurrent/",
  "goals/accumulate/",
  "guides/",
  "guides/differences-from-rust/",
  "guides/laziness/",
  "how-to/",
  "how-to/total-by-group/",
  "choose/list/find/extreme/",
  "choose/list/keep/take/",
  "from/",
  "from/rust/",
  "find/",
  "search/?q=zip",
  "playground/",
  "404.html",
];

function kindOf(url: string): string {
  if (isMethodPage(url)) return "methods";
  const [section = "", page] = url.split("/");
  // A section's own list is of another kind than its pages, but the chooser's steps are all alike.
  return page || section === "choose" ? section : "top-level";
}

export function pagesByKind(): Map<string, string[]> {
  return Map.groupBy(builtPages(), kindOf);
}
