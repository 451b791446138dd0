import current from "typescript";
import oldest from "typescript-5.2";

/** The oldest TypeScript that the package supports, and the one that builds it. */
export const COMPILERS = [oldest as unknown as typeof current, current].map((ts) => ({
  ts,
  version: ts.version,
}));

/** What an editor would run for a strict project whose one file, `main`, holds `code`. */
export function serviceFor(ts: typeof current, main: string, code: string) {
  return ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({
      strict: true,
      module: ts.ModuleKind.NodeNext,
      target: ts.ScriptTarget.ES2022,
      types: [],
    }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getProjectVersion: () => "1",
    getScriptFileNames: () => [main],
    getScriptVersion: () => "1",
    getScriptSnapshot: (file) =>
      ts.ScriptSnapshot.fromString(file === main ? code : ts.sys.readFile(file)),
  });
}
