import { equal, keyInterner } from "../core/equality.ts";
import { isEnd, type Source } from "../core/source.ts";
import { find } from "./search.ts";

export function any<T>(source: Source<T>, predicate: (item: T) => unknown): boolean {
  return !isEnd(find(source, predicate));
}

export function all<T>(source: Source<T>, predicate: (item: T) => unknown): boolean {
  return !any(source, (item) => !predicate(item));
}

export function isSorted<T>(source: Source<T>, inOrder: (a: T, b: T) => boolean): boolean {
  const first = source.pull();
  if (isEnd(first)) return true;
  let previous = first;
  return all(source, (item) => inOrder(previous, (previous = item)));
}

export function allEqual(source: Source<unknown>): boolean {
  const first = source.pull();
  return isEnd(first) || all(source, (item) => equal(first, item));
}

export function allUnique(source: Source<unknown>): boolean {
  const intern = keyInterner();
  const seen = new Set<unknown>();
  return all(source, (item) => seen.size < seen.add(intern(item)).size);
}
