import * as library from "../iter/index.ts";
import { compile } from "../snippets/compile.ts";
import { evaluate, type RunEvent } from "../snippets/evaluate.ts";

/** Prints the value of an expression over the library, at build time. It throws if that does. */
export async function printedValueOf(expression: string): Promise<string> {
  const events: RunEvent[] = [];
  const program = `import { ${Object.keys(library).join(", ")} } from "iterwise";
    console.log([${expression}]);`;
  await evaluate(compile(program), {
    require: () => library,
    report: (event) => events.push(event),
  });
  const last = events.at(-1);
  if (last?.kind !== "print") throw new Error(`${expression} failed: ${last?.text ?? "no result"}`);
  // Printed inside an array so that a string keeps its quotes.
  return last.text.slice(1, -1);
}
