import type { GoalMatch } from "../../features/search/goal-search.ts";
import { isMethod, type SearchEntry } from "../../features/search/index-format.ts";
import type { Reference } from "./reference.ts";

/** What `search` or `show` has to say, in both of its forms. */
export interface Answer {
  /** If not, the text is an error message, and the command ends with status 1. */
  found: boolean;
  lines: string[];
  json: object;
}

/** A page in JSON. Its `name` is what `show` takes. */
export function describePage(page: SearchEntry, reference: Reference): object {
  const { id, kind, title, summary, example, url } = page;
  const address = reference.addressOf(url);
  return { name: id, kind, title, summary, example: example ?? null, path: url, url: address };
}

export function describeMatch(match: GoalMatch, reference: Reference): object {
  return {
    ...describePage(match.entry, reference),
    url: reference.addressOf(match.url),
    why: match.why,
    variants: match.variants.map(({ id }) => id),
  };
}

/** Commands to try, each with what it would show. */
export function suggestionLines(matches: GoalMatch[]): string[] {
  const width = Math.max(...matches.map(({ entry }) => entry.id.length));
  return matches.map(({ entry }) => {
    const about = isMethod(entry) ? entry.summary : entry.title;
    return `  npx iterwise show ${entry.id.padEnd(width)}  # ${about}`;
  });
}
