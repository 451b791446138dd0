import { build, type Plugin } from "esbuild";

/** `compile` passes fixed options and asks for no source map, so the first Run need not fetch the code for those. */
const leanSucrase: Plugin = {
  name: "lean-sucrase",
  setup(bundler) {
    bundler.onLoad({ filter: /sucrase.dist.esm.Options\.js$/ }, () => ({
      contents: "export function validateOptions() {}",
    }));
    bundler.onLoad({ filter: /sucrase.dist.esm.computeSourceMap\.js$/ }, () => ({
      contents: 'export default () => { throw new Error("Source maps are left out."); };',
    }));
  },
};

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
    // TypeScript and its virtual file system ask for these only when they run in Node.
    external: ["fs", "path"],
    plugins: [leanSucrase],
    write: false,
  });
  return outputFiles.map(({ text }) => text).join("");
}

export function scriptResponse(script: string): Response {
  return new Response(script, { headers: { "Content-Type": "text/javascript" } });
}
