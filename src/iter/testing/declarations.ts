import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import ts from "typescript";

export const fromRoot = (path: string) =>
  fileURLToPath(new URL(`../../../${path}`, import.meta.url));

export function buildOptions(): ts.CompilerOptions {
  const { config } = ts.readConfigFile(fromRoot("tsconfig.lib.json"), ts.sys.readFile);
  return ts.convertCompilerOptionsFromJson(config.compilerOptions, fromRoot("")).options;
}

/**
 * Emits the library's declarations as the build does, then compiles `text` and `files` as a user
 * of the package would: against those alone.
 */
export function compileAgainstBuild(text: string, files: string[]) {
  const folder = mkdtempSync(join(tmpdir(), "iterwise-"));
  try {
    const options = { ...buildOptions(), types: [] };
    const emitting = { ...options, outDir: folder, emitDeclarationOnly: true, noCheck: true };
    ts.createProgram([fromRoot("src/iter/index.ts")], emitting).emit();

    const main = join(folder, "main.ts");
    writeFileSync(main, text);
    writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
    const program = ts.createProgram([main, ...files], {
      ...options,
      rootDir: undefined,
      declaration: false,
      noEmit: true,
      paths: { iterwise: [join(folder, "index.d.ts")] },
    });
    return { program, main: program.getSourceFile(main)! };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** A file's type errors, each with the line that it is on. */
export function errorsIn(program: ts.Program, file: ts.SourceFile) {
  const lines = file.text.split("\n");
  return program.getSemanticDiagnostics(file).map(({ start = 0, messageText }) => ({
    line: lines[file.getLineAndCharacterOfPosition(start).line]!,
    message: ts.flattenDiagnosticMessageText(messageText, "\n"),
  }));
}

/** The abilities in the type of each expression statement of a file, by the expression's text. */
export function declaredAbilities(program: ts.Program, file: ts.SourceFile) {
  const checker = program.getTypeChecker();
  const entries = file.statements.filter(ts.isExpressionStatement).map(({ expression }) => {
    const type = checker.getTypeAtLocation(expression) as ts.TypeReference;
    const listed = type.typeArguments?.[1];
    const names = (listed?.isUnion() ? listed.types : [listed]).flatMap((part) =>
      part?.isStringLiteral() ? [part.value] : [],
    );
    return [expression.getText(file), listed && names.sort()] as const;
  });
  return new Map(entries);
}
