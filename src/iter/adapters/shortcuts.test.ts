import { iter } from "iterwise";
import { describe, expect, test } from "vitest";
import { even } from "../testing/callbacks.ts";

describe("a map that has joined the filter before it", () => {
  const tenfold = (n: number) => n * 10;

  test("works from both ends, clones, and does not claim a length", () => {
    const it = iter([1, 2, 3, 4, 5, 6]).filter(even).map(tenfold).map(String);
    expect([it.sizeHint(), it.nextBack().value]).toEqual([[0, 6], "60"]);
    expect(() => (it as any).len()).toThrow("does not know its length");
    expect([it.clone().collect(), it.collect()]).toEqual([
      ["20", "40"],
      ["20", "40"],
    ]);
  });

  test("leaves an earlier loan of the filter unmapped", () => {
    const evens = iter([1, 2, 3, 4]).filter(even);
    const loan = evens.byRef();
    const mapped = evens.map(tenfold);
    expect([loan.next().value, mapped.next().value]).toEqual([2, 40]);
  });

  test("never joins unique, whose clones each remember for themselves", () => {
    const it = iter([1, 1, 2]).unique().map(tenfold);
    expect([it.clone().collect(), it.collect()]).toEqual([
      [10, 20],
      [10, 20],
    ]);
  });
});

describe("an inner array that flatten reads in place", () => {
  test("is counted, cloned and reached from the back half-way through", () => {
    const it = iter([[1, 2, 3, 4]]).flatten();
    it.next();
    expect(it.clone().sizeHint()).toEqual([3, 3]);
    expect(it.clone().collect()).toEqual([2, 3, 4]);
    expect([it.nextBack().value, it.collect()]).toEqual([4, [2, 3]]);
  });

  test("is live until it is finished, and no longer", () => {
    const first = [1];
    const it = iter([first, new Set([8, 9])]).flatten();
    it.next();
    first.push(2);
    expect(it.nextChunk(2)).toEqual({ ok: true, value: [2, 8] });
    first.push(3, 4, 5);
    expect(it.collect()).toEqual([9]);
  });
});
