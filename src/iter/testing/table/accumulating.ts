import { err, ok } from "iterwise";
import { appendDigit, asPair, byParity, double, even, okIfEven, parity } from "../callbacks.ts";
import { grouped, leading, sortedByKey, tryFolded } from "../models.ts";
import { array, callback, plain, target, text, value } from "../parameters.ts";
import { consumer, FROM_BACK } from "../row.ts";

const key = callback(parity);
const predicate = callback(even);
const compare = callback(byParity);
const f = callback(appendDigit);
const fallible = callback((acc, n) => (n === 1 ? err(acc) : ok(appendDigit(acc, n))));
const untilOdd = callback((acc, n) => ({ value: appendDigit(acc, n), done: !even(n) }));
const route = (n) => (even(n) ? { kind: "left", left: n } : { kind: "right", right: double(n) });
const odd = (n) => !even(n);
const length = (xs) => xs.length;
const ends = (xs) => (xs.length > 0 ? [xs[0], xs.at(-1)] : undefined);
const BY_PARITY = new Map([
  [0, [2, 4, 4]],
  [1, [1, 3]],
]);

const RESULTS = { item: okIfEven };
const SUMMED = { settle: (groups) => groups.sum() };
const sum = (xs) => xs.reduce((a, b) => a + b, 0);
const mean = (xs) => (xs.length > 0 ? sum(xs) / xs.length : undefined);
const tied =
  (extreme) =>
  (xs, g = Number) =>
    xs.filter((x) => g(x) === extreme(...xs.map(g)));
const unlessFailed = (xs, g) => xs.find((x) => !x.ok) ?? ok(g(xs.map((x) => x.value)));

/** The left part is the largest power of two that leaves something over. */
function asTree(xs, g) {
  if (xs.length < 2) return xs[0];
  const cut = 2 ** Math.floor(Math.log2(xs.length - 1));
  return g(asTree(xs.slice(0, cut), g), asTree(xs.slice(cut), g));
}

/** Consumers that build one result, or act. A stable sort gives the rule for ties. */
export const accumulating = {
  fold: consumer({ init: value, f }, 224413, (xs, init, g) => xs.reduce(g, init)),
  rfold: consumer({ init: value, f }, 231442, (xs, init, g) => xs.reduceRight(g, init), FROM_BACK),
  reduce: consumer({ f }, 24413, (xs, g) => (xs.length > 0 ? xs.reduce(g) : undefined)),
  tryFold: consumer({ init: value, f: fallible }, err(2244), tryFolded),
  tryRfold: consumer(
    { init: value, f: fallible },
    err(23),
    (xs, init, g) => tryFolded(xs.toReversed(), init, g),
    FROM_BACK,
  ),
  tryReduce: consumer({ f: fallible }, err(244), (xs, g) => tryFolded(xs.slice(1), xs[0], g)),
  foldWhile: consumer({ init: value, f: untilOdd }, { value: 22441, done: true }, (xs, init) => ({
    value: xs.slice(0, leading(xs, even) + 1).reduce(appendDigit, init),
    done: xs.some(odd),
  })),
  count: consumer({}, 5, length),
  sum: consumer({}, 14, (xs) => xs.reduce((a, b) => a + b, 0)),
  product: consumer({}, 96, (xs) => xs.reduce((a, b) => a * b, 1)),

  max: consumer({}, 4, (xs) => sortedByKey(xs).at(-1)),
  maxBy: consumer({ compare }, 3, (xs, g) => xs.toSorted(g).at(-1)),
  maxByKey: consumer({ key }, 3, (xs, g) => sortedByKey(xs, g).at(-1)),
  min: consumer({}, 1, (xs) => sortedByKey(xs)[0]),
  minBy: consumer({ compare }, 2, (xs, g) => xs.toSorted(g)[0]),
  minByKey: consumer({ key }, 2, (xs, g) => sortedByKey(xs, g)[0]),
  minmax: consumer({}, [1, 4], (xs) => ends(sortedByKey(xs))),
  minmaxByKey: consumer({ key }, [2, 3], (xs, g) => ends(sortedByKey(xs, g))),

  collect: consumer({ target }, new Set([2, 4, 1, 3]), (xs) => new Set(xs)),
  tryCollect: consumer(
    { target },
    err(1),
    (xs) => xs.find((x) => !x.ok) ?? ok(new Set(xs.map((x) => x.value))),
    { item: okIfEven },
  ),
  collectInto: consumer(
    { collection: plain(() => [9], array.refuses) },
    [9, 2, 4, 4, 1, 3],
    (xs, collection) => [...collection, ...xs],
  ),
  unzip: consumer(
    {},
    [
      [0, 0, 0, 1, 1],
      [2, 4, 4, 1, 3],
    ],
    (xs) => [xs.map((x) => x[0]), xs.map((x) => x[1])],
    { item: asPair },
  ),
  partition: consumer(
    { predicate },
    [
      [2, 4, 4],
      [1, 3],
    ],
    (xs) => [xs.filter(even), xs.filter(odd)],
  ),
  partitionMap: consumer(
    { f: callback(route) },
    [
      [2, 4, 4],
      [2, 6],
    ],
    (xs) => [xs.filter(even), xs.filter(odd).map(double)],
  ),
  join: consumer({ separator: text }, "2-4-4-1-3", (xs, s) => xs.join(s), {
    sample: { text: "-" },
  }),
  counts: consumer(
    {},
    new Map([
      [4, 2],
      [1, 1],
    ]),
    (xs) => grouped(xs, Number, length),
    {
      sample: { items: [4, 1, 4] },
    },
  ),
  countsBy: consumer(
    { key },
    new Map([
      [0, 3],
      [1, 2],
    ]),
    (xs, g) => grouped(xs, g, length),
  ),
  intoGroupMap: consumer(
    {},
    BY_PARITY,
    (xs) =>
      grouped(
        xs.map((x) => x[1]),
        parity,
      ),
    { item: asPair },
  ),
  intoGroupMapBy: consumer({ key }, BY_PARITY, grouped),

  forEach: consumer({ f: callback(double) }, undefined, () => undefined),
  tryForEach: consumer({ f: callback(okIfEven) }, err(1), (xs) =>
    xs.some(odd) ? err(xs.find(odd)) : ok(),
  ),
  partitionInPlace: consumer({ predicate }, 3, (xs) => xs.filter((x) => even(x.value)).length, {
    ...FROM_BACK,
    item: (n) => ({ value: n }),
  }),

  mean: consumer({}, 2.8, mean),
  median: consumer(
    {},
    3,
    (xs) => mean(sortedByKey(xs).filter((_, i) => Math.abs(i - (xs.length - 1) / 2) < 1)),
    { time: "sort" },
  ),
  treeReduce: consumer({ f }, 2813, asTree),
  foldOk: consumer(
    { init: value, f },
    err(1),
    (xs, init, g) => unlessFailed(xs, (values) => values.reduce(g, init)),
    RESULTS,
  ),
  processResults: consumer(
    { f: callback((values) => values.sum()) },
    err(1),
    (xs) => unlessFailed(xs, sum),
    RESULTS,
  ),
  partitionResult: consumer(
    {},
    [
      [2, 4, 4],
      [1, 3],
    ],
    (xs) => [xs.flatMap((x) => x.value ?? []), xs.flatMap((x) => x.error ?? [])],
    RESULTS,
  ),
  multiunzip: consumer(
    {},
    [
      [0, 1],
      [2, 1],
      [4, 2],
    ],
    (xs) => (xs[0] ?? []).map((_, i) => xs.map((x) => x[i])),
    { item: (n) => [...asPair(n), double(n)], sample: { items: [2, 1] } },
  ),

  minmaxBy: consumer({ compare }, [2, 3], (xs, g) => ends(xs.toSorted(g))),
  maxSet: consumer({}, [4, 4], tied(Math.max)),
  maxSetBy: consumer({ compare }, [1, 3], (xs) => tied(Math.max)(xs, parity)),
  maxSetByKey: consumer({ key }, [1, 3], tied(Math.max)),
  minSet: consumer({}, [1], tied(Math.min)),
  minSetBy: consumer({ compare }, [2, 4, 4], (xs) => tied(Math.min)(xs, parity)),
  minSetByKey: consumer({ key }, [2, 4, 4], tied(Math.min)),

  keyBy: consumer(
    { key },
    new Map([
      [0, 4],
      [1, 3],
    ]),
    (xs, g) => grouped(xs, g, (group) => group.at(-1)),
  ),
  intoGroupingMap: consumer(
    {},
    new Map([
      [0, 10],
      [1, 4],
    ]),
    (xs) =>
      grouped(
        xs.map((x) => x[1]),
        parity,
        sum,
      ),
    { ...SUMMED, item: asPair },
  ),
  intoGroupingMapBy: consumer(
    { key },
    new Map([
      [0, 10],
      [1, 4],
    ]),
    (xs, g) => grouped(xs, g, sum),
    SUMMED,
  ),
};
