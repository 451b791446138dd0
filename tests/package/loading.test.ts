import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { nodes, run } from "./commands.ts";
import { installForTests, SPECIFIERS } from "./installed.ts";

const { scratch, project, tool } = installForTests();

const RESULTS = [{ a: 1, b: 4, c: 9 }, 2, [2, 3]];
/** Each copy of the library makes this symbol once. */
const copiesIn = (code: string) => code.split('Symbol("take")').length - 1;

describe.each(nodes())("on Node $version", ({ node }) => {
  const canRequireEsm = run(".", [node, "-p", "process.features.require_module"]) === "true";
  /** Makes it load packages as Node did before 20.19. */
  const asOldNode = [node, ...(canRequireEsm ? ["--no-experimental-require-module"] : [])];
  const printed = (command: string[], code: string) =>
    JSON.parse(run(project, [...command, "-e", code]));

  test.each([
    ["import", [node, "program.mjs"]],
    ["require", [node, "program.cjs"]],
    ["import, as before Node 20.19", [...asOldNode, "program.mjs"]],
    ["require, as before Node 20.19", [...asOldNode, "program.cjs"]],
  ])("%s works", (_, command) => {
    expect(JSON.parse(run(project, command))).toEqual(RESULTS);
  });

  /** For each export of a module: whether `require` and `import` give the very same thing. */
  const comparison = (specifier: string) => `
    const required = require("${specifier}");
    import("${specifier}").then((imported) => {
      const names = [Object.keys(required).sort(), Object.keys(imported)];
      const same = names[1].map((name) => required[name] === imported[name]);
      console.log(JSON.stringify({ names, same }));
    });`;

  test.runIf(canRequireEsm).each(SPECIFIERS)("import and require give one copy of %s", (name) => {
    expect(new Set(printed([node], comparison(name)).same)).toEqual(new Set([true]));
  });

  test.each(SPECIFIERS)("the CommonJS of %s has the same exports", (name) => {
    const { names, same } = printed(asOldNode, comparison(name));
    expect(same).toContain(false);
    expect(names[0]).toEqual(names[1]);
  });

  function commonJsLoadedBy(specifiers: string[]): string {
    const code = `${JSON.stringify(specifiers)}.map(require);
      console.log(JSON.stringify(Object.keys(require.cache)));`;
    return printed(asOldNode, code)
      .map((file: string) => readFileSync(file, "utf8"))
      .join("");
  }

  test("in CommonJS, the entry points share one copy, and iterwise loads none of the others", () => {
    expect(copiesIn(commonJsLoadedBy(SPECIFIERS))).toBe(1);
    expect(commonJsLoadedBy(["iterwise"])).not.toMatch(/require\("node:|new Function\b/);
  });
});

test("Jest loads every entry point, with no configuration", () => {
  const each = `test.each(${JSON.stringify(SPECIFIERS)})("%s", (name) => {
    expect(Object.keys(require(name)).length).toBeGreaterThan(0);
  });`;
  writeFileSync(join(project, "entry-points.test.js"), each);
  const count = SPECIFIERS.length + 3;
  expect(tool("jest", "--cacheDirectory", join(scratch, "jest"))).toMatchObject({
    status: 0,
    stderr: expect.stringContaining(`${count} passed, ${count} total`),
  });
});

describe.each(["browser", "node"] as const)("a bundle for the %s", (platform) => {
  function bundle(contents: string): string {
    const stdin = { contents, resolveDir: project };
    const options = { bundle: true, write: false, external: ["node:*"] };
    return buildSync({ ...options, stdin, platform, format: "esm" }).outputFiles[0].text;
  }

  test("has one copy, however it is loaded", () => {
    const uses = SPECIFIERS.map(
      (name, at) => `import * as m${at} from "${name}"; console.log(m${at}, require("${name}"));`,
    );
    expect(copiesIn(bundle(uses.join("\n")))).toBe(1);
  });

  test("leaves out what is not imported", () => {
    const using = (name: string) => bundle(`import { ${name} } from "iterwise"; ${name}([]);`);
    expect(using("asyncIter")).toContain("AsyncIter =");
    expect(using("iter")).not.toContain("AsyncIter =");
  });
});
