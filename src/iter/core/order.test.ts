import { iter } from "iterwise";
import { describe, expect, test } from "vitest";
import { finish } from "../testing/rig.ts";
import { thrownBy } from "../testing/spy.ts";

const of = (items: unknown[]): any => iter(items);
const itself = (item) => item;
const length = (word) => word.length;
const byLength = (a, b) => a.length - b.length;

test.each<[string, unknown[]]>([
  ["numbers, as numbers", [-Infinity, -1, 2, 10, Infinity]],
  ["bigints", [-1n, 2n, 10n ** 30n]],
  ["strings, by code point", ["", "B", "a", "ab", "\uff5e", "🦀", "🦁"]],
  ["booleans", [false, true]],
  ["Dates", [new Date(-1), new Date(9), new Date(10)]],
  ["arrays, item by item", [[], [1], [1, "a"], [1, "b", [0]], [1, "b", [0, 0]], [2]]],
])("the natural order covers %s", (_, rising) => {
  const falling = rising.toReversed();
  expect(of(falling).sorted().collect()).toEqual(rising);
  expect(of(falling).minmax()).toEqual([rising[0], rising.at(-1)]);
  expect([of(rising).isSorted(), of(falling).isSorted()]).toEqual([true, false]);
  expect([of(rising).cmp(falling), of(rising).cmp(rising)]).toEqual([-1, 0]);
});

/** The methods that need a total order, with their arguments. */
const NEEDS_ORD = {
  max: [],
  min: [],
  maxByKey: [itself],
  minByKey: [itself],
  positionMax: [],
  positionMin: [],
  positionMaxByKey: [itself],
  positionMinByKey: [itself],
  sorted: [],
  sortedByKey: [itself],
  kSmallest: [1],
  kLargest: [1],
  kSmallestByKey: [1, itself],
  kLargestByKey: [1, itself],
};

describe.each(Object.entries(NEEDS_ORD))("%s", (name, args) => {
  test.each<[string, unknown, unknown[]]>([
    ["NaN has no place", NaN, [2, 1]],
    ["NaN has no place", [9, NaN], [[2], [1]]],
    ["an invalid Date has no place", new Date(NaN), [new Date(2), new Date(1)]],
    ["cannot order number and string", "3", [2, 1]],
    ["cannot order bigint and number", 3n, [2, 1]],
    ["each value compared must be", undefined, [2, 1]],
    ["each value compared must be", {}, [2, 1]],
  ])("throws the same '%s' wherever %o stands", (problem, culprit, others) => {
    const errors = [0, 1, 2].map((place) =>
      thrownBy(() => finish(of(others.toSpliced(place, 0, culprit))[name](...args))),
    );
    expect(errors[0]).toBeInstanceOf(TypeError);
    expect(errors[0].message).toContain(`${name}: ${problem}`);
    expect(new Set(errors.map(String)).size).toBe(1);
  });
});

test.each([NaN, "1"])("%o against 1 is an error for cmp, and unordered for the rest", (odd) => {
  expect(() => of([odd]).cmp([1])).toThrow(TypeError);
  expect(of([odd]).partialCmp([1])).toBeUndefined();
  for (const name of ["lt", "le", "gt", "ge"]) expect(of([odd])[name]([1]), name).toBe(false);
  expect([of([1, odd]).isSorted(), of([1, odd]).isSortedByKey(itself)]).toEqual([false, false]);
});

test("a comparison that is decided before a NaN never meets it", () => {
  expect(of([1, NaN]).partialCmp([2, NaN])).toBe(-1);
  expect(of([1]).partialCmpBy([1], () => null)).toBeUndefined();
});

describe("ties", () => {
  const words = () => iter(["ab", "cd"]);

  test("the last maximum wins, and the first minimum", () => {
    expect([words().maxByKey(length), words().maxBy(byLength)]).toEqual(["cd", "cd"]);
    expect([words().minByKey(length), words().minBy(byLength)]).toEqual(["ab", "ab"]);
    expect(words().minmaxByKey(length)).toEqual(["ab", "cd"]);
    expect([of([0, -0]).max(), of([0, -0]).min()]).toEqual([-0, 0]);
  });

  test("merging takes from the left first", () => {
    expect(of([0]).merge([-0]).collect()).toEqual([0, -0]);
    expect(words().mergeBy(["ef"], byLength).collect()).toEqual(["ab", "cd", "ef"]);
  });

  test("a comparator's tie is in order, and a yes-or-no test has the last word", () => {
    expect(words().isSortedBy(byLength)).toBe(true);
    expect(words().isSortedBy((a, b) => a.length < b.length)).toBe(false);
  });
});

test("sortedBy lets its comparator place undefined", () => {
  const missingFirst = (a, b) => (a ?? -1) - (b ?? -1);
  expect(of([1, undefined, 0]).sortedBy(missingFirst).collect()).toEqual([undefined, 0, 1]);
});
