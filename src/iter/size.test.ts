import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import ts from "typescript";
import { afterAll, beforeAll, expect, test } from "vitest";
import { buildOptions, fromRoot } from "./testing/declarations.ts";

const BUDGET_BYTES = 22_500;

const folder = mkdtempSync(join(tmpdir(), "iterwise-size-"));

// A copy of the package, compiled as the build compiles it, so that a stale `dist` hides nothing.
beforeAll(() => {
  const outDir = join(folder, "dist/lib");
  const options = { ...buildOptions(), outDir, types: [], declaration: false, noCheck: true };
  ts.createProgram([fromRoot("src/iter/index.ts")], options).emit();
  copyFileSync(fromRoot("package.json"), join(folder, "package.json"));
});

afterAll(() => rmSync(folder, { recursive: true }));

function bundle(name: string, minify: boolean): string {
  const contents = `import { ${name} } from "iterwise"; console.log(${name});`;
  const stdin = { contents, resolveDir: folder };
  const { outputFiles } = buildSync({ stdin, bundle: true, minify, format: "esm", write: false });
  return outputFiles[0]!.text;
}

test(`importing iter costs at most ${BUDGET_BYTES} bytes of gzip`, async ({ annotate }) => {
  const { length } = gzipSync(bundle("iter", true));
  await annotate(`${length} bytes`);
  expect(length).toBeLessThanOrEqual(BUDGET_BYTES);
});

test.each([
  ["drain", "removeStretch"],
  ["range", "Range = class"],
  ["successors", "Successors"],
  ["entries", "OwnKeys"],
  ["split", "Pieces"],
  ["graphemes", "Segmenter"],
  ["traverse", "Tree = class"],
  ["asyncIter", "AsyncIter ="],
  ["asyncIter", "takeAsync"],
  ["asyncLines", "TextDecoder"],
])("%s is only in bundles that import it, going by %j", (name, trace) => {
  expect(bundle(name, false)).toContain(trace);
  expect(bundle("iter", false)).not.toContain(trace);
});
