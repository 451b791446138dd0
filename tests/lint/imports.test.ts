import { ESLint } from "eslint";
import typescript from "typescript-eslint";
import { expect, test } from "vitest";

// These rules need no types, and some of the files below do not exist.
const eslint = new ESLint({
  overrideConfig: typescript.configs.disableTypeChecked,
  ruleFilter: ({ ruleId }) => ruleId.includes("import"),
});

/** The rules that a file would break if it held only this code. */
async function broken(filePath: string, code: string): Promise<(string | null)[]> {
  const text = filePath.endsWith(".astro") ? `---\n${code}\n---\n` : code;
  const [result] = await eslint.lintText(text, { filePath });
  return result!.messages.map(({ ruleId }) => ruleId);
}

const importOf = (path: string) => `import type { X } from "${path}";`;

test.each([
  ["src/snippets/x.ts", "../reference/problem.ts"],
  ["src/reference/x.ts", "../ui/href.ts"],
  ["src/ui/frame/X.astro", "../../features/search/components/SearchBox.astro"],
  ["src/features/search/x.ts", "../../pages/_static-paths.ts"],
  ["src/pages/x.astro", "../tools/serve/port.ts"],
  ["src/features/runner/client/x.ts", "../../finder/limits.ts"],
  ["src/features/search/components/X.astro", "../../catalogue/components/Hero.astro"],
  ["src/iter/x.ts", "../snippets/print.ts"],
  ["src/iter/a/b/x.ts", "../../../snippets/print.ts"],
  ["src/iter/x.ts", "../../package.json"],
])("%s may not import %s", async (file, path) => {
  expect(await broken(file, importOf(path))).toEqual(["import-x/no-restricted-paths"]);
});

test.each([
  ["src/features/chooser/components/X.astro", "../../runner/components/Snippet.astro"],
  ["src/features/finder/client/x.ts", "../../../ui/share-link.ts"],
  ["src/iter/a/b/x.ts", "../../core/source.ts"],
  ["src/iter/node/x.ts", "node:fs"],
])("%s may import %s", async (file, path) => {
  expect(await broken(file, importOf(path))).toEqual([]);
});

test("the library may import no package", async () => {
  expect(await broken("src/iter/a/b/x.ts", importOf("zod"))).toContain("no-restricted-imports");
});

test.each([
  ["of types", "src/reference/problem.ts", importOf("./content.ts")],
  [
    "through import()",
    "src/features/runner/client/editor/completion.ts",
    importOf("./open-editor.ts"),
  ],
  ["of values in the library", "src/iter/core/source.ts", 'import { Iter } from "../iter.ts";'],
  ["of components", "src/ui/frame/Logo.astro", 'import Base from "./Base.astro";'],
])("a circle %s is refused", async (_, file, code) => {
  expect(await broken(file, code)).toEqual(["import-x/no-cycle"]);
});

test.each(["src/ui/x.ts", "src/ui/X.astro"])("the imports of %s must be sorted", async (file) => {
  const code = `${importOf("./prose.ts")}\nimport { href } from "./href.ts";`;
  expect(await broken(file, code)).toEqual(["import-sort/imports"]);
});
