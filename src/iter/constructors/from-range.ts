import { checkWhole, reject } from "../core/arguments.ts";
import { checkNoExtras, isArrayCallback } from "../core/extra-arguments.ts";
import { Iter } from "../iter.ts";
import { EndlessRange, Range, SteppedRange } from "../sources/range.ts";
import type { AllAbilities, Cloneable } from "../types/abilities.ts";

/** `starts.map(rangeFrom)` passes an index, which is no step. */
function stepOf(step: number | undefined, args: ArrayLike<unknown>): number {
  return isArrayCallback(args) ? 1 : (step ?? 1);
}

function checkStep(method: string, step: number): void {
  checkWhole(method, "step", step, -Infinity);
  if (step === 0) reject(method, "step", "above or below 0", step, RangeError);
}

function bounded(
  method: string,
  start: number,
  end: number,
  step: number,
  inclusive: boolean,
): Iter<number, AllAbilities> {
  checkWhole(method, "start", start, -Infinity);
  checkWhole(method, "end", end, -Infinity);
  checkStep(method, step);
  if (step === 1) return new Iter(new Range(start, inclusive ? end + 1 : end));
  if (!Number.isSafeInteger(end - start)) {
    reject(
      method,
      "end",
      "less than 2 ** 53 away from start when there is a step",
      end,
      RangeError,
    );
  }
  const steps = (end - start) / step;
  return new Iter(
    new SteppedRange(start, step, inclusive ? Math.floor(steps) + 1 : Math.ceil(steps)),
  );
}

/**
 * Counts from `start`, stopping before `end`.
 *
 * @param start The first number.
 * @param end The number to stop before. It is not included.
 * @param step What to add each time. A negative step counts down. Default: `1`.
 */
export function range(start: number, end: number, step?: number): Iter<number, AllAbilities> {
  checkNoExtras("range", arguments, 3);
  return bounded("range", start, end, stepOf(step, arguments), false);
}

/**
 * Counts from `start` to `end`, both included.
 *
 * A step may pass over `end`.
 *
 * @param start The first number.
 * @param end The last number, if a step lands on it.
 * @param step What to add each time. A negative step counts down. Default: `1`.
 */
export function rangeInclusive(
  start: number,
  end: number,
  step?: number,
): Iter<number, AllAbilities> {
  checkNoExtras("rangeInclusive", arguments, 3);
  return bounded("rangeInclusive", start, end, stepOf(step, arguments), true);
}

/**
 * Counts from `start` with no end.
 *
 * @param start The first number.
 * @param step What to add each time. A negative step counts down. Default: `1`.
 */
export function rangeFrom(start: number, step?: number): Iter<number, Cloneable> {
  checkWhole("rangeFrom", "start", start, -Infinity);
  checkNoExtras("rangeFrom", arguments, 2);
  const by = stepOf(step, arguments);
  checkStep("rangeFrom", by);
  return new Iter(new EndlessRange(start, by));
}
