import ts from "typescript";
import type { SnippetProject } from "../../snippets/language-service.ts";
import { quickInfo } from "./quick-info.ts";

/** What an editor shows for one name in a snippet. */
export interface Hover {
  type: "hover";
  target: string;
  text: string;
  docs?: string;
  start: number;
  length: number;
  line: number;
  character: number;
}

/** Names whose type teaches nothing, and would cost bytes on every page. */
function isNoise(node: ts.Node): boolean {
  return (
    ts.isImportDeclaration(node) ||
    (ts.isPropertyAccessExpression(node) && node.expression.getText() === "console")
  );
}

/** Matches how the compiler labels a method of the library, or a function imported from it. */
const LIBRARY_CALL = /^\((?:alias\)|method\) (?:Async)?(?:Iter|Peekable)<)/;

export function isLibraryCall(hoverText: string): boolean {
  return LIBRARY_CALL.test(hoverText);
}

/** Snippets compile against the source, where a method's owner is its family and not its class. */
function asPublished(hoverText: string): string {
  return hoverText
    .replace(/^\(method\) (Async)?\w+Methods</, "(method) $1Iter<")
    .replace(/\nimport \w+$/, "");
}

export function hoverTypes(project: SnippetProject, code: string): Hover[] {
  const file = project.add(code);
  const source = project.service.getProgram()?.getSourceFile(file);
  if (!source) return [];
  const foreign = new Set(
    code
      .match(/import \{[^}]*\} from "node:/g)
      ?.join()
      .match(/\w+/g),
  );
  const hovers: Hover[] = [];

  const visit = (node: ts.Node): void => {
    if (isNoise(node)) return;
    ts.forEachChild(node, visit);
    if (!ts.isIdentifier(node)) return;
    const start = node.getStart();
    const info = quickInfo(project.service, node);
    const text = asPublished(info.text);
    if (!text) return;
    // Other people's documentation stays off the site.
    const docs =
      isLibraryCall(text) && !foreign.has(node.text) ? ts.displayPartsToString(info.docs) : "";
    hovers.push({
      type: "hover",
      target: node.text,
      text,
      docs: docs.split("\n\n")[0]?.replace(/[`\n]/g, (char) => (char === "`" ? "" : " ")),
      start,
      length: node.text.length,
      ...source.getLineAndCharacterOfPosition(start),
    });
  };
  visit(source);
  return hovers;
}
