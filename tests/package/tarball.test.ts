import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { openStore, SITE_STORE, type Store } from "../../src/tools/serve/store.ts";
import { run } from "./commands.ts";
import { installForTests } from "./installed.ts";

const { project, installed, tarball, tool } = installForTests();

let site: Store;
beforeAll(() => {
  site = openStore(join(installed, SITE_STORE));
});

const read = (path: string) => readFileSync(join(installed, path), "utf8");
const stored = (path: string) => site.files(path)!.toString();
const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();

describe("the package", () => {
  test("brings no other", () => {
    const packages = readdirSync(join(project, "node_modules"));
    expect(packages.filter((name) => !name.startsWith("."))).toEqual(["iterwise"]);
    expect(Object.keys(manifest).filter((key) => /dependencies/i.test(key))).toEqual([
      "devDependencies",
    ]);
  });

  test("holds the whole build, and no source or test", () => {
    expect(readdirSync(installed).sort()).toEqual(["LICENSE", "README.md", "dist", "package.json"]);
    for (const folder of ["dist/cli", "dist/lib", "dist/store"]) {
      expect(filesIn(join(installed, folder))).toEqual(filesIn(folder));
    }
    expect(filesIn(join(installed, "dist/lib")).filter((file) => /\btest/.test(file))).toEqual([]);
  });

  test("takes under 10 MB of disk", async ({ annotate }) => {
    const kibibytes = Number.parseInt(run(project, ["du", "-sk", installed]));
    await annotate(`${kibibytes} KiB`);
    expect(kibibytes * 1024).toBeLessThan(10_000_000);
  });

  test("carries the licences of the code that it bundles", () => {
    expect(read("dist/cli/licences.txt")).toMatch(
      /^open \S+\n\nMIT License\n\nCopyright \(c\) Sindre Sorhus /m,
    );
    expect(stored("/licences.txt")).toMatch(/^@codemirror\/view /m);
  });

  test("has each page that llms.txt lists as Markdown, linked from its HTML", () => {
    const listed = stored("/llms.txt").matchAll(/^- \[.+?\]\((?:https?:\/\/[^/]+)?(\S+)\.md\)/gm);
    const paths = Array.from(listed, ([, path]) => path);
    expect(paths).toHaveLength(filesIn("content").filter((file) => file.endsWith(".mdx")).length);
    for (const path of paths) {
      expect(stored(`${path}.md`)).toMatch(/^# /);
      expect(stored(`${path}/index.html`)).toContain(
        `<link rel="alternate" type="text/markdown" href="${path}.md">`,
      );
    }
  });

  test("passes publint", () => {
    expect(tool("publint", "--strict", tarball)).toMatchObject({ status: 0 });
  });

  test("passes arethetypeswrong", () => {
    expect(tool("attw", "--no-definitely-typed", tarball)).toMatchObject({
      status: 0,
    });
  });
});

test("declarations name the files that are shipped", () => {
  const declarations = filesIn(join(installed, "dist/lib")).filter((file) =>
    file.endsWith(".d.ts"),
  );
  expect(declarations).toContain("index.d.ts");
  expect(declarations.filter((file) => /"\.[^"]*\.ts"/.test(read(`dist/lib/${file}`)))).toEqual([]);
});
