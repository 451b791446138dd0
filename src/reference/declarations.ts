import { join, relative } from "node:path";
import ts from "typescript";
import { type Parameter, parametersOf } from "./parameters.ts";
import { plainForms, plainSignature } from "./plain-signature.ts";
import {
  type Callable,
  docOf,
  isCallable,
  isOptionalAt,
  type NamedTypes,
  onOneLine,
  writtenParameters,
} from "./syntax.ts";

/** A public function or method, as an editor's tooltip would show it. */
export interface Declaration {
  name: string;
  /** The module that exports it, or the class that it is a method of. */
  foundIn: string;
  /** The first paragraph of its TSDoc. */
  summary: string;
  /** Each overload that a caller can use. */
  signatures: string[];
  /** The same without abilities and helper types, and only where they differ for a caller. */
  plainSignatures: string[];
  /** The plain types of the iterators that it can be called on. Empty if any will do. */
  receivers: string[];
  /** The library's own types that the plain forms still name, with their TSDoc. */
  namedTypes: { name: string; meaning: string }[];
  parameters: Parameter[];
  /** The name and parameters without types: `fold(init, f)`. */
  shape: string;
  /** The name of the type that it returns, without type arguments: `Peekable`. */
  returns: string | undefined;
  file: string;
  line: number;
}

const ENTRY_POINTS = { iterwise: "src/iter/index.ts", "iterwise/node": "src/iter/node/index.ts" };

function oneLine(node: ts.Node): string {
  return onOneLine(node.getText());
}

function signatureOf(name: string, node: Callable): string {
  const generics = node.typeParameters ? `<${node.typeParameters.map(oneLine).join(", ")}>` : "";
  const result = node.type ? `: ${oneLine(node.type)}` : "";
  return `${name}${generics}(${node.parameters.map(oneLine).join(", ")})${result}`;
}

function shapeOf(name: string, overloads: Callable[]): string {
  const longest = overloads.map(writtenParameters).reduce((a, b) => (b.length > a.length ? b : a));
  const parameters = longest.map(
    (each, index) =>
      `${each.dotDotDotToken ? "..." : ""}${each.name.getText()}${isOptionalAt(overloads, index) ? "?" : ""}`,
  );
  return `${name}(${parameters.join(", ")})`;
}

type PlainParts = Pick<Declaration, "plainSignatures" | "receivers" | "namedTypes" | "parameters">;

function plainPartsOf(name: string, overloads: Callable[], named: NamedTypes): PlainParts {
  const forms = plainForms(overloads, named);
  const plainSignatures = forms.map((form) => plainSignature(name, form));
  const receivers = forms.flatMap(({ receiver = "Iter<T>" }) =>
    receiver === "Iter<T>" ? [] : receiver,
  );
  const mentioned = new Set([...receivers, ...plainSignatures].join().match(/\w+/g));
  return {
    plainSignatures,
    receivers: [...new Set(receivers)],
    namedTypes: [...named]
      .filter(([type]) => mentioned.has(type))
      .map(([type, definition]) => ({ name: type, meaning: docOf(definition) })),
    parameters: parametersOf(overloads, forms, named),
  };
}

function returnedName({ type }: Callable): string | undefined {
  return type && ts.isTypeReferenceNode(type) ? type.typeName.getText() : undefined;
}

function isPublic(node: Callable): boolean {
  const hidden = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;
  const named = node.name !== undefined && ts.isIdentifier(node.name);
  const internal = ts.getJSDocTags(node).some((tag) => tag.tagName.text === "internal");
  return named && !internal && !(ts.getCombinedModifierFlags(node) & hidden);
}

/** Lists every exported function, and every method of every exported class. */
export function readDeclarations(root: string): Declaration[] {
  const entries = Object.entries(ENTRY_POINTS).map(([module, file]) => ({
    module,
    path: join(root, file),
  }));
  // Only names and text are wanted, so the standard library is not loaded.
  const options = { noLib: true, types: [], moduleResolution: ts.ModuleResolutionKind.Bundler };
  const program = ts.createProgram(
    entries.map(({ path }) => path),
    options,
  );
  const checker = program.getTypeChecker();

  const exported = entries.flatMap(({ module, path }) => {
    const source = program.getSourceFile(path);
    const moduleSymbol = source && checker.getSymbolAtLocation(source);
    return (moduleSymbol ? checker.getExportsOfModule(moduleSymbol) : []).map((symbol) => ({
      module,
      symbol: symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    }));
  });
  const named: NamedTypes = new Map(
    exported
      .filter(({ symbol }) => !(symbol.flags & ts.SymbolFlags.Class))
      .flatMap(({ symbol }) => symbol.declarations ?? [])
      .filter((node) => ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node))
      .map((node) => [node.name.text, node]),
  );

  function declare(symbol: ts.Symbol, foundIn: string): Declaration[] {
    const all = (symbol.declarations ?? []).filter(isCallable).filter(isPublic);
    const overloads = all.length > 1 ? all.filter((node) => !node.body) : all;
    const [first] = overloads;
    if (!first) return [];
    const { name } = symbol;
    const docs = ts.displayPartsToString(symbol.getDocumentationComment(checker));
    const source = first.getSourceFile();
    return [
      {
        name,
        foundIn,
        summary: (docs.split(/\r?\n\r?\n/)[0] ?? "").replace(/\s+/g, " "),
        signatures: overloads.map((node) => signatureOf(name, node)),
        ...plainPartsOf(name, overloads, named),
        shape: shapeOf(name, overloads),
        returns: returnedName(first),
        file: relative(root, source.fileName).replaceAll("\\", "/"),
        line: source.getLineAndCharacterOfPosition(first.getStart()).line + 1,
      },
    ];
  }

  /** A class's own methods and those of its families, but none that a parent class gives it. */
  function methodsOf(symbol: ts.Symbol): ts.Symbol[] {
    const families = (symbol.declarations ?? [])
      .filter(ts.isInterfaceDeclaration)
      .flatMap((merged) => merged.heritageClauses?.flatMap(({ types }) => types) ?? [])
      .map((family) => checker.getTypeAtLocation(family).symbol);
    return [symbol, ...families].flatMap(({ members }) => [...(members?.values() ?? [])]);
  }

  return exported.flatMap(({ module, symbol }) =>
    symbol.flags & ts.SymbolFlags.Class
      ? methodsOf(symbol).flatMap((member) => declare(member, symbol.name))
      : declare(symbol, module),
  );
}

/** Public, but taught on another page: Results in a guide, `return` with closing. */
const WITHOUT_PAGE = ["ok", "err", "return"];

/**
 * The declarations that must each have a page. A method of `AsyncIter` shares the page of its
 * namesake on `Iter`, if it has one. Other classes share their maker's.
 */
export function pagedDeclarations(declarations: Declaration[]): Declaration[] {
  const owners = ["Iter", ...Object.keys(ENTRY_POINTS)];
  const onIter = declarations.filter(({ foundIn }) => foundIn === "Iter").map(({ name }) => name);
  return declarations
    .filter(({ name, foundIn }) =>
      foundIn === "AsyncIter" ? !onIter.includes(name) : owners.includes(foundIn),
    )
    .filter(({ name }) => !WITHOUT_PAGE.includes(name));
}

/** Whether the declaration that a page is about has no form on `Iter`. */
export function isAsyncOnly({ foundIn }: Declaration): boolean {
  return foundIn === "AsyncIter";
}
