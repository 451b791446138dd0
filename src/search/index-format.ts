import type { Example } from "../reference/first-example.ts";

/** What a result shows of a method. */
export interface SearchEntry {
  name: string;
  url: string;
  kind: string;
  shape: string;
  summary: string;
  example: Example | undefined;
}

export type SearchIndex = SearchEntry[];
