import { GroupingMap } from "../../../iter/consumers/grouping-map.ts";
import { Iter } from "../../../iter/index.ts";
import { compile } from "../../../snippets/compile.ts";
import { evaluate, type Host } from "../../../snippets/evaluate.ts";
import { toProgram } from "../../../snippets/program.ts";
import { type WrittenCall, writtenCalls } from "../calls.ts";

const MARKER = "__calling";
/** Some engines quote the code in an error's message. */
const QUOTED_MARKER = new RegExp(`(?:, )?\\.\\.\\.${MARKER}\\(\\d+\\)`, "g");

/** Ends each call's arguments with an empty spread, which is the last thing to run before the call. */
function marked(code: string, calls: WrittenCall[]): string {
  return [...calls.entries()]
    .sort(([, a], [, b]) => b.end - a.end)
    .reduce((text, [index, { end, isEmpty }]) => {
      const marker = `${isEmpty ? "" : ", "}...${MARKER}(${index})`;
      return text.slice(0, end) + marker + text.slice(end);
    }, code);
}

/** The parser that finds the calls forgives mistakes, so marking may spoil code that is unusual. */
function compileMarked(code: string, calls: WrittenCall[]): string | undefined {
  try {
    const opening = `"use strict";const ${MARKER} = require("${MARKER}");`;
    const compiled = opening + compile(marked(code, calls));
    return toProgram(compiled) instanceof Error ? undefined : compiled;
  } catch {
    return undefined;
  }
}

/** A snippet that tells, as it runs, which of its written calls is being made. */
export class Script {
  readonly calls: WrittenCall[];
  readonly compiled: string;
  #current: WrittenCall | undefined;

  /** It throws what `compile` does. */
  constructor(code: string) {
    this.calls = writtenCalls(code).filter(
      ({ name }) => name in Iter.prototype || name in GroupingMap.prototype,
    );
    this.compiled = compileMarked(code, this.calls) ?? compile(code);
  }

  /** The call of `name` that is starting, unless a loop or the library makes it. */
  current(name: string): WrittenCall | undefined {
    return this.#current?.name === name ? this.#current : undefined;
  }

  /** Says that the current call has been made, so that no later one passes for it. */
  moveOn(): void {
    this.#current = undefined;
  }

  run(host: Host): Promise<void> {
    const mark = (index: number): [] => {
      this.#current = this.calls[index];
      return [];
    };
    this.moveOn();
    return evaluate(this.compiled, {
      require: (specifier) => (specifier === MARKER ? mark : host.require(specifier)),
      report: (event) => host.report({ ...event, text: event.text.replace(QUOTED_MARKER, "") }),
    });
  }
}
