import { iter } from "iterwise";
import { describe, expect, test } from "vitest";
import { spy, thrownBy } from "./testing/spy.ts";

function* numbers() {
  yield* [3, 1, 2];
}

describe("a chain that outlives its using block", () => {
  function escape(source: any, chain: (it: any) => any) {
    using it = source;
    return chain(it);
  }

  test.each<[string, () => any]>([
    ["an adapter", () => escape(iter(numbers()), (it) => it.map(String))],
    ["a sort", () => escape(iter(numbers()), (it) => it.sorted())],
    ["a loan", () => escape(iter(numbers()), (it) => it.byRef())],
    ["a side of tee", () => escape(iter([1]).tee()[0], (it) => it.map(String))],
    [
      "the back end",
      () => escape(iter(spy([1, 2], ["double-ended", "exact-size"])), (it) => it.skip(1).rev()),
    ],
  ])("fails through %s", (_, make) => {
    const error = thrownBy(() => make().collect());
    expect(error).toBeInstanceOf(TypeError);
    expect(error.message).toContain("source was closed");
  });

  test("is done if it was itself the one closed", () => {
    expect(escape(iter(numbers()).map(String), (it) => it).next().done).toBe(true);
  });

  test("still reads an array, which has nothing to close", () => {
    expect(escape(iter([1]), (it) => it.map(String)).collect()).toEqual(["1"]);
  });
});

test("flatMap steps past an error without going back to the sequence that it closed", () => {
  const it = iter(["1", "{", "2"]).flatMap((text) => [JSON.parse(text)].values());
  expect(it.next().value).toBe(1);
  expect(() => it.next()).toThrow(SyntaxError);
  expect(it.collect()).toEqual([2]);
});

test.each<[string, (it: any) => any]>([
  ["sorted", (it) => it.sorted()],
  ["sortedBy", (it) => it.sortedBy((a, b) => a[0] - b[0])],
  ["sortedByKey", (it) => it.sortedByKey(String)],
  ["kSmallest", (it) => it.kSmallest(2)],
  ["kLargestByKey", (it) => it.kLargestByKey(2, String)],
  ["tail", (it) => it.tail(3)],
  ["kmerge", (it) => it.kmerge()],
  ["multiCartesianProduct", (it) => it.multiCartesianProduct()],
])("%s fails again after failing to load", (_, adapt) => {
  const it = adapt(iter(["[1]", "{", "[2]"]).map((text) => JSON.parse(text)));
  const cause = thrownBy(() => it.next());
  expect(cause).toBeInstanceOf(SyntaxError);
  expect(thrownBy(() => it.next())).toBe(cause);
  expect(thrownBy(() => it.collect())).toBe(cause);
});
