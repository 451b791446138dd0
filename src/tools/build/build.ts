import { createHash } from "node:crypto";
import { existsSync, globSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { hosting } from "../../ui/hosting.ts";
import { SITE_STORE, TEXT_STORE } from "../serve/store.ts";
import { buildCommand } from "./command.ts";
import { draftSite } from "./draft-site.ts";
import { buildLibrary } from "./library/index.ts";
import { checkSnippets } from "./steps.ts";
import { buildStores } from "./stores.ts";

const INPUTS = ["{content,public,src}/**", "*.{json,mjs}", "README.md", "LICENSE"];
const OUTPUTS = [
  "dist/cli/iterwise.js",
  "dist/lib/index.js",
  "dist/site/index.html",
  SITE_STORE,
  TEXT_STORE,
];
const STAMP = "dist/.built-from";

/** A digest of all that a build depends on. File times would call every fresh checkout stale. */
function fingerprint(root: string): string {
  const hash = createHash("sha256").update(JSON.stringify(hosting(process.env)));
  for (const file of globSync(INPUTS, { cwd: root }).sort()) {
    const path = join(root, file);
    if (statSync(path).isFile() && !/\.test(-d)?\.ts$/.test(file))
      hash.update(file).update(readFileSync(path));
  }
  return hash.digest("hex");
}

export async function build(root: string): Promise<void> {
  const started = performance.now();
  const inputs = fingerprint(root);
  console.log("Checking the snippets, and building the library, the command and the site…");
  const draft = draftSite(root);
  try {
    await checkSnippets(root);
    rmSync(join(root, STAMP), { force: true });
    await Promise.all([buildLibrary(root), buildCommand(root), draft.publish()]);
  } finally {
    await draft.discard();
  }
  await buildStores(root);
  writeFileSync(join(root, STAMP), inputs);
  console.log(
    `Built dist/lib, dist/cli, dist/site and dist/store in ${((performance.now() - started) / 1000).toFixed(1)} s.`,
  );
}

export async function buildIfStale(root: string): Promise<void> {
  const complete = [STAMP, ...OUTPUTS].every((file) => existsSync(join(root, file)));
  if (!complete || readFileSync(join(root, STAMP), "utf8") !== fingerprint(root)) await build(root);
}
