import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Link, Nodes, Root, Text } from "mdast";
import { toString as textOf } from "mdast-util-to-string";
import { defineMdastPlugin, type MdastPluginEntry, mdxToMdast } from "satteri";
import { GLOSSARY_FILE, type Term, termsOf } from "./glossary.ts";

/** Text inside anything else is a heading, a link or a tag's own. */
const PROSE = new Set(["paragraph", "emphasis", "strong", "list", "listItem", "blockquote"]);

function textsIn(node: Nodes): Text[] {
  if (node.type === "text") return [node];
  // A table's first row holds its headings.
  if (node.type === "table") {
    const cells = node.children.slice(1).flatMap((row) => row.children);
    return cells.flatMap((cell) => cell.children.flatMap(textsIn));
  }
  return PROSE.has(node.type) && "children" in node ? node.children.flatMap(textsIn) : [];
}

/** Sections on Rust are left out: the words have Rust's sense in them, and most readers skip them. */
function proseOf(page: Root): Text[] {
  let rustDepth = Infinity;
  return page.children.flatMap((node) => {
    if (node.type === "heading" && node.depth <= rustDepth) {
      rustDepth = /\bRust\b/.test(textOf(node)) ? node.depth : Infinity;
    }
    return rustDepth === Infinity ? textsIn(node) : [];
  });
}

/** Cuts a text at the first use of each term, and takes those terms out of `unlinked`. */
function withLinks(text: string, unlinked: Set<Term>): (Text | Link)[] {
  const uses = [...unlinked].flatMap((term) => {
    const match = term.pattern.exec(text);
    return match ? [{ term, start: match.index, words: match[0] }] : [];
  });
  const pieces: (Text | Link)[] = [];
  let end = 0;
  for (const { term, start, words } of uses.sort((a, b) => a.start - b.start)) {
    if (start < end) continue;
    const children: Text[] = [{ type: "text", value: words }];
    pieces.push(
      { type: "text", value: text.slice(end, start) },
      { type: "link", url: term.url, title: term.definition, children },
    );
    end = start + words.length;
    unlinked.delete(term);
  }
  return [...pieces, { type: "text", value: text.slice(end) }];
}

/** Links the first use of each glossary word in a page's prose. `Link.astro` adds the base path. */
export function glossaryPlugin(): MdastPluginEntry {
  const terms = termsOf(mdxToMdast(readFileSync(GLOSSARY_FILE, "utf8")));
  const glossary = pathToFileURL(GLOSSARY_FILE).href;
  const plugin = defineMdastPlugin({
    name: "glossary",
    before(page, context) {
      const unlinked = new Set(terms);
      for (const text of proseOf(page)) {
        const pieces = withLinks(text.value, unlinked);
        if (pieces.length > 1) context.replaceNode(text, pieces);
      }
    },
  });
  return ({ fileURL }) => fileURL?.href !== glossary && plugin;
}
