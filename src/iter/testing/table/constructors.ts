import { double } from "../callbacks.ts";
import { times } from "../models.ts";
import {
  array,
  callback,
  count,
  integer,
  map,
  optionalIndex,
  other,
  plain,
  sequence,
  stride,
  value,
} from "../parameters.ts";
import { creator, ENDLESS, ENOUGH } from "../row.ts";

const source = sequence(({ items }) => items);
const start = integer(({ n }) => n - 3);
const end = integer(({ items }) => items.length - 2);
const seven = callback(() => 7);
const counted = (from, by) => times(20, (i) => from + i * by);
const smaller = (n) => times(Math.min(n, 3), (i) => i);
const below = (n) => [n, ...smaller(n).flatMap(below)];
const order = plain(
  () => "depth",
  [
    ["wide", RangeError, '"wide"'],
    [null, TypeError, "null"],
  ],
);
const ITEMS = [2, 4, 4, 1, 3];
const KEYS = ["k0", "k1", "k2", "k3", "k4"];
const READ_REFS = { settle: (it) => it.map((ref) => ref.value) };

export const constructors = {
  fromFn: creator({ next: seven }, [7, 7, 7, 7, 7, 7, 7], (f) => times(ENOUGH, f), ENDLESS),
  empty: creator({}, [], () => [], { time: "constant" }),
  once: creator({ item: value }, [2], (item) => [item], { time: "constant" }),
  onceWith: creator({ make: seven }, [7], (make) => [make()], { time: "constant" }),
  repeat: creator({ item: value }, [2, 2, 2, 2, 2, 2, 2], (x) => Array(ENOUGH).fill(x), ENDLESS),
  repeatN: creator({ item: value, n: count }, [2, 2], (item, n) => Array(n).fill(item), {
    time: "count",
  }),
  repeatWith: creator({ make: seven }, [7, 7, 7, 7, 7, 7, 7], (f) => times(ENOUGH, f), ENDLESS),
  successors: creator(
    { first: value, step: callback(double) },
    [2, 4, 8, 16, 32, 64, 128],
    (first) => times(ENOUGH, (i) => first * 2 ** i),
    ENDLESS,
  ),

  traverse: creator({ root: value, children: callback(smaller), order }, [2, 0, 1, 0], below),

  range: creator({ start, end, step: stride }, [-1, 0, 1, 2], (a, b, by) =>
    counted(a, by).filter((n) => (by > 0 ? n < b : n > b)),
  ),
  rangeInclusive: creator({ start, end, step: stride }, [-1, 0, 1, 2, 3], (a, b, by) =>
    counted(a, by).filter((n) => (by > 0 ? n <= b : n >= b)),
  ),
  rangeFrom: creator(
    { start, step: stride },
    [-1, 0, 1, 2, 3, 4, 5],
    (a, by) => counted(a, by).slice(0, ENOUGH),
    ENDLESS,
  ),

  iter: creator({ source }, ITEMS, (items) => items),
  iterMut: creator({ array }, ITEMS, (items) => items, READ_REFS),
  intoIter: creator({ source }, ITEMS, (items) => items),
  drain: creator(
    {
      collection: array,
      start: optionalIndex(({ n, items }) => Math.min(n, items.length)),
      end: optionalIndex(({ n, items }) => Math.min(2 * n, items.length)),
    },
    [4, 1],
    (items, from, to) => items.slice(from, to),
  ),
  multizip: creator(
    { "sources[0]": source, "sources[1]": other },
    [
      [2, 2],
      [4, 4],
      [4, 5],
    ],
    (a, b) => a.slice(0, b.length).map((item, i) => [item, b[i]]),
  ),

  entries: creator(
    { map },
    [
      ["k0", 2],
      ["k1", 4],
    ],
    (m) => [...m],
    { sample: { items: [2, 4] } },
  ),
  keys: creator({ map }, KEYS, (m) => [...m.keys()]),
  values: creator({ map }, ITEMS, (m) => [...m.values()]),
  intoKeys: creator({ map }, KEYS, (m) => [...m.keys()]),
  intoValues: creator({ map }, ITEMS, (m) => [...m.values()]),
  valuesMut: creator({ map }, ITEMS, (m) => [...m.values()], READ_REFS),
};
