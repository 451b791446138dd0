import { type Answer, describeMatch, describePage, suggestionLines } from "./answer.ts";
import { findPage } from "./find-page.ts";
import { pageLines } from "./page-text.ts";
import { quoted } from "./printable.ts";
import type { Reference } from "./reference.ts";
import { spaced, type Terminal } from "./terminal.ts";

const MOST_SUGGESTIONS = 5;

function noSuchPage(name: string, reference: Reference): Answer {
  // Of a path, only the last part tells pages apart.
  const words = name.split("/").findLast(Boolean) ?? "";
  const near = reference.search(words, { limit: MOST_SUGGESTIONS });
  const lines = spaced([
    [`No method, how-to or guide is called ${quoted(name)}.`],
    near.length > 0 ? ["Did you mean one of these?", ...suggestionLines(near)] : [],
    ["To look by what you want to do, run: npx iterwise search <words>"],
  ]);
  const suggestions = near.map((match) => describeMatch(match, reference));
  return { found: false, lines, json: { query: name, page: null, suggestions } };
}

/** A method's page, a how-to or a guide, as text. */
export function show(name: string, reference: Reference, terminal: Terminal): Answer {
  const page = findPage(name, reference.pages);
  if (!page) return noSuchPage(name, reference);

  function addressFor(link: string, label: string): string | undefined {
    const address = reference.addressOfLink(link);
    const named = findPage(label.replaceAll("`", ""), reference.pages);
    return named && reference.addressOf(named.url) === address ? undefined : address;
  }

  const markdown = reference.markdownOf(page);
  return {
    found: true,
    lines: spaced([
      pageLines(markdown, { ...terminal, addressFor }),
      [`In a browser: ${reference.directionsTo(page.url)}`],
    ]),
    json: { query: name, page: { ...describePage(page, reference), markdown }, suggestions: [] },
  };
}
