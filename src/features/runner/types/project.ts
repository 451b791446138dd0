import { posix } from "node:path";
import ts from "typescript";
import { asOneClass, FRONTS } from "../../../reference/one-class.ts";
import { snippetCompilerOptions } from "../../../snippets/compiler-options.ts";
import { LIBRARY_FOLDER, type Project } from "./protocol.ts";

/** Two thirds of the bytes, and other people's documentation stays off the site. */
function withoutDocs(text: string): string {
  return text.replace(/^[ \t]*\/\*\*[^]*?\*\//gm, "").replace(/^\s+/gm, "");
}

function pathFrom(folder: string, file: string): string {
  return file.slice(file.lastIndexOf(folder));
}

/** The declarations that the entry points lead to, made here so that they need no `dist/lib`. */
function libraryDeclarations(program: ts.Program): Map<string, string> {
  const files = new Map<string, string>();
  const sources = new Set(program.getRootFileNames().map((name) => program.getSourceFile(name)));
  for (const source of sources) {
    if (!source) throw new Error("A file of the library is missing.");
    const { diagnostics } = program.emit(source, (file, text) => {
      files.set(pathFrom(LIBRARY_FOLDER, file), text);
      for (const { fileName } of ts.preProcessFile(text).importedFiles) {
        if (!fileName.startsWith(".")) continue;
        sources.add(program.getSourceFile(posix.join(posix.dirname(file), fileName)));
      }
    });
    const [fault] = diagnostics;
    if (fault) throw new Error(ts.flattenDiagnosticMessageText(fault.messageText, "\n"));
  }
  const read = (file: string): string => files.get(file.replaceAll("\\", "/")) ?? "";
  for (const front of FRONTS.map((name) => LIBRARY_FOLDER + name)) {
    files.set(front, asOneClass(front, read));
  }
  return files;
}

/** The options of the build's snippet check, and just the files that they lead to, as if at `/`. */
export function typeProject(root: string): Project {
  const options: ts.CompilerOptions = {
    ...snippetCompilerOptions(root),
    noEmit: false,
    // The library is checked where it is built.
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    stripInternal: true,
  };
  const host = {
    ...ts.createCompilerHost(options),
    jsDocParsingMode: ts.JSDocParsingMode.ParseNone,
  };
  const program = ts.createProgram(Object.values(options.paths ?? {}).flat(), options, host);

  const files = libraryDeclarations(program);
  for (const source of program.getSourceFiles().filter((each) => each.isDeclarationFile)) {
    const isStandard = program.isSourceFileDefaultLibrary(source);
    files.set(
      pathFrom(isStandard ? "/" : "/node_modules/", source.fileName),
      withoutDocs(source.text),
    );
  }
  return { options: snippetCompilerOptions("/"), files: [...files] };
}
