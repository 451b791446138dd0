import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { describe, expect, test } from "vitest";
import { createGoalSearch } from "../../src/features/search/goal-search.ts";
import { findPage } from "../../src/tools/cli/find-page.ts";
import { Reference } from "../../src/tools/cli/reference.ts";
import { show } from "../../src/tools/cli/show.ts";
import { PLAIN } from "../../src/tools/cli/terminal.ts";
import { openStore, TEXT_STORE } from "../../src/tools/serve/store.ts";
import { attempt, nodes } from "./commands.ts";
import { installForTests } from "./installed.ts";

const { project, installed, bin } = installForTests();

const iterwise = (...args: string[]) => attempt(project, [process.execPath, bin, ...args]);
const built = (path: string) => readFileSync(`dist/site${path}`, "utf8");

describe.each(nodes())("on Node $version", ({ node }) => {
  test("search prints the best answers, with their examples", () => {
    expect(attempt(project, [node, bin, "search", "take", "while"])).toEqual({
      status: 0,
      stdout: expect.stringMatching(
        /^1\. takeWhile\(predicate\) {2}\(adapter\)\n {3}Keeps .*\n +iter\(.*\n +\/\/ => \[/,
      ),
      stderr: "",
    });
  });

  test("show prints a page", () => {
    expect(attempt(project, [node, bin, "show", "take_while"])).toEqual({
      status: 0,
      stdout: expect.stringMatching(/^takeWhile\n=+\n\nKeeps .*\/adapters\/take-while\/ .*\n$/s),
      stderr: "",
    });
  });
});

test.each(["remove duplicates", "total for each group", "_.xor"])(
  "search ranks %j as the site does",
  (query) => {
    const onSite = createGoalSearch(JSON.parse(built("/search-index.json")))(query, { limit: 5 });
    const { status, stdout } = iterwise("search", query, "--json");
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({
      query,
      results: onSite.map(({ entry, url }) => ({
        name: entry.id,
        example: entry.example ?? null,
        url: `http://127.0.0.1:4321${url}`,
      })),
    });
  },
);

test("show gives the site's Markdown in its JSON", () => {
  const { stdout } = iterwise("show", "--json", "total-by-group");
  expect(JSON.parse(stdout).page).toMatchObject({
    kind: "how-to",
    path: "/how-to/total-by-group/",
    markdown: built("/how-to/total-by-group.md"),
  });
});

test("every page is shown by its name, title and path, with all of its code", () => {
  const reference = new Reference(openStore(join(installed, TEXT_STORE)));
  expect(reference.pages.length).toBeGreaterThan(300);
  for (const page of reference.pages) {
    const markdown = reference.markdownOf(page);
    const [heading, ...rest] = markdown.split("\n");
    const { lines, json } = show(page.id, reference, PLAIN);
    expect(json).toMatchObject({ page: { path: page.url } });
    for (const name of [page.url, page.title])
      expect(findPage(name, reference.pages)?.id, heading).toBe(page.id);

    const shown = new Set(lines.map((line) => line.trim()));
    const code = Array.from(
      rest.join("\n").matchAll(/^```\w*\n(.*?)\n```$/gms),
      ([, each]) => each,
    );
    const lost = code.flatMap((each) => each.split("\n")).filter((line) => !shown.has(line.trim()));
    expect(lost, heading).toEqual([]);
  }
});

describe("when nothing fits", () => {
  test.each([
    [
      ["search", "how to bake a pizza"],
      /^Nothing fits "how to bake a pizza"\.\n.*iterwise --open/s,
    ],
    [["search", "?!"], /^Nothing fits "\?!"\.\n\nSay in English/],
    [["show", "takwhile"], /^No method.*"takwhile".*\n {2}npx iterwise show takeWhile /s],
    [["show", "/how-to/total-by-grup/"], /\n {2}npx iterwise show how-to\/total-by-group /],
    [["show", "_.uniq"], /\n {2}npx iterwise show unique /],
    [["show", "../../package.json"], /^No method, how-to or guide is called/],
  ])("%j says so, and ends with 1", (args, message) => {
    expect(iterwise(...args)).toEqual({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(message),
    });
  });

  test.each([
    ["search", "how to bake a pizza", { results: [], suggestions: expect.any(Array) }],
    ["show", "takwhile", { page: null, suggestions: expect.any(Array) }],
  ])("%s --json is still JSON", (action, query, answer) => {
    const { status, stdout, stderr } = iterwise(action, query, "--json");
    expect([status, JSON.parse(stdout), stderr]).toEqual([1, { query, ...answer }, ""]);
  });
});

const NOISE = "zq\x1b[2J\x07\x9b\u202e\rx";

test.each([
  ["search", NOISE],
  ["search", NOISE, "--json"],
  ["show", NOISE],
  ["show", NOISE, "--json"],
  [NOISE],
  ["--port", NOISE],
])("control characters in %j are written out", (...args) => {
  const { stdout, stderr } = iterwise(...args);
  expect(stdout + stderr).toContain("zq\\u001b[2J\\u0007\\u009b\\u202e");
  expect((stdout + stderr).replaceAll("\n", "")).not.toMatch(/[\p{Cc}\p{Cf}]/u);
});

test("a closed pipe is no error", async () => {
  const child = spawn(process.execPath, [bin, "show", "peekable"]);
  child.stdout.destroy();
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, "close")]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
});
