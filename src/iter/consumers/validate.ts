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
