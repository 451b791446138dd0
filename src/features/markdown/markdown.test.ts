import type { Root } from "mdast";
import { markdownToMdast, mdxToMdast } from "satteri";
import { visit } from "unist-util-visit";
import { describe, expect, test } from "vitest";
import { loadCatalogue } from "../../reference/catalogue.ts";
import { extractSnippets } from "../../snippets/extract.ts";
import { plainBody } from "./body.ts";
import { linker } from "./links.ts";
import { llmsTxt } from "./llms-txt.ts";
import { paragraph, serialise } from "./nodes.ts";
import { articleMarkdown, methodMarkdown } from "./pages.ts";

const catalogue = loadCatalogue(process.cwd());
const linkTo = linker(catalogue, { BASE_PATH: "/docs" });

function pageFor(name: string) {
  const method = catalogue.methods.find((each) => each.name === name)!;
  return methodMarkdown(method, catalogue, linkTo);
}

async function convert(mdx: string) {
  const page = { file: "a.mdx", frontmatter: "", body: mdx, snippets: [] };
  return serialise(await plainBody({ ...page, tree: mdxToMdast(mdx) as Root }, {}, linkTo));
}

test.each([
  [{}, "/adapters/take/", "/adapters/take.md"],
  [{}, "/guides/laziness/#a", "/guides/laziness.md#a"],
  [{ BASE_PATH: "/docs" }, "/find/?input=1", "/docs/find/?input=1"],
  [{ BASE_PATH: "/docs" }, "/", "/docs/"],
  [{ SITE: "https://a.test/docs" }, "/adapters/take/", "https://a.test/docs/adapters/take.md"],
  [{ BASE_PATH: "/docs" }, "https://a.test/adapters/take/", "https://a.test/adapters/take/"],
  [{ BASE_PATH: "/docs" }, "#a", "#a"],
])("with %j, a link to %s becomes %s", (env, url, expected) => {
  expect(linker(catalogue, env)(url)).toBe(expected);
});

test("prose from data stays text", () => {
  expect(serialise([paragraph("<b> *a* `<T>`")])).toBe("\\<b> \\*a\\* `<T>`\n");
});

describe("a body", () => {
  test("keeps code as it is, even where it looks like a tag or a link", async () => {
    const fence = "```text\n<Facts /> [a](/adapters/take/)\n```\n";
    expect(await convert(fence)).toBe(fence);
  });

  test("has its links moved, in tables too", async () => {
    expect(await convert("| a |\n| - |\n| [b](/adapters/take/) |")).toContain(
      "| [b](/docs/adapters/take.md) |",
    );
  });

  test.each([
    ['rust compile_fail="E0382"', "This does not compile (E0382)."],
    ["rust should_panic", "This panics."],
    ['ts args="-v"', "Run as `node example.ts -v`."],
  ])("says in words what %s means", async (info, words) => {
    const language = info.split(" ")[0];
    expect(await convert(`~~~${info}\nx\n~~~`)).toBe(`\`\`\`${language}\nx\n\`\`\`\n\n${words}\n`);
  });

  test("drops comments and the tags of HTML elements", async () => {
    expect(await convert("{/* note */}\n\nPress <kbd>Esc</kbd>.")).toBe("Press Esc.\n");
  });

  test("fails on a tag that it would otherwise lose", async () => {
    await expect(convert("Text.\n\n<Chart />")).rejects.toThrow(
      "a.mdx:3: <Chart /> has no Markdown form.",
    );
  });
});

test("a method's page has every part", async () => {
  const page = await pageFor("takeWhile");
  expect(page).toMatch(/^# takeWhile\n\n> \w/);
  for (const part of [
    "```ts\ntakeWhile",
    "## Use it to…\n\n- read up to a marker",
    "stops before it reads `2`",
    "- Stops early: At the first item that fails the test",
    "- [`filter`](/docs/adapters/filter.md) when ",
    "- Python: `itertools.takewhile`",
    "(https://doc.rust-lang.org/",
  ]) {
    expect(page).toContain(part);
  }
  expect(await pageFor("peekable")).toMatch(/^nextIf[<(]/m);
  expect(await pageFor("readLines")).toContain("- Import from: `iterwise/node`");
});

test("a method's page has the facts that come from the library", async () => {
  const page = await pageFor("windows");
  expect(page).toContain("```ts\nwindows(size: number): Iter<T[]>\n```\n\nFull types:");
  expect(page).toContain("- Loses: The result cannot be read from its end.");
  expect(page).toMatch(/^- Time: .*`O\(N × size\)`$/m);
  expect(page).toContain("- `RangeError`: `size` is not a whole number, 1 or more.");
  expect(await pageFor("range")).toMatch(/^- `step` \(`number`, optional\): .+ Default: `1`\.$/m);
  expect(await pageFor("zipEq")).toContain("- `RangeError`, when the items are read: One sequence");
});

test("a family's table follows the first example, and marks the page that it is on", async () => {
  const page = await pageFor("maxByKey");
  expect(page.match(/^## .*/gm)?.slice(1, 6)).toEqual([
    "## Example",
    "## At a glance",
    "## Which to take",
    "## Parameters",
    "## In practice",
  ]);
  expect(page).toContain("| [`max()`](/docs/consumers/max.md) | the items are numbers");
  expect(page).toContain(
    "| `maxByKey(key)` (this page) | you compare the items by a field or a score |",
  );
  expect(await pageFor("mean")).not.toContain("## Which to take");
});

test("a how-to starts with its answer, and the methods that it uses link back", async () => {
  const howTo = catalogue.howTos.find(({ slug }) => slug === "total-by-group")!;
  const page = await articleMarkdown(howTo, catalogue, linkTo);
  expect(page).toContain(
    `${howTo.data.description}\n\n\`\`\`ts\n${howTo.answer.code}\n\`\`\`\n\nStep by step:`,
  );
  expect(await pageFor("intoGroupingMap")).toContain(
    `- [${howTo.data.title}](/docs/how-to/total-by-group.md)`,
  );
});

test("every page keeps its snippets, and holds no tag or link outside the base", async () => {
  for (const page of [...catalogue.methods, ...catalogue.guides, ...catalogue.howTos]) {
    const text = await ("intent" in page
      ? methodMarkdown(page, catalogue, linkTo)
      : articleMarkdown(page, catalogue, linkTo));
    const tree = markdownToMdast(text) as Root;
    expect(extractSnippets(tree).map(({ code }) => code)).toEqual(
      expect.arrayContaining(page.snippets.map(({ code }) => code)),
    );
    visit(tree, (node) => {
      expect(node.type, page.file).not.toBe("html");
      if (node.type === "link") expect(node.url, page.file).toMatch(/^(?:\/docs\/|https?:|#)/);
    });
  }
});

test("llms.txt has a title, a summary, and then every page once with its summary", () => {
  const text = llmsTxt(catalogue, linkTo);
  expect(text).toMatch(/^# Iterwise\n\n> \w/);
  const lines = text.slice(text.indexOf("\n## ")).split("\n");
  const urls = lines
    .filter((line) => line && !line.startsWith("## "))
    .map((line) => /^- \[.+?\]\((\S+\.md)\): \S/.exec(line)?.[1]);
  expect(urls.sort()).toEqual(catalogue.addresses.map(({ url }) => linkTo(url)).sort());
});
