import Slugger from "github-slugger";
import type { Root } from "mdast";
import { toString as textOf } from "mdast-util-to-string";

export const GLOSSARY_FILE = "content/guides/glossary.mdx";
const GLOSSARY_URL = "/guides/glossary/";

/** An entry of the glossary that other pages link to. */
export interface Term {
  url: string;
  /** The first sentence of its entry. */
  definition: string;
  /** Matches the words to link, and nothing around them. */
  pattern: RegExp;
}

const LINK_COMMENT = /^\s*\/\*\s*link:(.*)\*\/\s*$/s;
/** Plain words, or words in brackets with those that must stand before and after them. */
const PHRASE = /^(?:([\w -]+)|([\w -]*)\[([\w -]+)\]([\w -]*))$/;

function patternFor(phrase: string, heading: string): string {
  const match = PHRASE.exec(phrase);
  if (!match) {
    throw new Error(
      `${GLOSSARY_FILE}: "${heading}" cannot link "${phrase}". ` +
        'Write words such as "exact size" or "the [source]", with commas between them.',
    );
  }
  const [, plain, before = "", bracketed = "", after = ""] = match;
  // A hyphen joins words, so "non-lazy" is no use of "lazy".
  const pattern = `(?<=(?<![\\w-])${before})${plain ?? bracketed}(?=${after}(?![\\w-]))`;
  return pattern.replaceAll(" ", "\\s+");
}

/** The entries that have a `link:` comment, which lists the phrases that lead to them. */
export function termsOf(glossary: Root): Term[] {
  const slugger = new Slugger();
  const terms: Term[] = [];
  let [heading, anchor, definition] = ["", "", ""];
  for (const node of glossary.children) {
    if (node.type === "heading") {
      heading = textOf(node);
      anchor = slugger.slug(heading);
      definition = "";
    } else if (node.type === "paragraph") {
      definition ||= textOf(node)
        .replace(/\s+/g, " ")
        .replace(/(?<=\.) .*/, "");
    } else if (node.type === "mdxFlowExpression") {
      const phrases = LINK_COMMENT.exec(node.value)?.[1]?.split(",");
      if (!phrases) continue;
      if (!heading || !definition) {
        throw new Error(`${GLOSSARY_FILE}: put each link comment below a heading and its text.`);
      }
      const patterns = phrases.map((phrase) =>
        patternFor(phrase.trim().replace(/\s+/g, " "), heading),
      );
      const pattern = new RegExp(patterns.join("|"), "i");
      terms.push({ url: `${GLOSSARY_URL}#${anchor}`, definition, pattern });
    }
  }
  return terms;
}
