import ts from "typescript";
import { type Callable, type NamedTypes, onOneLine } from "./syntax.ts";

/** Types that say less by name than their short definitions do. */
const SPELT_OUT = ["Comparator", "FoldStep", "Maybe", "Ordering", "Pattern", "Position", "Ref"];

/** What each type parameter in scope is written as. */
type Scope = ReadonlyMap<string, string>;

function arrayOf(item: string): string {
  return item.includes(" | ") ? `(${item})[]` : `${item}[]`;
}

/** The type of the items in a sequence whose type is already plain. */
function itemOf(sequence: string): string | undefined {
  return (/Iterable<(\w+)>$/.exec(sequence) ?? /^\(?(.+?)\)?\[\]$/.exec(sequence))?.[1];
}

/** The plain form of each helper type, from its plain arguments. `item` names an unstated one. */
function helpers(item: string): Partial<Record<string, (...args: string[]) => string>> {
  const iterable = (of = item): string => `Iterable<${of}>`;
  const items = (sequence = ""): string => itemOf(sequence) ?? item;
  return {
    Iter: (of) => `Iter<${of}>`,
    Peekable: (of) => `Peekable<${of}>`,
    Needs: (of) => `Iter<${of}>`,
    Truthy: () => "boolean",
    IntoIterator: iterable,
    Nested: iterable,
    // Saying a long item type twice would hide the rest of the signature.
    IntoAsyncIterator: (of = item) =>
      of === item ? `AsyncIterable<${of}> | ${iterable(of)}` : `AsyncIterable<${of}>`,
    ItemOf: items,
    AsyncItemOf: items,
    ValueOf: () => "V",
    Tuple: arrayOf,
    Piped: (result) => `Iter<${item}> | ${result}`,
    ClassTarget: (of, built) => `new (items: ${arrayOf(of)}) => ${built}`,
    ReadonlyMap: (key, value) => `Map<${key}, ${value}>`,
    ReadonlySet: (of) => `Set<${of}>`,
  };
}

/**
 * Makes a function that writes the types of one overload as a JavaScript programmer would: with no
 * abilities, and with ordinary types in place of those that only steer the compiler.
 */
export function plainTypes(overload: Callable, named: NamedTypes): (type: ts.Node) => string {
  // On a method, `T` is taken by the iterator's own items.
  const item = ts.isMethodDeclaration(overload) ? "U" : "T";
  const plainHelpers = helpers(item);

  function spellOut(name: string, args: string[]): string | undefined {
    const definition = named.get(name);
    if (!definition || !SPELT_OUT.includes(name)) return undefined;
    // `Comparator<T>` leaves out its second argument, which is then its first.
    const scope = new Map(
      definition.typeParameters?.map((each, index) => [
        each.name.text,
        args[index] ?? args[0] ?? "",
      ]),
    );
    if (ts.isTypeAliasDeclaration(definition)) return write(definition.type, scope);
    return `{ ${definition.members.map((member) => write(member, scope)).join(" ")} }`;
  }

  function withChildren(node: ts.Node, scope: Scope): string {
    const { text } = node.getSourceFile();
    let written = "";
    let copied = node.getStart();
    node.forEachChild((child) => {
      written += text.slice(copied, child.getStart()) + write(child, scope);
      copied = child.end;
    });
    return written + text.slice(copied, node.end);
  }

  function write(node: ts.Node, scope: Scope): string {
    if (ts.isTypeReferenceNode(node)) {
      const name = node.typeName.getText();
      const args = node.typeArguments?.map((each) => write(each, scope)) ?? [];
      const plain = scope.get(name) ?? plainHelpers[name]?.(...args) ?? spellOut(name, args);
      if (plain !== undefined) return plain;
    }
    if (ts.isThisTypeNode(node)) return "Iter<T>";
    // `readonly` and `& object` only widen or narrow what the compiler accepts.
    if (ts.isTypeOperatorNode(node)) return write(node.type, scope);
    if (ts.isIntersectionTypeNode(node)) return write(node.types[0] ?? node, scope);
    // The library maps and indexes only lists.
    if (ts.isMappedTypeNode(node) && node.type) return arrayOf(write(node.type, scope));
    if (ts.isIndexedAccessTypeNode(node)) return itemOf(write(node.objectType, scope)) ?? item;
    if (ts.isArrayTypeNode(node)) return arrayOf(write(node.elementType, scope));
    return withChildren(node, scope);
  }

  /** A type parameter that only remembers which number or sequence was passed is written as that. */
  function standIn(constraint: ts.TypeNode): string | undefined {
    // Of `[A, ...A[]] | A[]`, the last is the general one.
    const general = ts.isUnionTypeNode(constraint) ? constraint.types.at(-1) : constraint;
    const plain = write(general ?? constraint, new Map());
    if (plain === "object") return "Record<string, V>";
    if (plain === "unknown[]") return arrayOf(item);
    return plain === "number" || plain.includes("Iterable<") ? plain : undefined;
  }

  const scope = new Map<string, string>();
  for (const { name, constraint } of overload.typeParameters ?? []) {
    const plain = constraint && standIn(constraint);
    if (plain) scope.set(name.text, plain);
  }
  return (type) => onOneLine(write(type, scope));
}
