import { join } from "node:path";
import ts from "typescript";
import { snippetCompilerOptions } from "./compiler-options.ts";

/**
 * One TypeScript project holding many snippets. Add them all before asking about any: the
 * compiler's set-up is then paid once, and not once a snippet.
 */
export class SnippetProject {
  readonly service: ts.LanguageService;
  private readonly codeByFile = new Map<string, string>();
  private readonly fileByCode = new Map<string, string>();

  constructor(private readonly root: string) {
    const read = (file: string): string | undefined =>
      this.codeByFile.get(file) ?? ts.sys.readFile(file);
    this.service = ts.createLanguageService({
      getCompilationSettings: () => snippetCompilerOptions(root),
      getProjectVersion: () => String(this.codeByFile.size),
      getScriptFileNames: () => [...this.codeByFile.keys()],
      getScriptVersion: () => "0",
      getScriptSnapshot: (file) => {
        const text = read(file);
        return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
      },
      getCurrentDirectory: () => root,
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      fileExists: (file) => this.codeByFile.has(file) || ts.sys.fileExists(file),
      readFile: read,
    });
  }

  /** Returns the name of the imaginary file that holds this code. */
  add(code: string): string {
    let file = this.fileByCode.get(code);
    if (file === undefined) {
      file = join(this.root, `snippet-${this.codeByFile.size}.ts`).replaceAll("\\", "/");
      this.codeByFile.set(file, code);
      this.fileByCode.set(code, file);
    }
    return file;
  }
}
