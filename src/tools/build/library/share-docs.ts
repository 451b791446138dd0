import { globSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import {
  type Callable,
  commentOn,
  isCallable,
  writtenParameters,
} from "../../../reference/syntax.ts";
import { commentBefore, linesOf } from "./doc-comment.ts";

/** A function's TSDoc in two parts, each line without its `*`. */
interface Doc {
  prose: string[];
  /** Each `@param` tag, by the parameter's name. */
  tags: Map<string, string[]>;
}

function docIn(comment: ts.JSDoc): Doc {
  const [prose = "", ...tags] = linesOf(comment)
    .join("\n")
    .split(/\n+(?=@param )/);
  return {
    prose: prose.split("\n"),
    tags: new Map(tags.map((tag) => [tag.split(/\s/)[1] ?? "", tag.split("\n")])),
  };
}

function commentFor(node: Callable, { prose, tags }: Doc): string {
  const own = writtenParameters(node).flatMap(({ name }) => tags.get(name.getText()) ?? []);
  return commentBefore(node, own.length > 0 ? [...prose, "", ...own] : prose);
}

/** `Iter.take`, or `range` for a function. */
function fullName(node: Callable): string {
  const owner = ts.isClassDeclaration(node.parent) ? `${node.parent.name?.text ?? ""}.` : "";
  return owner + (node.name?.getText() ?? "");
}

function callablesIn(source: ts.SourceFile): Callable[] {
  return source.statements
    .flatMap((node): readonly ts.Node[] => (ts.isClassDeclaration(node) ? node.members : [node]))
    .filter(isCallable);
}

/**
 * The source documents a parameter once, on the first overload of the sync method. An editor looks
 * only at the overload that a call uses, so this copies the text to the other overloads, and the
 * `@param` tags to the namesake on the async class.
 */
export function shareDocs(folder: string): void {
  const sources = globSync("**/*.d.ts", { cwd: folder }).map((name) => {
    const file = join(folder, name);
    return ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest, true);
  });

  const docs = new Map<string, Doc>();
  const keyOf = (node: Callable): string =>
    ts.isMethodDeclaration(node)
      ? fullName(node)
      : `${node.getSourceFile().fileName} ${fullName(node)}`;
  for (const node of sources.flatMap(callablesIn)) {
    const comment = commentOn(node);
    if (comment && !docs.has(keyOf(node))) docs.set(keyOf(node), docIn(comment));
  }

  for (const source of sources) {
    let { text } = source;
    for (const node of callablesIn(source).reverse()) {
      const comment = commentOn(node);
      const own = comment ? docIn(comment) : docs.get(keyOf(node));
      if (!own) continue;
      const namesake = docs.get(keyOf(node).replace(/^Async/, ""));
      const tags = new Map([...(namesake?.tags ?? []), ...own.tags]);
      if (comment && tags.size === 0) continue;
      const before = text.slice(0, (comment ?? node).getStart());
      text = before + commentFor(node, { ...own, tags }) + text.slice(node.getStart());
    }
    if (text !== source.text) writeFileSync(source.fileName, text);
  }
}
