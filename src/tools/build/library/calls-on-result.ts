import ts from "typescript";

function calledMethod(node: ts.Node | undefined): ts.PropertyAccessExpression | undefined {
  const callee = node && ts.isCallExpression(node) ? node.expression : undefined;
  return callee && ts.isPropertyAccessExpression(callee) ? callee : undefined;
}

/** Whether `code` calls `method` on what `maker` returns, at once or through a variable. */
export function callsOnResult(code: string, maker: string, method: string): boolean {
  const variables = new Set<string>();
  const isMade = (node: ts.Node | undefined): boolean => calledMethod(node)?.name.text === maker;

  function hasCall(node: ts.Node): boolean {
    if (ts.isVariableDeclaration(node) && isMade(node.initializer))
      variables.add(node.name.getText());
    const callee = calledMethod(node);
    const receiver = callee?.name.text === method ? callee.expression : undefined;
    if (receiver && (isMade(receiver) || variables.has(receiver.getText()))) return true;
    return ts.forEachChild(node, hasCall) ?? false;
  }

  return hasCall(ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true));
}
