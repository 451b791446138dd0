import { err, ok } from "iterwise";
import { asList, descending, double, even, halfIfEven, okIfEven, parity } from "../callbacks.ts";
import { appendDigit, byParity, negate, sameParity } from "../callbacks.ts";
import { fullSlices, leading, runs, slices, sortedByKey, times } from "../models.ts";
import { callback, count, plain, random, size } from "../parameters.ts";
import { adapter, FROM_BACK, loan } from "../row.ts";

const ITEMS = [2, 4, 4, 1, 3];
const THREE = { sample: { items: [2, 4, 1] } };
const same = (xs) => xs;
const sum = (xs) => xs.reduce((a, b) => a + b, 0);
const totalUpToTen = (state, n) => ((state.value += n) > 10 ? null : state.value);

/** Which of several equal keys a heap keeps is not promised, so these keys never tie. */
const key = callback(negate);

const RESULTS = { item: okIfEven, sample: { items: [2, 1, 4] } };
const overValues = (xs, f) =>
  xs.flatMap((x) => (x.ok ? f(x.value).map((value) => ok(value)) : [x]));

/** Takes a number, and then the even ones after it. */
function withEvens(it) {
  const { value, done } = it.next();
  return done ? null : [value, ...it.peekingTakeWhile(even)];
}

async function withEvensAsync(it) {
  const { value, done } = await it.next();
  return done ? null : [value, ...(await it.peekingTakeWhile(even).collect())];
}

async function* doubledAsync(items) {
  for await (const item of items) yield double(item);
}

function* doubled(items) {
  for (const item of items) yield double(item);
}

function between(xs, isSeparator) {
  const cuts = [-1, ...[...xs.keys()].filter((i) => isSeparator(xs[i])), xs.length];
  return fullSlices(cuts, 2, 1).map(([from, to]) => xs.slice(from + 1, to));
}

function dealt(xs, n) {
  const start = (part) => part * Math.floor(xs.length / n) + Math.min(part, xs.length % n);
  return times(n, (part) => xs.slice(start(part), start(part + 1)));
}

function positionOf(index: number, length: number) {
  if (index === 0) return length === 1 ? "only" : "first";
  return index === length - 1 ? "last" : "middle";
}

/** Adapters that change, group, reorder or watch items. */
export const transforming = {
  enumerate: adapter(
    {},
    [
      [0, 2],
      [1, 4],
      [2, 1],
    ],
    (xs) => [...xs.entries()],
    THREE,
  ),
  map: adapter({ f: callback(double) }, [4, 8, 8, 2, 6], (xs, f) => xs.map(f)),
  flatten: adapter({}, [2, 3, 4, 4, 1], (xs) => xs.flat(), { item: asList, time: "nested" }),
  copied: adapter({}, ITEMS, same, { time: "contents" }),
  cloned: adapter({}, ITEMS, same, { time: "contents" }),
  flatMap: adapter({ f: callback(asList) }, [2, 3, 4, 4, 1], (xs, f) => xs.flatMap(f), {
    time: "nested",
  }),
  filterMap: adapter({ f: callback(halfIfEven) }, [1, 2, 2], (xs, f) => xs.filter(even).map(f)),
  mapWhile: adapter({ f: callback(halfIfEven) }, [1, 2, 2], (xs, f) =>
    xs.slice(0, leading(xs, even)).map(f),
  ),
  scan: adapter({ init: plain(() => 0), f: callback(totalUpToTen) }, [2, 6, 10], (xs) =>
    xs.map((_, i) => sum(xs.slice(0, i + 1))).filter((total) => total <= 10),
  ),
  withPosition: adapter(
    {},
    [
      ["first", 2],
      ["middle", 4],
      ["last", 1],
    ],
    (xs) => xs.map((x, i) => [positionOf(i, xs.length), x]),
    THREE,
  ),
  positions: adapter({ predicate: callback(even) }, [0, 1, 2], (xs, p) =>
    [...xs.keys()].filter((i) => p(xs[i])),
  ),

  arrayChunks: adapter(
    { size },
    [
      [2, 4],
      [4, 1],
    ],
    (xs, n) => fullSlices(xs, n, n),
  ),
  mapWindows: adapter(
    { size, f: callback((w) => w.reduce(appendDigit)) },
    [24, 44, 41, 13],
    (xs, n, f) => fullSlices(xs, n, 1).map(f),
    { time: "windows" },
  ),
  chunks: adapter({ size }, [[2, 4], [4, 1], [3]], (xs, n) => slices(xs, n, n)),
  windows: adapter(
    { size },
    [
      [2, 4],
      [4, 1],
    ],
    (xs, n) => fullSlices(xs, n, 1),
    { ...THREE, time: "windows" },
  ),
  chunkBy: adapter(
    { key: callback(parity) },
    [
      [0, [2, 4, 4]],
      [1, [1, 3]],
    ],
    (xs, f) => runs(xs, sameParity).map((run) => [f(run[0]), run]),
  ),
  dedupWithCount: adapter(
    {},
    [
      [2, 4],
      [1, 1],
    ],
    (xs) => runs(xs, Object.is).map((run) => [run.length, run[0]]),
    { sample: { items: [4, 4, 1] } },
  ),
  coalesce: adapter(
    { merge: callback((a, b) => (sameParity(a, b) ? a + 2 * b : null)) },
    [18, 7],
    (xs) => runs(xs, sameParity).map((run) => 2 * sum(run) - run[0]),
  ),

  rev: adapter({}, [3, 1, 4, 4, 2], (xs) => xs.toReversed(), FROM_BACK),
  sorted: adapter({}, [1, 2, 3, 4, 4], (xs) => sortedByKey(xs), { time: "sort" }),
  sortedBy: adapter(
    { compare: callback((a, b) => byParity(b, a)) },
    [1, 3, 2, 4, 4],
    (xs, f) => xs.toSorted(f),
    { time: "sort" },
  ),
  sortedByKey: adapter({ key: callback((n) => n % 3) }, [3, 4, 4, 1, 2], sortedByKey, {
    time: "sort",
  }),
  kSmallest: adapter({ k: count }, [1, 2], (xs, k) => sortedByKey(xs).slice(0, k), {
    time: "heap",
  }),
  kSmallestByKey: adapter({ k: count, key }, [4, 4], (xs, k, f) => sortedByKey(xs, f).slice(0, k), {
    time: "heap",
  }),
  kLargest: adapter({ k: count }, [4, 4], (xs, k) => xs.toSorted(descending).slice(0, k), {
    time: "heap",
  }),
  kLargestByKey: adapter(
    { k: count, key },
    [1, 2],
    (xs, k, f) => sortedByKey(xs, f).reverse().slice(0, k),
    { time: "heap" },
  ),

  inspect: adapter({ f: callback(double) }, ITEMS, same),
  peekable: adapter({}, ITEMS, same),
  byRef: loan({}, ITEMS, same),
  tee: adapter({}, ITEMS, same, {
    settle([kept, spare]) {
      spare.return();
      return kept;
    },
  }),

  mapOk: adapter(
    { f: callback(double) },
    [ok(4), err(1), ok(8)],
    (xs, f) => overValues(xs, (n) => [f(n)]),
    RESULTS,
  ),
  filterMapOk: adapter(
    { f: callback((n) => (n > 2 ? n - 4 : null)) },
    [err(1), ok(0)],
    (xs) => overValues(xs, (n) => (n > 2 ? [n - 4] : [])),
    RESULTS,
  ),
  flattenOk: adapter({}, [ok(2), ok(3), err(1), ok(4)], (xs) => overValues(xs, same), {
    ...RESULTS,
    item: (n) => (even(n) ? ok(asList(n)) : err(n)),
    time: "nested",
  }),

  circularWindows: adapter(
    { size },
    [
      [2, 4],
      [4, 1],
      [1, 2],
    ],
    (xs, n) => xs.map((_, i) => times(n, (j) => xs[(i + j) % xs.length])),
    { ...THREE, time: "windows" },
  ),
  divide: adapter(
    { n: size },
    [
      [2, 4, 4],
      [1, 3],
    ],
    dealt,
  ),
  splitOn: adapter({ isSeparator: callback((n) => n === 4) }, [[2], [], [1, 3]], between),
  dedupByWithCount: adapter(
    { same: callback(sameParity) },
    [
      [3, 2],
      [2, 1],
    ],
    (xs, f) => runs(xs, f).map((run) => [run.length, run[0]]),
  ),
  batching: adapter(
    { f: { ...callback(withEvens), forAsync: withEvensAsync } },
    [[2, 4, 4], [1], [3]],
    (xs) => runs(xs, (_, x) => even(x)),
  ),

  kSmallestBy: adapter(
    { k: count, compare: callback(descending) },
    [4, 4],
    (xs, k, f) => xs.toSorted(f).slice(0, k),
    { time: "heap" },
  ),
  kLargestBy: adapter(
    { k: count, compare: callback(descending) },
    [1, 2],
    (xs, k, f) => xs.toSorted(f).reverse().slice(0, k),
    { time: "heap" },
  ),
  shuffled: adapter({ random }, ITEMS, same),

  pipe: adapter(
    { f: { ...callback(doubled), code: "function* () {}", forAsync: doubledAsync } },
    [4, 8, 8, 2, 6],
    (xs) => xs.map(double),
  ),
};
