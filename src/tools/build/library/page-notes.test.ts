import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import ts from "typescript";
import { afterAll, expect, test } from "vitest";
import type { MethodPage } from "../../../reference/content.ts";
import { pageNotes } from "./page-notes.ts";
import { withNotes } from "./tooltips.ts";

const folder = mkdtempSync(join(tmpdir(), "iterwise-notes-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** `declarations` as they are shipped, given the snippets of each method's page. */
function noted(declarations: string, snippetsByName: Record<string, string[]>): string {
  const file = join(folder, "index.d.ts");
  writeFileSync(file, declarations);
  const pages = Object.entries(snippetsByName).map(([name, codes]) => {
    const snippets = codes.map((code) => ({ language: "ts", code, options: {}, line: 1 }));
    return { name, url: `/${name}/`, snippets } as MethodPage;
  });
  const program = ts.createProgram([file], { noLib: true, types: [] });
  const notes = pageNotes(program, pages, { site: "https://example.com", base: "/docs/" });
  return withNotes(program.getSourceFile(file), notes);
}

test("adds to the comment that is there", () => {
  const declaration = "export function a(n: 1): 1;";
  const written = `/** Does it.\n * @param n How often. */\n${declaration}`;
  expect(noted(written, { a: ["a(1);", "later"] })).toBe(`/**
 * Does it.
 * @param n How often.
 * @example
 * \`\`\`ts
 * a(1);
 * \`\`\`
 * @see https://example.com/docs/a/
 */
${declaration}`);
});

test("an example can neither end the comment nor start a tag", () => {
  const text = noted("export function a(): 1;", { a: ['// @ts-expect-error\na("**/*.ts");'] });
  expect(text).toContain(' * // ts-expect-error\n * a("**\\/*.ts");');
});

test("a class that is no iterator takes only the examples that call it, from its maker's page", () => {
  const text = noted(
    `export class Iter { groups(): Groups; }
     export class Groups { sum(): 1; max(): 1; }`,
    {
      groups: ["it.groups(); it.sum(); it.max();", "const all = it.groups(); all.sum();"],
      sum: ["it.sum();"],
    },
  );
  const [, forSum, forMax] = text.split(/class Groups|sum\(\): 1/);
  expect(forSum).toMatch(/\* const all .*docs\/groups\//s);
  expect(forMax).toMatch(/\/\*\*\s+\* @see \S+\/groups\/\s+\*\//);
});
