import { err, ok } from "iterwise";
import { ascending, even, halfIfEven, negate, parity } from "../callbacks.ts";
import { dictionaryOrder as order, found, leading, neighboursAre } from "../models.ts";
import { callback, count, other, value } from "../parameters.ts";
import { consumer, FROM_BACK, type Options, step } from "../row.ts";

const predicate = callback(even);
const key = callback(parity);
const compare = callback((a, b) => b - a);
const SIZED: Options = { needs: ["exact-size"] };
const PEEKABLE: Options = { on: (it) => it.peekable() };

const stepTo = (item) => ({ value: item, done: item === undefined });
const advanced = (xs, n) => (n <= xs.length ? ok() : err(n - xs.length));
const lastMax = (keys) => found(keys.lastIndexOf(Math.max(...keys)));
const firstMin = (keys) => found(keys.indexOf(Math.min(...keys)));
const bothEnds = (keys) => (keys.length > 0 ? [firstMin(keys), lastMax(keys)] : undefined);
const isZero = callback((n) => n === 0);
const rising = (keys) => neighboursAre(keys, (a, b) => a <= b);
const isOneOrFails = (n) => (n === 3 ? err(n) : ok(n === 1));

/** Steps, and consumers that pick, search, validate or compare. */
export const searching = {
  next: step({}, { value: 2, done: false }, (xs) => stepTo(xs[0]), { time: "constant" }),
  nextBack: step({}, { value: 3, done: false }, (xs) => stepTo(xs.at(-1)), {
    ...FROM_BACK,
    time: "constant",
  }),
  nextChunk: step(
    { n: count },
    ok([2, 4]),
    (xs, n) => (n > xs.length ? err(xs) : ok(xs.slice(0, n))),
    { time: "count" },
  ),
  advanceBy: step({ n: count }, ok(), advanced, { time: "count" }),
  advanceBackBy: step({ n: count }, ok(), advanced, { ...FROM_BACK, time: "count" }),
  peek: step({}, 2, (xs) => xs[0], { ...PEEKABLE, time: "constant" }),
  nextIf: step({ predicate }, 2, (xs, p) => xs.slice(0, 1).find(p), {
    ...PEEKABLE,
    time: "constant",
  }),
  nextIfEq: step({ expected: value }, 2, (xs, x) => (xs[0] === x ? x : undefined), {
    ...PEEKABLE,
    time: "constant",
  }),
  sizeHint: step({}, [5, 5], (xs) => [xs.length, xs.length], {
    prefers: ["exact-size"],
    time: "constant",
  }),
  len: step({}, 5, (xs) => xs.length, { ...SIZED, time: "constant" }),
  isEmpty: step({}, false, (xs) => xs.length === 0, { ...SIZED, time: "constant" }),
  clone: step({}, [2, 4, 4, 1, 3], (xs) => xs, {
    needs: ["cloneable"],
    settle: (it) => [...it],
    time: "copy",
  }),
  return: consumer({}, { value: undefined, done: true }, () => stepTo(undefined), {
    time: "constant",
  }),

  last: consumer({}, 3, (xs) => xs.at(-1)),
  nth: consumer({ n: count }, 4, (xs, n) => xs[n], { time: "count" }),
  nthBack: consumer({ n: count }, 1, (xs, n) => xs.at(-1 - n), {
    ...FROM_BACK,
    sample: { n: 1 },
    time: "count",
  }),
  exactlyOne: consumer(
    {},
    err([2, 4]),
    (xs) => (xs.length === 1 ? ok(xs[0]) : err(xs.slice(0, 2))),
    { time: "constant" },
  ),
  atMostOne: consumer({}, err([2, 4]), (xs) => (xs.length < 2 ? ok(xs[0]) : err(xs.slice(0, 2))), {
    time: "constant",
  }),

  find: consumer({ predicate }, 2, (xs, p) => xs.find(p)),
  rfind: consumer({ predicate }, 4, (xs, p) => xs.findLast(p), FROM_BACK),
  findMap: consumer({ f: callback(halfIfEven) }, 1, (xs, f) => xs.filter(even).map(f)[0]),
  tryFind: consumer({ predicate: callback(isOneOrFails) }, ok(1), (xs) => {
    const decisive = xs.find((x) => x === 1 || x === 3);
    return decisive === 3 ? err(3) : ok(decisive);
  }),
  position: consumer({ predicate }, 0, (xs, p) => found(xs.findIndex(p))),
  rposition: consumer({ predicate }, 2, (xs, p) => found(xs.findLastIndex(p)), {
    needs: ["double-ended", "exact-size"],
  }),
  contains: consumer({ value }, true, (xs, x) => xs.includes(x)),
  positionMax: consumer({}, 2, lastMax),
  positionMaxByKey: consumer({ key }, 4, (xs, f) => lastMax(xs.map(f))),
  positionMin: consumer({}, 3, firstMin),
  positionMinByKey: consumer({ key }, 0, (xs, f) => firstMin(xs.map(f))),

  all: consumer({ predicate }, false, (xs, p) => xs.every(p)),
  any: consumer({ predicate }, true, (xs, p) => xs.some(p)),
  isSorted: consumer({}, false, rising),
  isSortedBy: consumer({ inOrder: callback(ascending) }, false, rising),
  isSortedByKey: consumer({ key: callback(negate) }, false, (xs, f) => rising(xs.map(f))),
  isPartitioned: consumer({ predicate }, true, (xs, p) => leading(xs, p) === xs.filter(p).length),
  allEqual: consumer({}, false, (xs) => new Set(xs).size < 2),
  allUnique: consumer({}, false, (xs) => new Set(xs).size === xs.length),

  cmp: consumer({ other }, -1, order),
  cmpBy: consumer({ other, compare }, 1, order),
  partialCmp: consumer({ other }, -1, order),
  partialCmpBy: consumer({ other, compare }, 1, order),
  eq: consumer({ other }, false, (xs, ys) => order(xs, ys) === 0),
  eqBy: consumer(
    { other, same: callback((a, b) => a <= b) },
    false,
    (xs, ys, same) => xs.length === ys.length && xs.every((x, i) => same(x, ys[i])),
  ),
  ne: consumer({ other }, true, (xs, ys) => order(xs, ys) !== 0),
  lt: consumer({ other }, true, (xs, ys) => order(xs, ys) < 0),
  le: consumer({ other }, true, (xs, ys) => order(xs, ys) <= 0),
  gt: consumer({ other }, false, (xs, ys) => order(xs, ys) > 0),
  ge: consumer({ other }, false, (xs, ys) => order(xs, ys) >= 0),

  peekNth: step({ n: count }, 4, (xs, n) => xs[n], { ...PEEKABLE, time: "count" }),
  putBack: step({ item: value }, undefined, () => undefined, { ...PEEKABLE, time: "constant" }),
  findPosition: consumer({ predicate: callback((n) => n === 1) }, [3, 1], (xs, p) =>
    [...xs.entries()].find(([, x]) => p(x)),
  ),
  findOrFirst: consumer({ predicate: isZero }, 2, (xs, p) => xs.find(p) ?? xs[0]),
  findOrLast: consumer({ predicate: isZero }, 3, (xs, p) => xs.find(p) ?? xs.at(-1)),
  positionMaxBy: consumer({ compare }, 3, (xs) => lastMax(xs.map(negate))),
  positionMinBy: consumer({ compare }, 1, (xs) => firstMin(xs.map(negate))),
  positionMinmax: consumer({}, [3, 2], bothEnds),
  positionMinmaxBy: consumer({ compare }, [1, 3], (xs) => bothEnds(xs.map(negate))),
  positionMinmaxByKey: consumer({ key }, [0, 4], (xs, f) => bothEnds(xs.map(f))),
  allEqualValue: consumer({}, err([2, 4]), (xs) => {
    if (new Set(xs).size === 1) return ok(xs[0]);
    return err(xs.length > 0 ? [...new Set(xs)].slice(0, 2) : undefined);
  }),
};
