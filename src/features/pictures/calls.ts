import { parser } from "@lezer/javascript";

export interface WrittenCall {
  name: string;
  /** On one line, without the receiver: `take(3)`. */
  text: string;
  line: number;
  /** Where a further argument would go, and whether it would be the first. */
  end: number;
  isEmpty: boolean;
}

type SyntaxNode = ReturnType<typeof parser.parse>["topNode"];

// A reader's chain is recorded in the browser, where TypeScript's own parser is too large a download.
const typeScript = parser.configure({ dialect: "ts" });

const FUNCTION = /^(?:ArrowFunction|Function(?:Declaration|Expression)|MethodDeclaration)$/;
const NO_ARGUMENT = /^[(),]$|Comment$/;

function depthOf({ name, parent }: SyntaxNode): number {
  return Number(FUNCTION.test(name)) + (parent ? depthOf(parent) : 0);
}

/** Where each argument starts and ends. A spread is two nodes, so this goes by the commas. */
function argumentsIn(list: SyntaxNode): { from: number; to: number }[] {
  const spans: { from: number; to: number }[] = [];
  let current: { from: number; to: number } | undefined;
  for (let node = list.firstChild; node; node = node.nextSibling) {
    if (node.name === ",") current = undefined;
    if (NO_ARGUMENT.test(node.name)) continue;
    if (current) current.to = node.to;
    else spans.push((current = { from: node.from, to: node.to }));
  }
  return spans;
}

function methodNameIn(call: SyntaxNode): SyntaxNode | undefined {
  let callee = call.firstChild;
  if (callee?.name === "InstantiationExpression") callee = callee.firstChild;
  const last = callee?.name === "MemberExpression" ? callee.lastChild : undefined;
  return last?.name === "PropertyName" ? last : undefined;
}

/** The method calls in a snippet, in the order written. Those within functions come last. */
export function writtenCalls(code: string): WrittenCall[] {
  const calls: { name: SyntaxNode; list: SyntaxNode; depth: number }[] = [];
  // Joined into one line, a comment would seem to run on over the code after it.
  let uncommented = code;
  typeScript.parse(code).iterate({
    enter({ node, from, to }) {
      if (node.name === "LineComment") {
        uncommented = uncommented.slice(0, from) + " ".repeat(to - from) + uncommented.slice(to);
      }
      const name = node.name === "CallExpression" && methodNameIn(node);
      const list = name && node.getChild("ArgList");
      if (list) calls.push({ name, list, depth: depthOf(node) });
    },
  });

  calls.sort((a, b) => a.depth - b.depth || a.name.from - b.name.from);
  return calls.map(({ name: { from, to }, list }) => {
    const [name, spans] = [code.slice(from, to), argumentsIn(list)];
    const args = spans.map((span) => uncommented.slice(span.from, span.to));
    return {
      name,
      text: `${name}(${args.join(", ").replace(/\s+/g, (gap) => (gap.includes("\n") ? " " : gap))})`,
      line: code.slice(0, from).split("\n").length,
      end: spans.at(-1)?.to ?? list.from + 1,
      isEmpty: spans.length === 0,
    };
  });
}
