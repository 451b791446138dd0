import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { formatProblem, type Problem } from "../../reference/problem.ts";
import { checkProject } from "./index.ts";

const root = process.cwd();
const pagesRoot = mkdtempSync(join(tmpdir(), "iterwise-pages-"));
const MODEL = readFileSync("content/adapters/filter/take-while.mdx", "utf8");
const FILTER = "content/adapters/filter";

const fence = (code: string, language = "ts") => `\`\`\`${language}\n${code}\n\`\`\``;
/** The body starts on line 7, so a snippet's own first line is line 8. */
const guide = (body: string) => `---\ntitle: T\ndescription: D\norder: 1\n---\n\n${body}\n`;

const FAULTS: Record<string, [body: string, problem: Partial<Problem>]> = {
  "wrong-result": [
    fence("console.log([1, 2]);\n// => [1, 3]"),
    { line: 9, message: "wrong result", expected: "[1, 3]", actual: "[1, 2]" },
  ],
  "type-error": [
    fence('\nconst n: number = "one";'),
    { line: 9, message: "type error", actual: expect.stringContaining("TS2322") },
  ],
  exception: [
    fence('import { iter } from "iterwise";\niter([1]).take(-1);'),
    {
      line: 9,
      message: "unexpected exception",
      actual: expect.stringContaining("RangeError: take"),
    },
  ],
  "engine-wording": [
    fence('BigInt("x");\n// throws SyntaxError: Cannot convert x to a BigInt'),
    { line: 9, message: expect.stringContaining("the engine's"), expected: "throws SyntaxError" },
  ],
  "start-of-engine-wording": [
    fence('BigInt("x");\n// throws SyntaxError: Cannot convert…'),
    { line: 9, message: expect.stringContaining("the engine's") },
  ],
  "late-exception": [
    fence('setTimeout(() => {\n  throw new Error("late");\n});'),
    { line: 9, message: "unexpected exception" },
  ],
  "unstated-output": [
    fence("\nconsole.log(1);"),
    { line: 9, message: "printed output with no stated result", actual: "1" },
  ],
  "raw-output": [
    fence('process.stdout.write("hi");'),
    { message: "printed output with no stated result", actual: "hi" },
  ],
  "never-reached": [
    fence("if (Date.now() < 0) console.log(1);\n// => 1"),
    { line: 9, message: "stated result never reached", expected: "1" },
  ],
  "never-settles": [
    fence("await new Promise(() => {});\nconsole.log(1);\n// => 1"),
    { line: 10, message: "stated result never reached" },
  ],
  "too-long": [fence("for (;;) console.log(1);"), { line: 8, message: "snippet ran too long" }],
  "stray-rejection": [
    fence('void Promise.reject(new Error("lost"));'),
    { message: "unexpected exception" },
  ],
  "other-console-method": [
    fence("console.dir(1);"),
    { message: "printed output with no stated result" },
  ],
  "busy-promises": [fence("for (;;) await null;"), { message: "snippet ran too long" }],
  "failed-exit": [fence("process.exit(3);"), { message: "unexpected exception" }],
  "wrong-error-code": [
    fence('// @ts-expect-error TS2554: no\nconst n: number = "one";'),
    { line: 8, message: "stated type error did not happen", expected: "TS2554" },
  ],
  "silenced-types": [
    fence("// @ts-nocheck"),
    { line: 8, message: "a type error must be stated by its code" },
  ],
  "relabelled-block": [
    fence("console.log(1);\n// => 2", "js"),
    { line: 9, message: "wrong result" },
  ],
  "unlabelled-block": [
    fence("console.log(1);", ""),
    { line: 7, message: "code block in an unknown language" },
  ],
  "broken-link": [
    "[x](/adapters/nope/)",
    { line: 7, message: "broken internal link", actual: "/adapters/nope/" },
  ],
  "broken-relative-link": ["[x](../nope/)", { line: 7, message: "broken internal link" }],
  "broken-anchor": ["[x](/adapters/take/#nope)", { line: 7, message: "broken internal link" }],
  "picture-of-nothing": [
    "<ChainPicture />",
    {
      line: 7,
      message: "cannot record the picture",
      actual: expect.stringContaining("must follow"),
    },
  ],
  "picture-of-endless-snippet": [
    `${fence("for (;;);")}\n\n<ChainPicture />`,
    { message: "snippet ran too long" },
  ],
  "bad-mdx": ["an <Open> tag", { message: expect.stringContaining("not valid MDX") }],
};

const SOUND = [
  fence('BigInt("x");\n// throws SyntaxError'),
  fence('throw new RangeError("Too far");\n// throws RangeError: Too far'),
  fence(
    'import { iter } from "iterwise";\niter([1]).take(-1);\n// throws RangeError: take: n must…',
  ),
  fence('// @ts-expect-error TS2322: not a number\nconst n: number = "one";'),
  fence('Reflect.set(globalThis, "leak", 1);'),
  fence('console.log("leak" in globalThis);\n// => false'),
  fence("console.log(process.argv[2], process.env.A);\n// => x b", 'ts args="x" env="A=b"'),
  fence(
    'try {\n  setTimeout(() => console.log("timer"));\n} catch {\n  console.log("no timer");\n}\n// => timer',
  ),
  fence('import { Iter } from "iterwise";\nReflect.deleteProperty(Iter.prototype, "sum");'),
  fence('import { iter } from "iterwise";\nconsole.log(iter([1]).sum());\n// => 1'),
  "[x](/adapters/take/#watch-out) [y](https://example.com/)",
].join("\n\n");

const asWindowsSaves = (text: string) => `\uFEFF${text.replaceAll("\n", "\r\n")}`;

const FILES: Record<string, string | Buffer> = {
  ...Object.fromEntries(
    Object.entries(FAULTS).map(([name, [body]]) => [`content/guides/x-${name}.mdx`, guide(body)]),
  ),
  "content/guides/x-sound.mdx": guide(SOUND),
  "content/guides/x-sound-windows.mdx": asWindowsSaves(guide(SOUND)),
  "content/guides/x-wrong-windows.mdx": asWindowsSaves(guide(FAULTS["wrong-result"]![0])),
  "content/guides/x-utf16.mdx": Buffer.from(`\uFEFF${guide("Hi")}`, "utf16le"),
  [`${FILTER}/take-while.mdx`]: MODEL.replace("origin: std", "origin: crate"),
  [`${FILTER}/no-such-method.mdx`]: MODEL,
  [`${FILTER}/skip.mdx`]: MODEL.replace("method: filter", "method: nope").replace(
    "<Instead />",
    "",
  ),
  [`${FILTER}/filter.mdx`]: `${MODEL}\n${fence("[1].filter(Boolean);")}\n`,
  [`${FILTER}/take.mdx`]: readFileSync(`${FILTER}/take.mdx`, "utf8")
    .replace("example: .take(2)", "example: .take(-2)")
    .replace("call: take(3)", "call: take(-3)"),
  "README.md": fence("console.log(1);\n// => 2"),
};

let problems: Problem[];
const problemsIn = (file: string) => problems.filter((problem) => problem.file === file);

beforeAll(async () => {
  cpSync("content", join(pagesRoot, "content"), { recursive: true });
  rmSync(join(pagesRoot, FILTER, "fuse.mdx"));
  for (const [file, text] of Object.entries(FILES)) writeFileSync(join(pagesRoot, file), text);
  ({ problems } = await checkProject({
    root,
    pagesRoot,
    only: [...Object.keys(FILES), "src/iter"],
  }));
});
afterAll(() => rmSync(pagesRoot, { recursive: true }));

describe("one run lists every fault", () => {
  test.each(Object.entries(FAULTS))("%s", (name, [, problem]) => {
    expect(problemsIn(`content/guides/x-${name}.mdx`)).toMatchObject([problem]);
  });

  test.each([
    [
      "src/iter/methods/filter.ts",
      { message: "public method with no page", expected: expect.stringContaining("fuse") },
    ],
    [`${FILTER}/no-such-method.mdx`, { message: "page with no method" }],
    [`${FILTER}/filter.mdx`, { message: "the page's snippets never call its own method" }],
    [`${FILTER}/skip.mdx`, { message: "broken internal link in instead", actual: "nope" }],
    [`${FILTER}/skip.mdx`, { message: "parts missing or out of order" }],
    [`${FILTER}/take-while.mdx`, { line: 2, message: expect.stringContaining("origin") }],
    ["content/guides/x-utf16.mdx", { message: expect.stringContaining("save the file as UTF-8") }],
    ["README.md", { line: 3, message: "wrong result" }],
  ])("%s: %o", (file, problem) => {
    expect(problemsIn(file)).toContainEqual(expect.objectContaining(problem));
  });
});

test("sound snippets pass, each in a world of its own", () => {
  expect(problemsIn("content/guides/x-sound.mdx")).toEqual([]);
});

test("CRLF and a byte-order mark change nothing", () => {
  expect(problemsIn("content/guides/x-sound-windows.mdx")).toEqual([]);
  expect(problemsIn("content/guides/x-wrong-windows.mdx").map(formatProblem)).toEqual([
    "content/guides/x-wrong-windows.mdx:9: wrong result\n  expected: [1, 3]\n  actual:   [1, 2]",
  ]);
});

test("a check of one method reports its chooser answer and its row, and no other page", async () => {
  const report = await checkProject({ root, pagesRoot, only: ["take"] });
  expect(report.files).toBe(1);
  expect(report.problems).toMatchObject([
    { file: `${FILTER}/take.mdx`, message: "the example failed" },
    { file: `${FILTER}/take.mdx`, message: "the call failed" },
  ]);
});
