import { iter } from "iterwise";
import { describe, expect, test } from "vitest";

const of = (...items: unknown[]): any => iter(items);
const itself = (item) => item;

/** Each method's answer to "are these two the same?". */
const AS_VALUES = {
  eq: (a, b) => of(a).eq([b]),
  ne: (a, b) => !of(a).ne([b]),
  contains: (a, b) => of(a).contains(b),
  allEqual: (a, b) => of(a, b).allEqual(),
  dedup: (a, b) => of(a, b).dedup().count() === 1,
  dedupWithCount: (a, b) => of(a, b).dedupWithCount().count() === 1,
  chunkBy: (a, b) => of(a, b).chunkBy(itself).count() === 1,
  nextIfEq(a, b) {
    const it = of(a).peekable();
    it.nextIfEq(b);
    return it.isEmpty();
  },
};

const AS_KEYS = {
  unique: (a, b) => of(a, b).unique().count() === 1,
  uniqueBy: (a, b) => of(a, b).uniqueBy(itself).count() === 1,
  duplicates: (a, b) => of(a, b).duplicates().count() === 1,
  duplicatesBy: (a, b) => of(a, b).duplicatesBy(itself).count() === 1,
  allUnique: (a, b) => !of(a, b).allUnique(),
  counts: (a, b) => of(a, b).counts().size === 1,
  countsBy: (a, b) => of(a, b).countsBy(itself).size === 1,
  intoGroupMap: (a, b) => of([a, 0], [b, 0]).intoGroupMap().size === 1,
  intoGroupMapBy: (a, b) => of(a, b).intoGroupMapBy(itself).size === 1,
};

const shared = {};

const SAME = [
  [0, -0],
  [3n, 3n],
  [undefined, undefined],
  ["__proto__", "__proto__"],
  [shared, shared],
  [new Date(5), new Date(5)],
  [[], []],
  [
    [1, ["a", new Date(5), shared]],
    [1, ["a", new Date(5), shared]],
  ],
];

const DIFFERENT = [
  [1, "1"],
  [1, 1n],
  [null, undefined],
  ["valueOf", "__proto__"],
  [{}, {}],
  [Symbol("s"), Symbol("s")],
  [new Date(5), 5],
  [new Date(5), new Date(6)],
  [[1], ["1"]],
  [[1], [1, undefined]],
  [[], [[]]],
  [["a,b"], ["a", "b"]],
  [[[1], 2], [[1, 2]]],
  [[{}], [{}]],
  [[1], "[0]"],
];

describe.each(Object.entries({ ...AS_VALUES, ...AS_KEYS }))("%s", (name, same) => {
  test("compares primitives, Dates and arrays by value, and other objects by identity", () => {
    expect(SAME.filter(([a, b]) => !same(a, b))).toEqual([]);
    expect(DIFFERENT.filter(([a, b]) => same(a, b) || same(b, a))).toEqual([]);
  });

  const isKey = name in AS_KEYS;
  test(isKey ? "takes NaN for one key" : "finds NaN equal to nothing", () => {
    expect([same(NaN, NaN), same([NaN], [NaN])]).toEqual([isKey, isKey]);
  });
});

test("keys that would collide on a plain object stay apart", () => {
  expect(of("valueOf", "__proto__", 1, "1").counts().size).toBe(4);
});

test("the first of several equal keys is the one in the Map", () => {
  const first = [1];
  expect(of(first, [1]).counts().get(first)).toBe(2);
});
