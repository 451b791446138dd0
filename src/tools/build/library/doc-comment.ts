import type ts from "typescript";

/** The text of a doc comment, each line without its `*`. */
export function linesOf(comment: ts.JSDoc | undefined): string[] {
  const inner = comment?.getText().slice("/**".length, -"*/".length) ?? "";
  const text = inner.replace(/^ *\* ?/gm, "").trim();
  return text ? text.split(/\r?\n/) : [];
}

/** A doc comment to put just before `node`, with the same indent. */
export function commentBefore(node: ts.Node, lines: string[]): string {
  const { character } = node.getSourceFile().getLineAndCharacterOfPosition(node.getStart());
  const comment = ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */", ""];
  return comment.join(`\n${" ".repeat(character)}`);
}
