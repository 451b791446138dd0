import { spawn } from "node:child_process";
import { once } from "node:events";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { buildCommonJs } from "./commonjs.ts";
import { finishDeclarations } from "./declarations.ts";
import { entryPoints, LIBRARY } from "./entry-points.ts";

async function compile(root: string): Promise<void> {
  const args = ["node_modules/typescript/bin/tsc", "-p", "tsconfig.lib.json"];
  const tsc = spawn(process.execPath, args, { cwd: root, stdio: "inherit" });
  const [status] = (await once(tsc, "exit")) as [number | null];
  if (status !== 0) throw new Error("The library does not compile.");
}

/** Writes `dist/lib`: ES modules, the same as CommonJS, and declarations for both. */
export async function buildLibrary(root: string): Promise<void> {
  const entries = entryPoints(root);
  rmSync(join(root, LIBRARY), { recursive: true, force: true });
  await compile(root);
  await buildCommonJs(root, entries);
  finishDeclarations(root, entries);
}
