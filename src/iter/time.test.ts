// First, so that the counters are on before the library is compiled.
import "./testing/work.ts";
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { Server, Socket } from "node:net";
import { join } from "node:path";
import * as library from "iterwise";
import * as node from "iterwise/node";
import { afterEach, expect, test, vi } from "vitest";
import { scratchFile, scratchFolder } from "./node/testing/scratch.ts";
import { isIterator, SUBJECT_NAMES, subjectNamed } from "./testing/behaviour/subject.ts";
import { times } from "./testing/models.ts";
import { SAMPLE } from "./testing/parameters.ts";
import { finish } from "./testing/rig.ts";
import { ENDLESS } from "./testing/row.ts";
import { TIME_CLASSES, type TimeClass } from "./testing/time.ts";
import { countWork } from "./testing/work.ts";

// Each page states the time class of its method's row. This holds every row to counted work.

type Size = [items: number, argument: number];
type Shape = (index: number, count: number) => number;

/** A first size, then more items, then a larger argument too. */
const USUAL: Size[] = [
  [64, 8],
  [4096, 8],
  [4096, 64],
];
const FEWER: Size[] = [
  [16, 4],
  [128, 4],
  [128, 16],
];
const SIZES: Partial<Record<TimeClass, Size[]>> = {
  sort: [
    [32, 8],
    [4096, 8],
    [4096, 64],
  ],
  merge: [
    [32, 8],
    [4096, 8],
    [4096, 64],
  ],
  heap: [
    [128, 8],
    [4096, 8],
    [4096, 512],
  ],
  count: [
    [1024, 32],
    [4096, 32],
    [4096, 512],
  ],
  windows: [
    [256, 32],
    [1024, 32],
    [1024, 128],
  ],
  waiting: FEWER,
  pairs: FEWER,
  join: FEWER,
  selections: [
    [7, 3],
    [12, 3],
    [12, 4],
  ],
  product: [
    [6, 2],
    [10, 2],
  ],
  subsets: [
    [6, 2],
    [12, 2],
  ],
};

/** One of these keeps each method from stopping early, or from any other shortcut. */
const SHAPES: Shape[] = [
  (index) => Math.floor(Math.abs(Math.sin(index * index + 1)) * 1e9),
  (index) => index,
  (index, count) => count - index,
  () => 0,
  () => 2,
  () => 5,
];

const numbers = (count: number) => times(count, (index) => index);
const flow = (count: number) => library.asyncIter(numbers(count));

/** Calls for what has no input that `SAMPLE` could make larger. Only what each returns is counted. */
const SCALED: Record<string, (count: number, argument: number) => () => unknown> = {
  range: (count) => () => library.range(0, count),
  rangeInclusive: (count) => () => library.rangeInclusive(1, count),
  drain: (count) => () => library.drain(numbers(count)),
  traverse: (count) => () =>
    library.traverse(0, (n) => [2 * n + 1, 2 * n + 2].filter((child) => child < count)),
  splitn: (count) => () => library.splitn("a,".repeat(count), count, ","),
  rsplitn: (count) => () => library.rsplitn("a,".repeat(count), count, ","),
  // The sample callbacks make most items tie, which leaves a sort little to do.
  sortedBy: (count) => () => library.iter(times(count, SHAPES[0])).sortedBy((a, b) => a - b),
  sortedByKey: (count) => () => library.iter(times(count, SHAPES[0])).sortedByKey(Number),
  descending: (count) => library.descending.bind(null, numbers(count)),

  asyncIter: (count) => () => flow(count),
  asyncLines: (count) => () => library.asyncLines(["a\n".repeat(count)]),
  asyncMerge: (count) => () => library.asyncMerge(flow(count), flow(count)),
  mapConcurrent: (count, limit) => () => flow(count).mapConcurrent(limit, Number),
  mapUnordered: (count, limit) => () => flow(count).mapUnordered(limit, Number),
  forEachConcurrent: (count, limit) => () => flow(count).forEachConcurrent(limit, Number),
  chunksTimeout: (count, size) => () => flow(count).chunksTimeout(size, 600_000),
  throttle(count) {
    // During a real wait, the test runner's own work would be counted too.
    vi.stubGlobal("setTimeout", (wake: () => void) => queueMicrotask(wake));
    return () => flow(count).throttle(1);
  },
  timeout: (count) => () => flow(count).timeout(600_000),
  withSignal: (count) => () => flow(count).withSignal(new AbortController().signal),

  ancestors: (count) => () => node.ancestors("a/".repeat(count)),
  components: (count) => () => node.components("a/".repeat(count)),
  args(count) {
    vi.spyOn(process, "argv", "get").mockReturnValue(times(count, String));
    return node.args;
  },
  vars(count) {
    const variables = Object.fromEntries(times(count, (n) => [`V${n}`, ""]));
    return () => {
      const { env } = process;
      process.env = variables;
      const it = node.vars();
      process.env = env;
      return it;
    };
  },
  readDir(count) {
    const folder = scratchFolder();
    times(count, (n) => fs.writeFileSync(join(folder, String(n)), ""));
    return () => node.readDir(folder);
  },
  readBytes: (count) => node.readBytes.bind(null, scratchFile("a".repeat(count))),
  readLines: (count) => node.readLines.bind(null, scratchFile("a\n".repeat(count))),
  stdinLines: (count) => () => {
    const { readSync } = fs;
    fs.readSync = (_, buffer: any) => Buffer.from("a\n".repeat(count)).copy(buffer);
    syncBuiltinESMExports();
    try {
      return node.stdinLines({ encoding: "utf-8" }).take(count).count();
    } finally {
      fs.readSync = readSync;
      syncBuiltinESMExports();
    }
  },
  incoming: (count) => async () => {
    const server = new Server();
    const connections = node.incoming(server);
    for (let n = 0; n < count; n++) {
      server.emit("connection", new Socket());
      await connections.next();
    }
    await connections.return();
  },
};

afterEach(() => void vi.restoreAllMocks().unstubAllGlobals());

function callFromRow(name: string, [count, argument]: Size, shape: Shape, onPull = () => {}) {
  const { row, parameters } = subjectNamed(name);
  const items = times(count, (index) => shape(index, count));
  const inputs = { ...SAMPLE, items, other: items, n: argument, text: "a b,\n".repeat(count) };
  const args = parameters.map(([, { pick }]) => pick(inputs));
  if (row.kind === "constructor") {
    return () => {
      const it = library[name](...args);
      return row.settle === ENDLESS.settle ? it.take(count) : it;
    };
  }
  // `inspect` takes away an array's shortcuts, such as jumping to an index, but none of its abilities.
  const source = library.iter(items.map(row.item ?? Number)).inspect(onPull);
  const it: any = row.on?.(source) ?? source;
  return () => {
    const result = it[name](...args);
    if (row.settle === ENDLESS.settle) return result.take(count);
    if (row.kind === "step") return undefined;
    return row.settle ? row.settle(result) : result;
  };
}

/** The work of one call and of reading its result, with each value of that result as a unit more. */
async function measure(name: string, size: Size, shape: Shape) {
  const call = SCALED[name]?.(...size) ?? callFromRow(name, size, shape);
  let items: unknown[] = [];
  const blocks = await countWork(async () => {
    const result: any = await call();
    if (isIterator(result)) items = await result.collect();
  });
  const output = items.flat().length;
  return { work: blocks + output, sizes: { items: size[0], argument: size[1], output } };
}

/** Counting blocks is slow, so only a heap, whose work depends on the order, is measured that way. */
async function worstShape(name: string, size: Size): Promise<Shape> {
  if (name in SCALED) return SHAPES[0];
  const costs: number[] = [];
  for (const shape of SHAPES) {
    let pulls = 0;
    finish(callFromRow(name, size, shape, () => void pulls++)());
    const isHeap = subjectNamed(name).time === "heap";
    costs.push(isHeap ? (await measure(name, size, shape)).work : pulls);
  }
  return SHAPES[costs.indexOf(Math.max(...costs))];
}

/**
 * Whether the work grows as a class's formula does. Fixed costs make a small run look dear, so the
 * work may grow somewhat less than the formula, but hardly more.
 */
async function verdict(
  name: string,
  time: TimeClass,
): Promise<"fits" | "grows more" | "grows less"> {
  const sizes = SIZES[time] ?? USUAL;
  const shape = await worstShape(name, sizes[0]);
  const ratios: number[] = [];
  for (const size of sizes) {
    const run = await measure(name, size, shape);
    ratios.push(run.work / TIME_CLASSES[time].work(run.sizes));
  }
  const changes = ratios.slice(1).map((ratio, index) => ratio / ratios[index]);
  if (changes.some((change) => change > 1.2)) return "grows more";
  return changes.every((change) => change > 0.5) ? "fits" : "grows less";
}

test.each(SUBJECT_NAMES)("the work of %s grows as its row says", async (name) => {
  expect(await verdict(name, subjectNamed(name).time)).toBe("fits");
});

test.each<[string, TimeClass]>([
  ["sorted", "linear"],
  ["median", "linear"],
  ["kmerge", "linear"],
  ["map", "sort"],
  ["max", "heap"],
  ["kSmallest", "sort"],
  ["windows", "linear"],
  ["chunks", "windows"],
  ["find", "constant"],
  ["take", "linear"],
  ["skip", "count"],
  ["cartesianProduct", "waiting"],
])("a row that called %s %s would fail", async (name, time) => {
  expect(await verdict(name, time)).not.toBe("fits");
});
