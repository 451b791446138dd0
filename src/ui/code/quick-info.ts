import ts from "typescript";

/** The text and the documentation of an editor's tooltip. */
export interface QuickInfo {
  text: string;
  docs?: ts.SymbolDisplayPart[] | undefined;
}

const FORMAT: ts.TypeFormatFlags =
  ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope |
  ts.TypeFormatFlags.WriteTypeArgumentsOfSignature;

function callOf(name: ts.Identifier): ts.CallExpression | undefined {
  const { parent } = name;
  const callee = ts.isPropertyAccessExpression(parent) && parent.name === name ? parent : name;
  const call = callee.parent;
  return ts.isCallExpression(call) && call.expression === callee ? call : undefined;
}

/** "const", "let", "(parameter)" or "(property)", or nothing for any other kind of name. */
function labelOf({ flags, valueDeclaration }: ts.Symbol): string | undefined {
  if (!valueDeclaration) return undefined;
  if (flags & ts.SymbolFlags.Property) return "(property)";
  if (!(flags & ts.SymbolFlags.Variable)) return undefined;
  const root = ts.isBindingElement(valueDeclaration)
    ? ts.walkUpBindingElementsAndPatterns(valueDeclaration)
    : valueDeclaration;
  if (ts.isParameter(root)) return "(parameter)";
  if (!ts.isVariableDeclarationList(root.parent)) return undefined;
  const keyword = root.parent.getFirstToken()?.getText();
  return keyword === "const" || keyword === "let" ? keyword : undefined;
}

function ofCall(
  checker: ts.TypeChecker,
  symbol: ts.Symbol,
  call: ts.CallExpression,
): QuickInfo | undefined {
  const signature = checker.getResolvedSignature(call);
  if (!signature?.declaration) return undefined;
  const { expression: callee } = call;
  let label = "(alias) ";
  if (symbol.flags & ts.SymbolFlags.Method && ts.isPropertyAccessExpression(callee)) {
    const owner = checker.getApparentType(checker.getTypeAtLocation(callee.expression));
    if (owner.isUnion() || checker.isTupleType(owner)) return undefined;
    const ownerText = checker.typeToString(owner, undefined, FORMAT);
    label = `(method) ${checker.isArrayType(owner) ? "Array" : ownerText}.`;
  } else if (!(symbol.flags & ts.SymbolFlags.Alias)) return undefined;
  const own = signature.getDocumentationComment(checker);
  const declared = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  // Seen from its own declaration, a signature keeps the spelling that its author gave it.
  const written = checker.signatureToString(signature, signature.declaration, FORMAT);
  return {
    text: label + symbol.name + written,
    docs: own.length > 0 ? own : declared.getDocumentationComment(checker),
  };
}

function ofCommonName(checker: ts.TypeChecker, name: ts.Identifier): QuickInfo | undefined {
  const symbol = checker.getSymbolAtLocation(name);
  if (!symbol) return undefined;
  const label = labelOf(symbol);
  if (label === undefined) {
    const call = callOf(name);
    return call && ofCall(checker, symbol, call);
  }
  const type = checker.typeToString(checker.getTypeAtLocation(name), undefined, FORMAT);
  const optional = symbol.flags & ts.SymbolFlags.Optional ? "?" : "";
  return { text: `${label} ${name.text}${optional}: ${type}` };
}

/**
 * The language service looks through every file of the project for other ways to spell each name,
 * which is slow with a file for each snippet. So variables, properties and calls, which are nearly
 * all names, are written from the checker alone.
 */
export function quickInfo(service: ts.LanguageService, name: ts.Identifier): QuickInfo {
  const checker = service.getProgram()?.getTypeChecker();
  const common = checker && ofCommonName(checker, name);
  if (common) return common;
  const info = service.getQuickInfoAtPosition(name.getSourceFile().fileName, name.getStart());
  return { text: ts.displayPartsToString(info?.displayParts), docs: info?.documentation };
}
