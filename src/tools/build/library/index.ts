import { rmSync } from "node:fs";
import { join } from "node:path";
import { runNode } from "../run-node.ts";
import { buildCommonJs } from "./commonjs.ts";
import { finishDeclarations } from "./declarations.ts";
import { entryPoints, LIBRARY } from "./entry-points.ts";

/** Writes `dist/lib`: ES modules, the same as CommonJS, and declarations for both. */
export async function buildLibrary(root: string): Promise<void> {
  const entries = entryPoints(root);
  rmSync(join(root, LIBRARY), { recursive: true, force: true });
  await runNode(root, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.lib.json"]);
  await buildCommonJs(root, entries);
  finishDeclarations(root, entries);
}
