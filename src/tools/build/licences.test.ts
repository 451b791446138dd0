import { globSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { packageFolderOf } from "./licences.ts";
import { siteLicences } from "./site-licences.ts";

const BROWSER_SOURCES = "src/{features/{finder,runner,search,*/client},snippets,ui/client}/**/*.ts";
const NOT_SENT = ["esbuild", "iterwise", "unist-util-visit"];

test.each([
  ["node_modules/a/lib/x.js", "node_modules/a"],
  ["node_modules/a/node_modules/@b/c/x.js", "node_modules/a/node_modules/@b/c"],
  ["src/tools/cli/main.ts", undefined],
])("%s belongs to %s", (file, folder) => {
  expect(packageFolderOf(file)).toBe(folder);
});

test("the site's notices cover each package that browser code imports", () => {
  const imported = globSync(BROWSER_SOURCES)
    .filter((file) => !/\.test\b|\btesting\b/.test(file))
    .flatMap((file) => [
      ...readFileSync(file, "utf8").matchAll(
        /^import (?!type )[^;"]*"((?:@[\w-]+\/)?[\w-]+)["/]/gm,
      ),
    ])
    .map(([, name]) => name)
    .filter((name) => !NOT_SENT.includes(name))
    // A package may be installed under an alias.
    .map((name) => JSON.parse(readFileSync(`node_modules/${name}/package.json`, "utf8")).name);
  const notices = siteLicences(process.cwd());

  expect(imported).toContain("sucrase");
  // A new package goes in BROWSER_PACKAGES, or in NOT_SENT if only the build uses it.
  expect(imported.filter((name) => !notices.includes(`-\n${name} `))).toEqual([]);
  expect(notices).toContain("-\n@lezer/common ");
});
