import type { GoalMatch } from "../../features/search/goal-search.ts";
import { type Answer, describeMatch, suggestionLines } from "./answer.ts";
import { quoted } from "./printable.ts";
import type { Reference } from "./reference.ts";
import { indent, spaced, type Terminal, wrap } from "./terminal.ts";

/** As many as fit on one screen. */
const MOST_RESULTS = 5;

function resultLines(
  { entry, url, why, variants }: GoalMatch,
  reference: Reference,
  { width, bold }: Terminal,
): string[] {
  const { id, kind, title, summary, example } = entry;
  // Only a name from another language says more than the result itself does.
  const reason = why.includes(": ") ? `; ${why}` : "";
  const names = variants.map((variant) => variant.id).join(", ");
  return [
    `${bold(title)}  (${kind}${reason})`,
    ...wrap(summary, width),
    ...(example ? indent([example.call, `// => ${example.result}`], "    ") : []),
    ...(names ? wrap(`Variants: ${names}`, width) : []),
    ...(url === entry.url ? [] : [`The whole chain: ${reference.directionsTo(url)}`]),
    `More: npx iterwise show ${id}`,
  ];
}

function nothingFits(query: string, guesses: GoalMatch[]): string[] {
  return spaced([
    [`Nothing fits ${quoted(query)}.`],
    guesses.length > 0 ? ["The nearest pages are:", ...suggestionLines(guesses)] : [],
    [
      'Say in English what you want to do, such as "remove duplicates", or give a name.',
      "To browse every page, run: npx iterwise --open",
    ],
  ]);
}

/** The site's search by goal. When it says that nothing fits, its rows are only guesses. */
export function search(query: string, reference: Reference, terminal: Terminal): Answer {
  const matches = reference.search(query, { limit: MOST_RESULTS });
  const found = matches[0]?.confident ?? false;
  const described = matches.map((match) => describeMatch(match, reference));
  if (!found) {
    const json = { query, results: [], suggestions: described };
    return { found, lines: nothingFits(query, matches), json };
  }
  const inner = { ...terminal, width: terminal.width - "1. ".length };
  const lines = spaced(
    matches.map((match, at) => indent(resultLines(match, reference, inner), `${at + 1}. `)),
  );
  return { found, lines, json: { query, results: described, suggestions: [] } };
}
