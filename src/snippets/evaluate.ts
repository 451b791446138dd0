import { printLine, printValue } from "./print.ts";
import { lineIn, toProgram } from "./program.ts";
import { Resources } from "./using/resources.ts";

/** Something that a snippet did. `line` counts from 1 within the snippet, where it is known. */
export interface RunEvent {
  kind: "print" | "throw";
  text: string;
  line: number | undefined;
}

export interface Host {
  require: (specifier: string) => unknown;
  report: (event: RunEvent) => void;
}

export function throwEvent(error: unknown): RunEvent {
  return { kind: "throw", text: printValue(error), line: lineIn(error) };
}

/** An engine gives no line for a syntax error, so this finds the fewest lines that cause it. */
function lineOfRefusal(compiled: string, { message }: Error): number {
  const lines = compiled.split("\n");
  let [low, high] = [1, lines.length];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    const result = toProgram(lines.slice(0, middle).join("\n"));
    if (result instanceof Error && result.message === message) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Runs the output of `compile`, reporting what it prints and what it throws. */
export async function evaluate(compiled: string, host: Host): Promise<void> {
  const log = (...values: unknown[]): void => {
    host.report({ kind: "print", text: printLine(values), line: lineIn(new Error()) });
  };
  const snippetConsole = { ...console, log, info: log, warn: log, error: log, debug: log };
  // The snippet's own frame can be far below an error thrown deep in a chain.
  Error.stackTraceLimit = 100;
  const program = toProgram(compiled);
  if (program instanceof Error) {
    host.report({ ...throwEvent(program), line: lineOfRefusal(compiled, program) });
    return;
  }
  try {
    await program(host.require, {}, snippetConsole, Resources);
  } catch (error) {
    host.report(throwEvent(error));
  }
}
