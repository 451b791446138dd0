import type ts from "typescript";
import { type Callable, commentOn } from "../../../reference/syntax.ts";
import { commentBefore, linesOf } from "./doc-comment.ts";

/** The lines to add to each doc comment. */
export type Notes = Map<Callable, string[]>;

/** The text of a file, with each note at the end of its declaration's doc comment. */
export function withNotes(source: ts.SourceFile, notes: Notes): string {
  const noted = [...notes.keys()]
    .filter((node) => node.getSourceFile() === source)
    .sort((a, b) => a.pos - b.pos);
  const parts: string[] = [];
  let copied = 0;
  for (const node of noted) {
    const own = commentOn(node);
    const lines = [...linesOf(own), ...(notes.get(node) ?? [])];
    parts.push(source.text.slice(copied, (own ?? node).getStart()), commentBefore(node, lines));
    copied = node.getStart();
  }
  return parts.join("") + source.text.slice(copied);
}
