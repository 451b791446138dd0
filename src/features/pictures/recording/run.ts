import type { RunEvent } from "../../../snippets/evaluate.ts";
import type { Ending } from "../model.ts";
import { Journal, type Limits } from "./journal.ts";
import type { StageLog } from "./log.ts";
import { type Method, patchMethods } from "./patch.ts";
import type { Script } from "./script.ts";
import { type Treatment, WatchedCall } from "./watch-call.ts";

/** Which calls to record: the first of any of `methods`, and those chained on to it. */
export interface Subject {
  script: Script;
  /** Runs the script once, in such a way that it does the same every time. */
  execute: (report: (event: RunEvent) => void) => Promise<unknown>;
  methods: string[];
  mostStages: number;
  /** A later call to start at: the one that follows `after` others of that method. */
  start?: { method: string; after: number };
  limits: Limits;
  /**
   * A page's snippet shares the library with the whole build, and is known to end. A reader's code
   * has a worker to itself, so it can be watched past an `await`, but any part of it may be endless.
   */
  author: "page" | "reader";
}

export interface Run {
  stages: StageLog[];
  printed: RunEvent[];
  ending: Ending;
  /** How many events it had. */
  length: number;
}

/** A further run, to compare with the plain one. The treatment is for one stage only. */
interface Trial {
  plain: Run;
  stage: number;
  treatment: Treatment;
}

export async function runWatched(subject: Subject, trial?: Trial): Promise<Run> {
  const { script, start, author } = subject;
  // What a trial makes of its chain must not reach the code after it, which it could send astray.
  const haltAt = trial?.plain.length ?? (author === "reader" ? Infinity : undefined);
  const journal = new Journal(subject.limits, haltAt);
  const calls: WatchedCall[] = [];
  const printed: RunEvent[] = [];
  let [passed, busy] = [0, false];
  let latest: unknown;

  const starts = (name: string): boolean =>
    !start || (name === start.method && passed++ === start.after);
  const wrap = (name: string, real: Method): Method =>
    function (...args) {
      const continues = calls.length === 0 ? starts(name) : this === latest;
      if (busy || !continues || calls.length >= subject.mostStages) return real.apply(this, args);
      const treatment = calls.length === trial?.stage ? trial.treatment : "none";
      const call = new WatchedCall(name, { treatment, journal, script, isFirst: !calls.length });
      calls.push(call);
      busy = true;
      try {
        return (latest = call.run(real, this, args));
      } finally {
        busy = false;
      }
    };

  const restore = patchMethods(subject.methods, wrap);
  let running: Promise<unknown>;
  try {
    running = subject.execute((event) => printed.push(event));
    if (author === "reader") await running;
  } finally {
    restore();
  }
  await running;

  const printedByRun = [...printed];
  journal.isOver = true;
  for (const call of calls) {
    if (trial) call.inspectHeld();
    else
      call.inspectLeftovers(journal.ending === "cut" ? "none" : author === "page" ? "all" : "safe");
  }
  const stages = calls.map(({ log }) => log);
  return { stages, printed: printedByRun, ending: journal.ending, length: journal.time };
}
