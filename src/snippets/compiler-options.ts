import { join } from "node:path";
import ts from "typescript";
import manifest from "../../package.json" with { type: "json" };

/** Each entry point in the package's `exports`, with its source: `./x` is `src/iter/x/index.ts`. */
function entryPointPaths(root: string): Record<string, string[]> {
  const subpaths = Object.keys(manifest.exports).filter((subpath) => !subpath.endsWith(".json"));
  return Object.fromEntries(
    subpaths.map((subpath) => [
      manifest.name + subpath.slice(1),
      [join(root, "src/iter", subpath, "index.ts")],
    ]),
  );
}

/** The settings of a reader's strict project, with `iterwise` pointing at the library's source. */
export function snippetCompilerOptions(root: string): ts.CompilerOptions {
  return {
    strict: true,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    moduleDetection: ts.ModuleDetectionKind.Force,
    lib: ["lib.esnext.d.ts"],
    types: ["node"],
    typeRoots: [join(root, "node_modules/@types")],
    allowImportingTsExtensions: true,
    // A pasted snippet must run under Node's own type stripping.
    verbatimModuleSyntax: true,
    noEmit: true,
    skipLibCheck: true,
    paths: entryPointPaths(root),
  };
}
