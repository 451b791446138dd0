import { fromFn, onceWith, rangeFrom, repeat, repeatWith, successors } from "iterwise";
import { expect, test } from "vitest";

test.each([null, undefined])(
  "%s ends fromFn and successors, and other falsy values do not",
  (none) => {
    const answers = [0, "", false, NaN, none, 1];
    expect(fromFn(() => answers.shift()).collect()).toEqual([0, "", false, NaN]);
    expect(successors(1, (n) => (n > 0 ? n - 1 : none)).collect()).toEqual([1, 0]);
    expect(successors(none, () => 1).collect()).toEqual([]);
  },
);

test("onceWith yields whatever was made, undefined too", () => {
  expect(onceWith(() => undefined).count()).toBe(1);
});

test("repeat shares one object, and repeatWith makes each afresh", () => {
  expect(repeat({}).take(3).unique().count()).toBe(1);
  expect(
    repeatWith(() => ({}))
      .take(3)
      .unique()
      .count(),
  ).toBe(3);
});

test("an endless iterator says so in its size hint", () => {
  for (const it of [repeat(1), repeatWith(Date.now), rangeFrom(0)]) {
    expect(it.sizeHint()).toEqual([Infinity, undefined]);
  }
});
