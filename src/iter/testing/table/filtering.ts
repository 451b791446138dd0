import { even, okIfEven, parity, sameParity } from "../callbacks.ts";
import { leading, occurrences, runs, times } from "../models.ts";
import { callback, count, optional, other, random, size, value } from "../parameters.ts";
import { adapter, ENDLESS, ENOUGH, loan } from "../row.ts";

const predicate = callback(even);
const key = callback(parity);
const FRONT_ONLY = { frontOnly: true };

const whilePassing = (xs, p) => xs.slice(0, leading(xs, p));
const separated = (xs, separator) => xs.flatMap((x) => [separator, x]).slice(1);

/** Adapters that drop or add items. */
export const filtering = {
  filter: adapter({ predicate }, [2, 4, 4], (xs, p) => xs.filter(p)),
  stepBy: adapter({ step: size }, [2, 4, 3], (xs, n) => xs.filter((_, i) => i % n === 0)),
  skip: adapter({ n: count }, [4, 1, 3], (xs, n) => xs.slice(n)),
  skipWhile: adapter({ predicate }, [1, 3], (xs, p) => xs.slice(leading(xs, p))),
  take: adapter({ n: count }, [2, 4], (xs, n) => xs.slice(0, n), { time: "count" }),
  takeWhile: adapter({ predicate }, [2, 4, 4], whilePassing),
  fuse: adapter({}, [2, 4, 4, 1, 3], (xs) => xs),
  takeWhileInclusive: adapter({ predicate }, [2, 4, 4, 1], (xs, p) =>
    xs.slice(0, leading(xs, p) + 1),
  ),
  peekingTakeWhile: loan({ predicate }, [2, 4, 4], whilePassing),
  tail: adapter({ n: count }, [1, 3], (xs, n) => xs.slice(Math.max(0, xs.length - n))),
  dedup: adapter({}, [2, 4, 1, 3], (xs) => runs(xs, Object.is).map(([x]) => x)),
  dedupBy: adapter({ same: callback(sameParity) }, [2, 1], (xs, f) => runs(xs, f).map(([x]) => x)),
  unique: adapter({}, [2, 4, 1, 3], (xs) => occurrences(xs, 0), FRONT_ONLY),
  uniqueBy: adapter({ key }, [2, 1], (xs, f) => occurrences(xs, 0, f), FRONT_ONLY),
  duplicates: adapter({}, [4], (xs) => occurrences(xs, 1), FRONT_ONLY),
  duplicatesBy: adapter({ key }, [4, 3], (xs, f) => occurrences(xs, 1, f), FRONT_ONLY),

  cycle: adapter(
    {},
    [2, 4, 4, 1, 3, 2, 4],
    (xs) => times(xs.length && ENOUGH, (i) => xs[i % xs.length]),
    ENDLESS,
  ),
  intersperse: adapter({ separator: value }, [2, 9, 4, 9, 4, 9, 1, 9, 3], separated, {
    sample: { n: 9 },
  }),
  intersperseWith: adapter({ make: callback(() => 0) }, [2, 0, 4, 0, 4, 0, 1, 0, 3], (xs, make) =>
    separated(xs, make()),
  ),
  padUsing: adapter(
    { length: count, fill: callback((index) => index + 10) },
    [2, 4, 4, 1, 3, 15, 16],
    (xs, n, fill) => times(Math.max(n, xs.length), (i) => xs[i] ?? fill(i)),
    { sample: { n: 7 } },
  ),

  skipLast: adapter({ n: count }, [2, 4, 4], (xs, n) => xs.slice(0, Math.max(0, xs.length - n))),
  sample: adapter({ n: count, random }, [2, 4], (xs, n) => xs.slice(0, n)),
  dedupByKey: adapter({ key }, [2, 1], (xs) => runs(xs, sameParity).map(([x]) => x)),
  difference: adapter({ other, key: optional(callback((n) => n % 4)) }, [3], (xs, ys, f) =>
    xs.filter((x) => !ys.map(f).includes(f(x))),
  ),
  intersection: adapter(
    { other, key: optional(callback((n) => n % 4)) },
    [2, 4, 4, 1],
    (xs, ys, f) => xs.filter((x) => ys.map(f).includes(f(x))),
  ),
  filterOk: adapter(
    { predicate: callback((n) => n > 2) },
    [4, 4, 1, 3].map(okIfEven),
    (xs, p) => xs.filter((x) => !x.ok || p(x.value)),
    { item: okIfEven },
  ),
};
