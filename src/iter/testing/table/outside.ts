import { Server } from "node:net";
import * as library from "iterwise";
import * as node from "iterwise/node";
import { callback, optional, type Parameter, plain, size, value } from "../parameters.ts";
import type { TimeClass } from "../time.ts";

/** What is not synchronous iteration over values has no model, and so only these columns. */
export interface OutsideRow {
  /** Makes what it is called on: its module, or an iterator. */
  on: () => any;
  parameters: Record<string, Parameter>;
  time: TimeClass;
}

const refusing = (sample: () => unknown, wrongTypes: unknown[], outOfRange: unknown[] = []) =>
  plain(sample, [
    ...outOfRange.map((bad): Parameter["refuses"][number] => [bad, RangeError, String(bad)]),
    ...wrongTypes.map((bad): Parameter["refuses"][number] => [bad, TypeError, String(bad)]),
  ]);

const ms = refusing(() => 0, ["5", undefined], [-1, NaN, Infinity]);
const task = callback((item) => item);
const signal = refusing(() => new AbortController().signal, [5000, new AbortController()]);
const stream = refusing(() => ["a\n"], [undefined, 7]);
const source = refusing(() => [1], [undefined, 7, {}]);
const path = refusing(() => import.meta.filename, [undefined, 7]);
const folder = { ...path, pick: () => import.meta.dirname };
const server = refusing(() => new Server(), [undefined, 8080]);
const options = optional(
  plain(
    () => ({}),
    [
      ["utf-8", TypeError, '"utf-8"'],
      [{ encodng: "utf-8" }, TypeError, '"encodng"'],
      [{ encoding: "utf-9" }, RangeError, '"utf-9"'],
      [{ maxLineLength: 0 }, RangeError, "0"],
      [{ splitOnCR: "yes" }, TypeError, '"yes"'],
    ],
  ),
);

const rowOn =
  (on: () => unknown, usual: TimeClass) =>
  (parameters: OutsideRow["parameters"], time = usual): OutsideRow => ({ on, parameters, time });

const core = rowOn(() => library, "waiting");
const inNode = rowOn(() => node, "linear");
const paced = rowOn(() => library.asyncIter([1, 2]), "waiting");

/** The rows of `iterwise/node`, of what only `AsyncIter` has, and of `descending`. */
export const OUTSIDE: Record<string, OutsideRow> = {
  descending: core({ key: value }, "constant"),
  asyncIter: core({ source }),
  asyncLines: core({ stream, options }),
  asyncMerge: core({ "sources[0]": source }),

  mapConcurrent: paced({ limit: size, f: task }),
  mapUnordered: paced({ limit: size, f: task }),
  forEachConcurrent: paced({ limit: size, f: task }),
  chunksTimeout: paced({ size, ms }),
  throttle: paced({ ms }),
  timeout: paced({ ms: { ...ms, pick: () => 60_000 } }),
  withSignal: paced({ signal }),

  ancestors: inNode({ path }),
  components: inNode({ path }),
  args: inNode({}),
  vars: inNode({}),
  readDir: inNode({ path: folder }),
  readBytes: inNode({ path }),
  readLines: inNode({ path, options }, "text"),
  stdinLines: inNode({ options }, "waiting"),
  incoming: inNode({ server }, "waiting"),
};
