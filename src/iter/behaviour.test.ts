import { describe, expect, test } from "vitest";
import { attemptCall, explain } from "./testing/behaviour/attempt.ts";
import { observe } from "./testing/behaviour/index.ts";
import { OWN_ERRORS } from "./testing/behaviour/own-errors.ts";
import { causeOf, CAUSES, complaints } from "./testing/behaviour/probes.ts";
import { SUBJECT_NAMES, subjectNamed } from "./testing/behaviour/subject.ts";
import { OUTSIDE } from "./testing/table/outside.ts";

// The site's "Throws" is whatever `observe` finds. These make sure that it misses nothing.

async function linesOf(name: string) {
  const { throws } = await observe(name);
  return throws.map(({ kind, late, when }) => `${kind}${late ? ", late" : ""}: ${when}`);
}

test.each(SUBJECT_NAMES)("the errors of %s can all be brought about, and differ", async (name) => {
  const lines = await linesOf(name);
  expect(new Set(lines).size).toBe(lines.length);
  expect(lines.join()).not.toMatch(/\{(f|value|inner)\}|: \s/);
});

test("every complaint about an item or a callback has words, and all the words are used", async () => {
  const found = [];
  for (const name of SUBJECT_NAMES) found.push(...(await complaints(subjectNamed(name))));
  const failures = found.map(([failure]) => failure);
  expect(failures.filter((failure) => !causeOf(failure))).toEqual([]);
  expect(new Set(failures.map(causeOf))).toEqual(new Set(CAUSES));
});

test("a method's own errors belong to a method", () => {
  expect(SUBJECT_NAMES).toEqual(expect.arrayContaining(Object.keys(OWN_ERRORS)));
});

test.each(Object.keys(OUTSIDE))("%s refuses its bad arguments as its row says", (name) => {
  const { parameters, setUp } = subjectNamed(name);
  const { it, args } = setUp();
  expect(it[name].length).toBeLessThanOrEqual(parameters.length);
  for (const [index, [, { refuses }]] of parameters.entries()) {
    for (const [value, Kind, shown] of refuses) {
      expect(attemptCall(() => it[name](...args.with(index, value)))?.kind, shown).toBe(Kind.name);
    }
  }
});

describe("what is listed", () => {
  test.each([
    ["take", "RangeError: `n` is not a whole number, 0 or more"],
    ["take", "TypeError: `n` is not a number"],
    ["take", "TypeError: Another method or a loop has already used the iterator"],
    ["traverse", "TypeError: `order` is not a string"],
    ["rposition", "TypeError: The iterator does not know its length"],
    ["max", "TypeError: An item is `NaN` or an invalid Date"],
    ["sortedByKey", "TypeError, late: The result of `key` is `NaN` or an invalid Date"],
    ["zipEq", "RangeError, late: One sequence ends before the other"],
    ["timeout", "TimeoutError, late: No item arrives within `ms` milliseconds"],
    ["readLines", "RangeError, late: A line is longer than `maxLineLength`"],
  ])("%s: %s", async (name, line) => {
    expect(await linesOf(name)).toContain(line);
  });

  test("has nothing that the method lets pass", async () => {
    expect((await linesOf("minmax")).join()).not.toContain("NaN");
    expect((await linesOf("map")).join()).not.toContain("async");
  });

  test("shows no path of the machine that built it", async () => {
    const [missing] = (await observe("readLines")).throws;
    expect(missing.message).toMatch(/^readLines: cannot read "missing"/);
  });

  test("cannot include an error that is not thrown, or a method with no row", async () => {
    const outcome = attemptCall(() => 1);
    expect(() => explain("take", "it rains", outcome)).toThrow("take no longer throws");
    await expect(observe("nope")).rejects.toThrow("nope has no row");
  });
});
