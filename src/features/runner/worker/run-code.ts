import * as compiledLibrary from "../../../iter/compiled/index.ts";
import * as library from "../../../iter/index.ts";
import { compile } from "../../../snippets/compile.ts";
import { evaluate, type RunEvent } from "../../../snippets/evaluate.ts";
import { prepareProgram } from "../../../snippets/program.ts";

/** Compiled imports are plain property reads, which would give `undefined` for a misspelt name. */
function strictModule(specifier: string, exports: object): object {
  // Minifying renames functions, and a printed function shows its name.
  for (const [name, value] of Object.entries(exports)) {
    Object.defineProperty(value, "name", { value: name });
  }
  return new Proxy(Object.defineProperty({ ...exports }, "__esModule", { value: true }), {
    get(exported, name): unknown {
      // `await import(…)` asks for `then`.
      if (typeof name === "symbol" || name === "then" || name in exported) {
        return Reflect.get(exported, name);
      }
      throw new SyntaxError(`"${specifier}" has no export named ${name}.`);
    },
  });
}

const MODULES = new Map([
  ["iterwise", strictModule("iterwise", library)],
  ["iterwise/compiled", strictModule("iterwise/compiled", compiledLibrary)],
]);

export function importModule(specifier: string): unknown {
  const module = MODULES.get(specifier);
  if (module) return module;
  throw new Error(
    `Cannot import "${specifier}": the browser has only "iterwise" and "iterwise/compiled".`,
  );
}

/** Sucrase puts the place in `loc`, and again at the end of the message. */
export function syntaxErrorEvent(error: unknown): RunEvent {
  const { message, loc } = error as Error & { loc?: { line: number } };
  const text = `SyntaxError: ${message.replace(/ \(\d+:\d+\)$/, "")}`;
  return { kind: "throw", text, line: loc?.line };
}

/** The engine quotes compiled code in its messages, where `iter(…)` is `_iterwise.iter.call(…)`. */
export function asWritten(event: RunEvent): RunEvent {
  if (event.kind === "print") return event;
  const text = event.text
    .replace(/\b_iterwise\d*\.(\w+)\.call\(void 0, ?/g, "$1(")
    .replace(/\b_iterwise\d*\.(\w+)(?:\.call)?/g, "$1");
  return { ...event, text };
}

/** Compiles and runs a reader's code. Whatever goes wrong is reported, not thrown. */
export async function runCode(code: string, report: (event: RunEvent) => void): Promise<void> {
  let compiled: string;
  try {
    compiled = compile(code);
  } catch (error) {
    report(syntaxErrorEvent(error));
    return;
  }
  await prepareProgram(compiled);
  await evaluate(compiled, { require: importModule, report: (event) => report(asWritten(event)) });
}
