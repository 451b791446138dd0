import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { markdownToHtml, mdxToJs, mdxToMdast } from "satteri";
import { expect, test } from "vitest";
import { GLOSSARY_FILE, termsOf } from "./glossary.ts";
import { glossaryPlugin } from "./glossary-plugin.ts";

const mdastPlugins = [glossaryPlugin()];
const glossary = readFileSync(GLOSSARY_FILE, "utf8");
const termsIn = (text: string) => termsOf(mdxToMdast(text));
const htmlOf = async (page: string) => (await markdownToHtml(page, { mdastPlugins })).html;

/** The page's text, with each glossary link written as `[words](anchor)`. */
async function linked(page: string): Promise<string> {
  return (await htmlOf(page))
    .replace(/<a href="\/guides\/glossary\/#(.*?)" title=".*?">(.*?)<\/a>/gs, "[$2]($1)")
    .replace(/<.*?>/g, "")
    .replace(/\s+/g, " ")
    .trim();
}

test.each([
  ["its first use only", "Lazy, so lazy.\n\nStill lazy.", "[Lazy](lazy), so lazy. Still lazy."],
  ["any of its forms", "It works lazily. It is lazy.", "It works [lazily](lazy). It is lazy."],
  ["beside another", "A lazy adapter.", "A [lazy](lazy) [adapter](adapter)."],
  ["across a line break", "Its exact\nsize.", "Its [exact size](exact-size)."],
  ["in a list", "- A **predicate**", "A [predicate](predicate)"],
  ["in a table's body", "| Lazy |\n| - |\n| lazy |", "Lazy [lazy](lazy)"],
  ["as a whole word", "Non-lazy pullovers pull.", "Non-lazy pullovers [pull](pull)."],
  [
    "only beside the words that show its sense",
    "Chain a key to breathe chain. The chain closes the source.",
    "Chain a key to breathe chain. The [chain](chain) [closes](close) the [source](source).",
  ],
  [
    "outside headings, code and links",
    "## Lazy\n\n`lazy` [*lazy*](/a/)\n\n```\nlazy\n```\n\nlazy",
    "Lazy lazy lazy lazy [lazy](lazy)",
  ],
  [
    "outside sections on Rust",
    "## In Rust\n\nlazy\n\n### More\n\nlazy\n\n## After\n\nlazy",
    "In Rust lazy More lazy After [lazy](lazy)",
  ],
])("a word is linked: %s", async (_, page, expected) => {
  expect(await linked(page)).toBe(expected);
});

test("a link's title is the first sentence of the definition", async () => {
  expect(await htmlOf("It is lazy.")).toContain(
    'title="Lazy means that no work is done until something asks for an item."',
  );
});

test("the glossary gets no links to itself", async () => {
  const compiled = async (file: string) =>
    (await mdxToJs("It is lazy.", { mdastPlugins, fileURL: pathToFileURL(file) })).code;
  expect(await compiled("content/guides/laziness.mdx")).toContain("/guides/glossary/#lazy");
  expect(await compiled(GLOSSARY_FILE)).not.toContain("/guides/glossary/");
});

test("every link comment makes a term, with a definition short enough for a tooltip", () => {
  const terms = termsIn(glossary);
  expect(terms).toHaveLength(glossary.split("{/*").length - 1);
  expect(terms.filter(({ definition }) => definition.length > 130)).toEqual([]);
});

test("a faulty link comment says what to write", () => {
  expect(() => termsIn("## Lazy\n\nText.\n\n{/* link: laz(y|ily) */}")).toThrow(
    '"Lazy" cannot link "laz(y|ily)". Write words such as',
  );
  expect(() => termsIn("## Lazy\n\nText.\n\n{/* link: lazy, */}")).toThrow('cannot link ""');
  expect(() => termsIn("## Lazy\n\n{/* link: lazy */}")).toThrow("below a heading and its text");
});
