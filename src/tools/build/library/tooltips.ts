import ts from "typescript";

/** One overload of a function or method. */
export type Callable = ts.FunctionDeclaration | ts.MethodDeclaration;

/** The lines to add to each doc comment. */
export type Notes = Map<Callable, string[]>;

function commentOf(node: Callable): ts.JSDoc | undefined {
  return ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc);
}

function linesOf(comment: ts.JSDoc | undefined): string[] {
  const inner = comment?.getText().slice("/**".length, -"*/".length).trim();
  return inner ? inner.split(/\r?\n/).map((line) => line.replace(/^\s*\* ?/, "")) : [];
}

/** An editor shows the first overload's comment for one that has none, but not once it has a note. */
function inheritedComment(node: Callable, all: Callable[]): ts.JSDoc | undefined {
  const first = all.find(
    ({ parent, name }) => parent === node.parent && name?.getText() === node.name?.getText(),
  );
  return first && commentOf(first);
}

/** The text of a file, with each note at the end of its declaration's doc comment. */
export function withNotes(source: ts.SourceFile, notes: Notes): string {
  const noted = [...notes.keys()]
    .filter((node) => node.getSourceFile() === source)
    .sort((a, b) => a.pos - b.pos);
  const parts: string[] = [];
  let copied = 0;
  for (const node of noted) {
    const own = commentOf(node);
    const indent = " ".repeat(source.getLineAndCharacterOfPosition(node.getStart()).character);
    const lines = [...linesOf(own ?? inheritedComment(node, noted)), ...(notes.get(node) ?? [])];
    const comment = ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */", ""];
    parts.push(source.text.slice(copied, (own ?? node).getStart()), comment.join(`\n${indent}`));
    copied = node.getStart();
  }
  return parts.join("") + source.text.slice(copied);
}
