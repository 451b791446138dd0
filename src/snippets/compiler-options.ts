import { join } from "node:path";
import ts from "typescript";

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
    paths: {
      iterwise: [join(root, "src/iter/index.ts")],
      "iterwise/node": [join(root, "src/iter/node/index.ts")],
    },
  };
}
