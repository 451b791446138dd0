import { equal } from "../core/equality.ts";
import { Sink } from "../core/sink.ts";
import { fed, isEnd, type Source } from "../core/source.ts";
import { find } from "./search.ts";

export function any<T>(
  method: string,
  source: Source<T>,
  predicate: (item: T) => unknown,
): boolean {
  return !isEnd(find(method, source, predicate));
}

export function all<T>(
  method: string,
  source: Source<T>,
  predicate: (item: T) => unknown,
): boolean {
  return !fed(source, new Sink("while", predicate, undefined, method)).stopped;
}

export function isSorted<T>(
  method: string,
  source: Source<T>,
  inOrder: (a: T, b: T) => boolean,
): boolean {
  const first = source.pull();
  if (isEnd(first)) return true;
  let previous = first;
  return all(method, source, (item) => inOrder(previous, (previous = item)));
}

/** A test looks like a value to find only where the items are functions too. */
export function contains(source: Source<unknown>, value: unknown): boolean {
  const kinds = new Set<string>();
  const isTest = typeof value === "function" && value.length > 0;
  const found = any("contains", source, (item) => {
    if (isTest) kinds.add(typeof item);
    return equal(item, value);
  });
  if (kinds.size === 0 || kinds.has("function")) return found;
  throw new TypeError(
    "contains: it looks for a value, but got a function. To test each item, use any().",
  );
}
