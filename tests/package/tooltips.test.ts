import { join } from "node:path";
import type { LanguageService, QuickInfo } from "typescript";
import { beforeAll, describe, expect, test } from "vitest";
import { loadCatalogue } from "../../src/reference/catalogue.ts";
import { isScript } from "../../src/snippets/snippet.ts";
import { statedResults } from "../../src/snippets/stated.ts";
import { COMPILERS, serviceFor } from "./compilers.ts";
import { installForTests } from "./installed.ts";

const { project } = installForTests();
const { methods } = loadCatalogue(".");

/** An expression that ends with a function or method. `foundIn` is its module or its class. */
function mention({ foundIn, name }: { foundIn: string; name: string }): string {
  if (foundIn.startsWith("iterwise")) return `(await import("${foundIn}")).${name}`;
  const typeArguments = foundIn.endsWith("GroupingMap") ? "<string, number>" : "<number>";
  return `(null as unknown as import("iterwise").${foundIn}${typeArguments}).${name}`;
}

const taught = methods.flatMap((method) =>
  [...new Set([method.declaration, method.asyncForm ?? method.declaration])].map((declaration) => ({
    method,
    code: mention(declaration),
  })),
);
const brought = methods.flatMap(({ brings }) => brings.map(mention));
const CALLS = {
  plain: "iter([1]).takeWhile((n) => n < 5)",
  narrowing: "iter([1, null]).takeWhile((n): n is number => n !== null)",
};
const LINES = [
  'import { asyncIter, iter } from "iterwise"',
  ...taught.map(({ code }) => code),
  ...brought,
  ...Object.values(CALLS),
  "asyncIter([1]).intoGroupingMapBy(String).max",
  "asyncIter([1]).peekable().nextIfEq",
];
const CODE = LINES.map((line) => `${line};\n`).join("");

describe.each(COMPILERS)("in TypeScript $version", ({ ts }) => {
  const main = join(project, "main.mts");
  let service: LanguageService;

  beforeAll(() => {
    service = serviceFor(ts, main, CODE);
  });

  function partsOf({ documentation, tags = [] }: Pick<QuickInfo, "documentation" | "tags">) {
    const tagged = (name: string) =>
      tags.filter((tag) => tag.name === name).map(({ text }) => ts.displayPartsToString(text));
    return {
      summary: ts.displayPartsToString(documentation).replace(/\s+/g, " "),
      params: tagged("param"),
      example: tagged("example").join(),
      see: tagged("see").join(),
    };
  }

  /** What hovering shows, at the end of `line` or on the `name` in it. */
  function tooltip(line: string, name?: string) {
    const offset = name ? line.indexOf(name) : line.length - 1;
    return partsOf(service.getQuickInfoAtPosition(main, CODE.indexOf(`${line};\n`) + offset));
  }

  test("every method and constructor shows its page's first example, and its address", () => {
    for (const { method, code } of taught) {
      const { example, see } = tooltip(code);
      const first = method.snippets.find(isScript).code;
      expect(statedResults(first), code).not.toEqual([]);
      expect(example, code).toContain(`\n${first}\n\`\`\``);
      expect(see, code).toBe(`http://127.0.0.1:4321${method.url} (run \`npx iterwise\` first)`);
    }
  });

  test("so does each overload, after its own description", () => {
    const program = service.getProgram();
    const checker = program.getTypeChecker();
    const statements = program.getSourceFile(main).statements.filter(ts.isExpressionStatement);
    for (const [at, { method, code }] of taught.entries()) {
      const overloads = checker.getTypeAtLocation(statements[at].expression).getCallSignatures();
      expect(overloads, code).not.toEqual([]);
      for (const overload of overloads) {
        const documentation = overload.getDocumentationComment(checker);
        expect(partsOf({ documentation, tags: overload.getJsDocTags() }), code).toMatchObject({
          summary: expect.stringMatching(/\w/),
          example: expect.stringContaining(method.snippets.find(isScript).code),
          see: expect.stringContaining(method.url),
        });
      }
    }
  });

  test.each(Object.entries(CALLS))("a %s call keeps its summary and parameters", (_, call) => {
    expect(tooltip(call, "takeWhile")).toEqual({
      summary: expect.stringMatching(/^Keeps items until/),
      params: [expect.stringMatching(/^predicate \w/)],
      example: expect.stringMatching(/^```ts\nimport .*\.takeWhile\(.*\n\/\/ => .*\n```$/s),
      see: expect.stringContaining("/adapters/take-while/"),
    });
  });

  test("a method that has no page points to its maker's, with an example only if that calls it", () => {
    for (const code of brought) {
      const { example, see } = tooltip(code);
      expect(see, code).toMatch(/\/(?:peekable|into-grouping-map(?:-by)?)\//);
      if (example) expect(example, code).toContain(`${code.slice(code.lastIndexOf("."))}(`);
    }
    const sum = tooltip(mention({ foundIn: "GroupingMap", name: "sum" }));
    expect(sum.example).toMatch(/intoGroupingMap.*\.sum\(\)/s);
  });

  test.each(LINES.slice(-2))("%s says that its example is not async", (line) => {
    expect(tooltip(line).example).toMatch(/^```ts\n\/\/ Shown without async\./);
  });
});
