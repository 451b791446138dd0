import { build } from "esbuild";

/**
 * A worker as one classic script. The sandbox can import nothing, and Vite's own worker support
 * leaves imports in place under the dev server. `entry` is a file of this feature.
 */
export async function bundleWorker(root: string, entry: string): Promise<string> {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: [`src/features/runner/${entry}`],
    bundle: true,
    minify: true,
    format: "iife",
    target: "es2022",
    write: false,
  });
  return outputFiles.map(({ text }) => text).join("");
}

export function scriptResponse(script: string): Response {
  return new Response(script, { headers: { "Content-Type": "text/javascript" } });
}
