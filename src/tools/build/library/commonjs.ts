import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "rolldown";
import { COMMONJS, type EntryPoint, LIBRARY } from "./entry-points.ts";

/**
 * Bundles the built ES modules for loaders that cannot `require` one, such as Jest. What entry
 * points have in common goes into shared files, so that there is one `Iter` and each loads only
 * what it needs.
 */
export async function buildCommonJs(root: string, entries: EntryPoint[]): Promise<void> {
  const inputs = entries.map(
    ({ module }) => [module, join(root, LIBRARY, `${module}.js`)] as const,
  );
  await build({
    cwd: root,
    input: Object.fromEntries(inputs),
    external: /^node:/,
    // Otherwise an entry point may also export the internals that another one needs.
    preserveEntrySignatures: "strict",
    output: {
      dir: join(root, COMMONJS),
      format: "cjs",
      strict: true,
      esModule: true,
      comments: false,
      chunkFileNames: "shared/[name].js",
    },
  });
  writeFileSync(join(root, COMMONJS, "package.json"), '{ "type": "commonjs" }\n');
}
