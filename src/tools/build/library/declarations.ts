import { globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, posix, relative } from "node:path";
import ts from "typescript";
import { loadContent } from "../../../reference/content.ts";
import { asOneClass, FRONTS } from "../../../reference/one-class.ts";
import { formatProblem } from "../../../reference/problem.ts";
import { hosting } from "../../../ui/hosting.ts";
import { COMMONJS, type EntryPoint, LIBRARY } from "./entry-points.ts";
import { pageNotes } from "./page-notes.ts";
import { shareDocs } from "./share-docs.ts";
import { withNotes } from "./tooltips.ts";

/** tsc turns `.ts` imports into `.js` in code, but leaves declarations naming files never shipped. */
function pointedAtCode(text: string): string {
  return text.replace(/((?:from |import ?\(?)"\.[^"]*)\.ts"/g, '$1.js"');
}

/** Before TypeScript 5.6, these take one type argument. The class's own `next` says the rest. */
function forOldTypeScript(text: string): string {
  return text.replace(/(implements (?:Async)?IterableIterator<\w+), undefined>/g, "$1>");
}

function write(file: string, text: string): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

/**
 * Turns what tsc declared into what is shipped. Only the files that an entry point leads to are
 * kept, and they go beside the CommonJS, since an ES module may import from there but not the other
 * way round. So `Iter` is one type, however it is imported.
 */
export function finishDeclarations(root: string, entries: EntryPoint[]): void {
  const folder = join(root, LIBRARY);
  const read = (file: string): string => readFileSync(file, "utf8");
  for (const front of FRONTS) write(join(folder, front), asOneClass(join(folder, front), read));
  shareDocs(folder);

  const { methods, problems } = loadContent(root);
  if (problems.length > 0) throw new Error(problems.map(formatProblem).join("\n"));
  const program = ts.createProgram(
    entries.map(({ module }) => join(folder, `${module}.d.ts`)),
    // Only names and text are wanted, so the standard library is not loaded.
    { noLib: true, types: [], moduleResolution: ts.ModuleResolutionKind.Bundler },
  );
  const notes = pageNotes(program, methods, hosting(process.env));

  for (const name of globSync("**/*.d.ts", { cwd: folder })) rmSync(join(folder, name));
  for (const source of program.getSourceFiles()) {
    const name = relative(folder, source.fileName);
    if (name.startsWith("..")) continue;
    write(join(root, COMMONJS, name), forOldTypeScript(pointedAtCode(withNotes(source, notes))));
  }
  for (const { module } of entries) {
    const path = posix.relative(posix.dirname(`${LIBRARY}/${module}`), `${COMMONJS}/${module}`);
    const specifier = path.startsWith(".") ? path : `./${path}`;
    write(join(folder, `${module}.d.ts`), `export * from "${specifier}.js";\n`);
  }
}
