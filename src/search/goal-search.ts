import type { SearchEntry, SearchIndex } from "./index-format.ts";

export interface GoalMatch {
  entry: SearchEntry;
  why: string;
  confident: boolean;
}

export type GoalSearch = (
  query: string,
  options?: { kind?: string; limit?: number },
) => GoalMatch[];

export function createGoalSearch(index: SearchIndex): GoalSearch {
  return (query) =>
    index
      .filter((entry) => entry.name.startsWith(query))
      .map((entry) => ({ entry, why: "Name", confident: true }));
}
