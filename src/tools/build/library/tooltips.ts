import ts from "typescript";
import type { Callable } from "../../../reference/syntax.ts";

/** The lines to add to each doc comment. */
export type Notes = Map<Callable, string[]>;

export function commentOn(node: Callable): ts.JSDoc | undefined {
  return ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc);
}

function linesOf(comment: ts.JSDoc | undefined): string[] {
  const inner = comment?.getText().slice("/**".length, -"*/".length).trim();
  return inner ? inner.split(/\r?\n/).map((line) => line.replace(/^\s*\* ?/, "")) : [];
}

/** The text of a file, with each note at the end of its declaration's doc comment. */
export function withNotes(source: ts.SourceFile, notes: Notes): string {
  const noted = [...notes.keys()]
    .filter((node) => node.getSourceFile() === source)
    .sort((a, b) => a.pos - b.pos);
  const parts: string[] = [];
  let copied = 0;
  for (const node of noted) {
    const own = commentOn(node);
    const indent = " ".repeat(source.getLineAndCharacterOfPosition(node.getStart()).character);
    const lines = [...linesOf(own), ...(notes.get(node) ?? [])];
    const comment = ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */", ""];
    parts.push(source.text.slice(copied, (own ?? node).getStart()), comment.join(`\n${indent}`));
    copied = node.getStart();
  }
  return parts.join("") + source.text.slice(copied);
}
