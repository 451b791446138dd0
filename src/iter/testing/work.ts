import { Session } from "node:inspector/promises";
import { setFlagsFromString } from "node:v8";

/** The array methods that go over a whole array, out of the sight of coverage counters. */
const SCANS = [
  "concat",
  "includes",
  "indexOf",
  "lastIndexOf",
  "shift",
  "slice",
  "splice",
  "unshift",
];

async function countScanned(run: () => unknown): Promise<number> {
  const prototype: any = Array.prototype;
  const originals = Object.fromEntries(SCANS.map((name) => [name, prototype[name]]));
  let scanned = 0;
  for (const name of SCANS) {
    prototype[name] = function (this: unknown[], ...args: unknown[]) {
      scanned += this.length;
      return originals[name].apply(this, args);
    };
  }
  try {
    await run();
  } finally {
    Object.assign(prototype, originals);
  }
  return scanned;
}

/** About how many blocks one comparison runs in the library's own natural order. */
const BLOCKS_IN_A_COMPARISON = 5;

/** A typed array sorts numbers with no comparator to count, so it is charged for the comparisons. */
async function countNativeSorts(run: () => Promise<number>): Promise<number> {
  const prototype: any = Float64Array.prototype;
  const { sort } = prototype;
  let comparisons = 0;
  prototype.sort = function (compare = (a: number, b: number) => a - b) {
    return sort.call(this, (a: number, b: number) => (comparisons++, compare(a, b)));
  };
  try {
    return (await run()) + comparisons * BLOCKS_IN_A_COMPARISON;
  } finally {
    delete prototype.sort;
  }
}

/** Measures work without a clock: the library's blocks that ran, plus the array items scanned. */
export async function countWork(run: () => unknown): Promise<number> {
  await session.post("Profiler.takePreciseCoverage");
  const scanned = await countNativeSorts(() => countScanned(run));
  const { result } = await session.post("Profiler.takePreciseCoverage");
  return result
    .filter(({ url }) => /\/iter\/(?!testing\/)/.test(url))
    .flatMap(({ functions }) => functions.flatMap(({ ranges }) => ranges))
    .reduce((total, { count }) => total + count, scanned);
}

// Optimised code does not count the calls that it makes, so a count would depend on when it was ready.
setFlagsFromString("--no-opt");
setFlagsFromString("--no-maglev");

// V8 counts only in functions that it compiles from here on, so this runs at import.
const session = new Session();
session.connect();
await session.post("Profiler.enable");
await session.post("Profiler.startPreciseCoverage", { callCount: true, detailed: true });
