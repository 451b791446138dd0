import { join } from "node:path";
import { build } from "esbuild";
import { buildLibrary } from "../../src/tools/build/library/index.ts";

const OUTPUT = ".cache/bench";

/**
 * Compiles a script for plain Node, against the library as it ships: through tsx, both would pay
 * for a call that names each closure. Returns the path of the program.
 */
export async function compile(script: string): Promise<string> {
  await buildLibrary(process.cwd());
  await build({
    entryPoints: [join(import.meta.dirname, script)],
    outbase: import.meta.dirname,
    outdir: OUTPUT,
    bundle: true,
    format: "esm",
    platform: "node",
    packages: "external",
    external: ["iterwise", "iterwise/compiled"],
  });
  return join(OUTPUT, script.replace(/\.ts$/, ".js"));
}
