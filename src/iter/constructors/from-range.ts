import { checkWhole } from "../core/arguments.ts";
import { Iter } from "../iter.ts";
import { EndlessRange, Range } from "../sources/range.ts";
import type { AllAbilities, Cloneable } from "../types/abilities.ts";

/** Counts up from `start`, stopping before `end`. */
export function range(start: number, end: number): Iter<number, AllAbilities> {
  checkWhole("range", "start", start, -Infinity);
  checkWhole("range", "end", end, -Infinity);
  return new Iter(new Range(start, end));
}

/** Counts up from `start` to `end`, both included. */
export function rangeInclusive(start: number, end: number): Iter<number, AllAbilities> {
  checkWhole("rangeInclusive", "start", start, -Infinity);
  checkWhole("rangeInclusive", "end", end, -Infinity);
  return new Iter(new Range(start, end + 1));
}

/** Counts up from `start` with no end. */
export function rangeFrom(start: number): Iter<number, Cloneable> {
  checkWhole("rangeFrom", "start", start, -Infinity);
  return new Iter(new EndlessRange(start));
}
