import ts from "typescript";

export type Callable = ts.FunctionDeclaration | ts.MethodDeclaration;

/** The types that the library exports, by name. */
export type NamedTypes = ReadonlyMap<string, ts.TypeAliasDeclaration | ts.InterfaceDeclaration>;

export function isCallable(node: ts.Node): node is Callable {
  return ts.isFunctionDeclaration(node) || ts.isMethodDeclaration(node);
}

export function onOneLine(code: string): string {
  return code
    .replace(/\s+/g, " ")
    .replace(/([(<[]) /g, "$1")
    .replace(/,? ([)>\]])/g, "$1")
    .replace(/; }/g, " }");
}

export function isReceiver(parameter: ts.ParameterDeclaration): boolean {
  return parameter.name.getText() === "this";
}

/** The parameters that a caller writes, which `this` is not. */
export function writtenParameters(node: Callable): ts.ParameterDeclaration[] {
  return node.parameters.filter((parameter) => !isReceiver(parameter));
}

/** Whether a call can leave out the parameter at `index`, going by all the overloads. */
export function isOptionalAt(overloads: Callable[], index: number): boolean {
  return overloads.some((node) => {
    const parameter = writtenParameters(node)[index];
    return !parameter || Boolean(parameter.questionToken ?? parameter.initializer);
  });
}

/** The text of a node's TSDoc comment, or of one of its tags, on one line. */
export function commentOf(node: ts.JSDoc | ts.JSDocTag | undefined): string {
  return (ts.getTextOfJSDocComment(node?.comment) ?? "").replace(/\s+/g, " ").trim();
}

export function commentOn(node: ts.Node): ts.JSDoc | undefined {
  return ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc);
}

export function docOf(node: ts.Node): string {
  return commentOf(commentOn(node));
}
