import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { onTestFinished } from "vitest";

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "iterwise-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

export function scratchFile(contents: string | Uint8Array, name = "input.txt") {
  const path = join(scratchFolder(), name);
  writeFileSync(path, contents);
  return path;
}

/** Bundles `code` with the library, for a test that needs a process of its own. */
export function program(code: string) {
  const contents = `import { args, stdinLines } from "../index.ts"; ${code}`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    platform: "node",
    write: false,
  });
  return scratchFile(outputFiles[0]!.text, "program.cjs");
}
