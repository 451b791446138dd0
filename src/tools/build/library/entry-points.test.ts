import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { entryPoints } from "./entry-points.ts";

test("lists the package's entry points", () => {
  expect(entryPoints(".").slice(0, 2)).toEqual([
    { specifier: "iterwise", module: "index" },
    { specifier: "iterwise/node", module: "node/index" },
  ]);
});

test("shows what an incomplete entry must be", () => {
  const root = mkdtempSync(join(tmpdir(), "iterwise-exports-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const exports = { "./more": { default: "./dist/lib/more/index.js" } };
  writeFileSync(join(root, "package.json"), JSON.stringify({ name: "iterwise", exports }));
  expect(() => entryPoints(root)).toThrow(
    /exports\["\.\/more"\] must be .*"require": "\.\/dist\/lib\/cjs\/more\/index\.js"/s,
  );
});
