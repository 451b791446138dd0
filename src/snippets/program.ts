import { RESOURCES_CLASS } from "./using/resources.ts";

/** Compiled code as a function, which takes a value for each of `PARAMETERS`. */
export type Program = (...values: unknown[]) => Promise<unknown>;

const PARAMETERS = ["require", "exports", "console", RESOURCES_CLASS];
const SOURCE_URL = "\n//# sourceURL=snippet.ts";
/** The language fixes the text that a constructed function is wrapped in: two lines come first. */
const HEADER_LINES = 2;
/** A timer's script has the worker's own address, so its lines start beyond all of the worker's. */
const BLANK_LINES = 100_000;
const HANDOVER = "__program";

const AsyncFunction = (async () => {}).constructor as new (...parts: string[]) => Program;
/** Taken now, because the sandbox replaces it with one that refuses text. */
const startTimer = setTimeout as (handler: string | (() => void)) => unknown;

const loadedAsScripts = new Map<string, Program>();

/** The line of the reader's code that an error came from, if its stack says. */
export function lineIn(error: unknown): number | undefined {
  const stack = error instanceof Error ? (error.stack ?? "") : "";
  if (loadedAsScripts.size > 0) {
    const lines = Array.from(stack.matchAll(/:(\d+):\d+$/gm), ([, n]) => Number(n) - BLANK_LINES);
    return lines.find((line) => line > 0);
  }
  const line = /snippet\.ts:(\d+)/.exec(stack)?.[1];
  return line === undefined ? undefined : Number(line) - HEADER_LINES;
}

/** The function for some code, or the error with which the engine refused it. */
export function toProgram(compiled: string): Program | Error {
  try {
    return loadedAsScripts.get(compiled) ?? new AsyncFunction(...PARAMETERS, compiled + SOURCE_URL);
  } catch (error) {
    return error as Error;
  }
}

/**
 * Await this before `evaluate` in a worker. WebKit gives a constructed function no address, so its
 * stack frames have no lines, and what it throws later reaches the `error` event as `null`. Text
 * given to a timer does get an address, and needs nothing more from a content security policy.
 */
export async function prepareProgram(compiled: string): Promise<void> {
  const probe = await new AsyncFunction(`return new Error()${SOURCE_URL}`)();
  if (lineIn(probe) !== undefined || toProgram(compiled) instanceof Error) return;

  const definition = `${HANDOVER} = async function (${PARAMETERS.join()}) {${compiled}\n}`;
  startTimer("\n".repeat(BLANK_LINES) + definition);
  await new Promise<void>((resolve) => startTimer(resolve));
  const program = Reflect.get(globalThis, HANDOVER) as Program | undefined;
  Reflect.deleteProperty(globalThis, HANDOVER);
  if (program) loadedAsScripts.set(compiled, program);
}
