import { expect, test } from "vitest";
import { snippetCompilerOptions } from "../../../snippets/compiler-options.ts";
import { createChecker } from "./checker.ts";
import { typeProject } from "./project.ts";
import type { Project } from "./protocol.ts";

// As the worker gets it.
const project = JSON.parse(JSON.stringify(typeProject(process.cwd()))) as Project;
const checker = createChecker(project);
const IMPORTS = 'import { asyncIter, fromFn, iter } from "iterwise";\n';

test.each([
  "",
  "const total: number = iter([1]).map((n) => n * 2).sum(); console.log(total);",
  "await asyncIter([1]).mapConcurrent(2, async (n) => n).collect(); setTimeout(() => {}, 1);",
  'import { readLines } from "iterwise/node"; readLines(process.argv[2]!).count();',
  "using it = iter(new Set([1]).union(new Set([2])));",
  "// @ts-expect-error TS2339\niter([1]).nope();",
])("%j has no error", (code) => {
  expect(checker.faults(code && IMPORTS + code)).toEqual([]);
});

test.each([
  ["const text: string = iter([1]).sum();", 2322, "Type 'number' is not assignable"],
  ["iter([1]).max().toFixed();", 2532, "possibly 'undefined'"],
  ["iter([1]).nope();", 2339, "on type 'Iter<number"],
  ["document.title;", 2584, "Cannot find name 'document'"],
  ['import { Result } from "iterwise";', 1484, "type-only import"],
  ["const missing: Nothing = ;", 1109, "Expression expected"],
])("%s is an error on its line", (line, code, message) => {
  expect(checker.faults(`${IMPORTS}\n${line}`)).toMatchObject([
    { line: 3, code, message: expect.stringContaining(message) },
  ]);
});

test("the advice for a missing ability is brought up from among the reasons", () => {
  const [fault] = checker.faults(`${IMPORTS}fromFn(() => 1).rev();`);
  expect(fault!.advice).toMatch(/^This needs .*collect\(\)/);
  expect(fault!.message).not.toContain("\n");
});

test("every entry point has its declarations", () => {
  for (const specifier of Object.keys(snippetCompilerOptions("/").paths!)) {
    const code = `import * as all from "${specifier}"; all.nope;`;
    expect(checker.faults(code), specifier).toMatchObject([{ code: 2339 }]);
  }
});

test("a method is described as a method of Iter, with its summary", () => {
  const code = `${IMPORTS}iter(["a"]).map((text) => text.length);`;
  const { type, docs, from, to } = checker.describe(code, code.indexOf("map") + 1)!;
  expect(type).toMatch(/^\(method\) Iter<string.*\(item: string\) => number/);
  expect(docs).toMatch(/^[A-Z].+\.$/);
  expect(code.slice(from, to)).toBe("map");
});

test("suggestions follow the type", () => {
  const after = (start: string) => {
    const code = IMPORTS + start;
    return checker.suggest(code, code.length)!.names;
  };
  expect(after("iter([{ age: 1 }]).map((person) => person.")).toEqual([
    { name: "age", isLibrary: false, isNear: true },
  ]);
  expect(after("asyncIter([1]).")).toContainEqual(
    expect.objectContaining({ name: "mapConcurrent", isLibrary: true }),
  );
  expect(after("iter([1]).").map(({ name }) => name)).not.toContain("mapConcurrent");
});

test("only the library's own documentation is sent, and no types of the DOM", () => {
  const documented = project.files.filter(([, text]) => /^\s*\/\*\*/m.test(text));
  expect(documented.length).toBeGreaterThan(0);
  expect(documented.map(([path]) => path).filter((path) => !path.startsWith("/src/iter/"))).toEqual(
    [],
  );
  expect(project.files.map(([path]) => path)).not.toContain("/lib.dom.d.ts");
});
