/** The process that one snippet runs in. It is bundled with the library, to start quickly. */
import { openSync, readFileSync, writeSync } from "node:fs";
import { resolve } from "node:path";
import * as compiledLibrary from "../../iter/compiled/index.ts";
import * as library from "../../iter/index.ts";
import * as nodeLibrary from "../../iter/node/index.ts";
import { evaluate, type RunEvent, throwEvent } from "../../snippets/evaluate.ts";

const [runtime = "", , programFile = "", eventFile = "", ...args] = process.argv;
const events = openSync(eventFile, "a");
const modules: Record<string, unknown> = {
  iterwise: library,
  "iterwise/compiled": compiledLibrary,
  "iterwise/node": nodeLibrary,
};

const MOST_EVENTS = 200;
let reported = 0;

function report(event: RunEvent): void {
  if (reported++ < MOST_EVENTS) writeSync(events, `${JSON.stringify(event)}\n`);
  // An exception ends a real program, open servers and timers notwithstanding.
  if (event.kind === "throw") process.exit(0);
}

process.argv = [runtime, resolve("example.ts"), ...args];
process.on("uncaughtException", (error) => report(throwEvent(error)));
void evaluate(readFileSync(programFile, "utf8"), {
  require: (specifier) => modules[specifier] ?? process.getBuiltinModule(specifier),
  report,
});
