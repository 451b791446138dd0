import { ascending, asList, descending, parity } from "../callbacks.ts";
import { merged, neighboursAre, product, selections, times } from "../models.ts";
import { callback, count, optional, other, sequence } from "../parameters.ts";
import { adapter } from "../row.ts";

const asLong = sequence(({ items }) => items.map((_, index) => index));
const FEW = { explodes: true, sample: { items: [2, 4, 1] } };
const TWO = { explodes: true, sample: { items: [2, 4], other: [5] } };

const pairs = (xs, ys) => xs.slice(0, ys.length).map((x, i) => [x, ys[i]]);
const overLonger = (xs, ys, f) => times(Math.max(xs.length, ys.length), (i) => f(xs[i], ys[i]));
const combinations = (xs, k) => selections(xs, k, (is) => neighboursAre(is, (a, b) => a < b));

function tagged(left, right) {
  if (left === undefined) return { kind: "right", right };
  return right === undefined ? { kind: "left", left } : { kind: "both", left, right };
}

const KEYS = { other, key: callback(parity), otherKey: optional(callback((n) => n - 4)) };
const matchesOf = (x, ys, key, otherKey) => ys.filter((y) => otherKey(y) === key(x));

function linedUp([x, ...xs], [y, ...ys]) {
  if (x === undefined || y === undefined)
    return overLonger([x ?? [], xs].flat(), [y ?? [], ys].flat(), tagged);
  if (x === y) return [tagged(x, y), ...linedUp(xs, ys)];
  return x < y
    ? [tagged(x, undefined), ...linedUp(xs, [y, ...ys])]
    : [tagged(undefined, y), ...linedUp([x, ...xs], ys)];
}

/** Adapters that combine sequences, or items with each other. */
export const combining = {
  chain: adapter({ other }, [2, 4, 4, 1, 3, 2, 4, 5], (xs, ys) => [...xs, ...ys]),
  zip: adapter(
    { other },
    [
      [2, 2],
      [4, 4],
      [4, 5],
    ],
    pairs,
  ),
  zipLongest: adapter(
    { other },
    [
      { kind: "both", left: 2, right: 5 },
      { kind: "left", left: 4 },
    ],
    (xs, ys) => overLonger(xs, ys, tagged),
    { sample: TWO.sample },
  ),
  zipEq: adapter(
    { other: asLong },
    [
      [2, 0],
      [4, 1],
    ],
    pairs,
    { sample: TWO.sample },
  ),
  interleave: adapter({ other }, [2, 2, 4, 4, 4, 5, 1, 3], (xs, ys) =>
    overLonger(xs, ys, (x, y) => [x ?? [], y ?? []]).flat(2),
  ),
  merge: adapter({ other }, [2, 2, 4, 4, 1, 3, 4, 5], (xs, ys) => merged(xs, ys, (a, b) => a <= b)),
  mergeBy: adapter({ other, goesFirst: callback(descending) }, [2, 4, 4, 2, 4, 5, 1, 3], (xs, ys) =>
    merged(xs, ys, (a, b) => a >= b),
  ),
  kmerge: adapter({}, [1, 2, 3, 4, 4], (xs) => xs.flat().sort(ascending), {
    item: asList,
    time: "merge",
  }),
  kmergeBy: adapter(
    { goesFirst: callback((a, b) => a < b) },
    [1, 2, 3, 4, 4],
    (xs) => xs.flat().sort(ascending),
    { item: asList, time: "merge" },
  ),
  cartesianProduct: adapter(
    { other },
    [
      [2, 5],
      [4, 5],
    ],
    (xs, ys) => product([xs, ys]),
    { ...TWO, time: "pairs" },
  ),
  multiCartesianProduct: adapter(
    {},
    [
      [2, 4],
      [3, 4],
    ],
    product,
    { ...TWO, item: asList, time: "product" },
  ),
  combinations: adapter(
    { k: count },
    [
      [2, 4],
      [2, 1],
      [4, 1],
    ],
    combinations,
    { ...FEW, time: "selections" },
  ),
  combinationsWithReplacement: adapter(
    { k: count },
    [
      [2, 2],
      [2, 4],
      [4, 4],
    ],
    (xs, k) => selections(xs, k, (is) => neighboursAre(is, (a, b) => a <= b)),
    { ...TWO, time: "selections" },
  ),
  permutations: adapter(
    { k: count },
    [
      [2, 4],
      [4, 2],
    ],
    (xs, k) => selections(xs, k, (is) => new Set(is).size === k),
    { ...TWO, time: "selections" },
  ),
  powerset: adapter(
    {},
    [[], [2], [4], [2, 4]],
    (xs) => times(xs.length + 1, (k) => combinations(xs, k)).flat(),
    { ...TWO, time: "subsets" },
  ),

  interleaveShortest: adapter({ other }, [2, 2, 4, 4, 4, 5, 1], (xs, ys) => [
    ...pairs(xs, ys).flat(),
    ...xs.slice(ys.length, ys.length + 1),
  ]),
  mergeJoinBy: adapter(
    { other, compare: callback(ascending) },
    [tagged(2, undefined), tagged(4, 4), tagged(undefined, 5)],
    linedUp,
    { sample: { items: [2, 4], other: [4, 5] } },
  ),
  innerJoin: adapter(
    KEYS,
    [
      [2, 4],
      [2, 4],
    ],
    (xs, ...rest) => xs.flatMap((x) => matchesOf(x, ...rest).map((y) => [x, y])),
    { sample: { items: [2, 1], other: [4, 4] }, time: "join" },
  ),
  leftJoin: adapter(
    KEYS,
    [
      [2, 4],
      [2, 4],
      [1, undefined],
    ],
    (xs, ...rest) =>
      xs.flatMap((x) => {
        const matches = matchesOf(x, ...rest);
        return matches.length > 0 ? matches.map((y) => [x, y]) : [[x, undefined]];
      }),
    { sample: { items: [2, 1], other: [4, 4] }, time: "join" },
  ),
};
