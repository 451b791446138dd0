import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import * as pagefind from "pagefind";
import { runNode } from "./run-node.ts";
import { siteLicences } from "./site-licences.ts";

export function checkSnippets(root: string): Promise<void> {
  return runNode(root, ["--import", "tsx", "scripts/check-snippets.ts"]);
}

async function indexFullText(folder: string): Promise<void> {
  const { index, errors } = await pagefind.createIndex();
  if (index) {
    errors.push(...(await index.addDirectory({ path: folder })).errors);
    errors.push(...(await index.writeFiles({ outputPath: join(folder, "pagefind") })).errors);
  }
  await pagefind.close();
  if (errors.length > 0) throw new Error(`Pagefind failed: ${errors.join("\n")}`);
}

export async function buildSite(
  root: string,
  outDir: string,
  env: NodeJS.ProcessEnv,
  signal?: AbortSignal,
): Promise<void> {
  const args = ["node_modules/astro/bin/astro.mjs", "build", "--silent", "--outDir", outDir];
  // Its output waits in the error, so that it is not mixed into the report of the snippet check.
  const astro = promisify(execFile)(process.execPath, args, {
    cwd: root,
    env: { ...process.env, ASTRO_TELEMETRY_DISABLED: "1", NODE_ENV: "production", ...env },
    maxBuffer: Infinity,
  });
  // A snippet in an endless loop would keep Astro's handler of a gentler signal from running.
  signal?.addEventListener("abort", () => astro.child.kill("SIGKILL"));
  const { stdout, stderr } = await astro;
  process.stderr.write(stdout + stderr);
  await indexFullText(join(root, outDir));
  writeFileSync(join(root, outDir, "licences.txt"), siteLicences(root));
}
