import * as library from "iterwise";
import { type Parameter, SAMPLE } from "../parameters.ts";
import { rig, type Setup } from "../rig.ts";
import type { Row } from "../row.ts";
import { TABLE } from "../table/index.ts";
import { OUTSIDE } from "../table/outside.ts";
import type { TimeClass } from "../time.ts";

/** A method of either table, ready to be called. */
export interface Subject {
  name: string;
  /** Its row, if it is in the main table. */
  row: Row | undefined;
  parameters: [name: string, parameter: Parameter][];
  time: TimeClass;
  /** A fresh receiver and sample arguments. */
  setUp: (setup?: Setup) => { it: any; args: any[] };
}

/** A row that states no time is linear. Its parameters say in what. */
function timeOf({ time, kind, parameters }: Row): TimeClass {
  if (time) return time;
  if (kind === "constructor") return "text" in parameters ? "text" : "linear";
  return "other" in parameters ? "both" : "linear";
}

export function subjectNamed(name: string): Subject {
  const [row, outside] = [TABLE[name], OUTSIDE[name]];
  const parameters = Object.entries((row ?? outside)?.parameters ?? {});
  if (row) {
    const setUp = (setup?: Setup) => rig(name, undefined, setup);
    return { name, row, parameters, time: timeOf(row), setUp };
  }
  if (!outside) throw new Error(`${name} has no row in src/iter/testing/table/. Add one.`);
  const setUp = () => ({ it: outside.on(), args: parameters.map(([, { pick }]) => pick(SAMPLE)) });
  return { name, row, parameters, time: outside.time, setUp };
}

export const SUBJECT_NAMES = [...Object.keys(TABLE), ...Object.keys(OUTSIDE)];

export const isIterator = (value: unknown): boolean =>
  value instanceof library.Iter || value instanceof library.AsyncIter;
