import { err, ok, type Result } from "../core/result.ts";
import { type End, orUndefined, pullMany, type Source } from "../core/source.ts";
import { Indexed } from "../sources/indexed.ts";
import { reduce } from "./fold.ts";

export function last<T>(source: Source<T>): T | undefined {
  if (source instanceof Indexed) return orUndefined(source.pullBack() as T | End);
  return reduce(source, (_, item) => item);
}

/** Two pulls are enough to tell none, one and many apart. */
export function one<T>(source: Source<T>, least: 0 | 1): Result<T | undefined, T[]> {
  const items = pullMany(source, 2);
  return items.length === 1 || items.length === least ? ok(items[0]) : err(items);
}

export function shortfall(wanted: number, passed: number): Result<undefined, number> {
  return passed === wanted ? ok() : err(wanted - passed);
}
