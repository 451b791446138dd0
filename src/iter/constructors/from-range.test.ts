import { range, rangeFrom, rangeInclusive, repeatN } from "iterwise";
import { expect, test } from "vitest";

const HUGE = 10 ** 15;
const { MAX_SAFE_INTEGER } = Number;

test("a range that would run backwards is empty", () => {
  expect([range(3, 1).len(), rangeInclusive(3, 2).len(), rangeInclusive(3, 3).len()]).toEqual([
    0, 0, 1,
  ]);
});

test("stepping by shortcut agrees with stepping one by one", () => {
  expect(range(0, 10).stepBy(3).skip(1).collect()).toEqual([3, 6, 9]);
  expect(range(0, 9).stepBy(3).rev().collect()).toEqual([6, 3, 0]);
});

// One item at a time, none of these would ever finish.
test("jumps do not visit the items that they pass", () => {
  expect(range(0, HUGE).count()).toBe(HUGE);
  expect(range(0, HUGE).last()).toBe(HUGE - 1);
  expect(range(0, HUGE).nthBack(HUGE - 1)).toBe(0);
  expect(
    range(0, HUGE)
      .rev()
      .nth(HUGE - 1),
  ).toBe(0);
  expect(range(0, HUGE).tail(1).collect()).toEqual([HUGE - 1]);
  expect(range(0, HUGE).chain([7]).enumerate().nth(HUGE)).toEqual([HUGE, 7]);
  expect(
    rangeFrom(0)
      .skip(HUGE)
      .stepBy(2)
      .take(HUGE)
      .nth(HUGE - 1),
  ).toBe(3 * HUGE - 2);
  expect(repeatN("x", HUGE).nth(HUGE - 1)).toBe("x");
});

test("counting stays exact up to the largest safe integer, and throws beyond it", () => {
  expect(rangeInclusive(MAX_SAFE_INTEGER, MAX_SAFE_INTEGER).collect()).toEqual([MAX_SAFE_INTEGER]);
  const it = rangeFrom(MAX_SAFE_INTEGER);
  expect(it.next().value).toBe(MAX_SAFE_INTEGER);
  expect(() => it.next()).toThrow(RangeError);
  expect(() => rangeFrom(0).count()).toThrow("take()");
});
