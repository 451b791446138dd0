import { END, type End, isEnd } from "../core/source.ts";
import { find, findMap, nth, type Step } from "./consumers.ts";
import type { AsyncSource } from "./source.ts";

type Test<T> = Step<T, unknown>;

function adapt<U>(source: AsyncSource<unknown>, pull: () => Promise<U | End>): AsyncSource<U> {
  return { pull, close: () => source.close() };
}

/** `f` may answer `END` to stop. */
export function map<T, U>(source: AsyncSource<T>, f: Step<T, U | End>): AsyncSource<U> {
  return adapt<U>(source, async () => {
    const item = await source.pull();
    return isEnd(item) ? END : f(item);
  });
}

export function mapWhile<T, U>(
  source: AsyncSource<T>,
  f: Step<T, U | null | undefined>,
): AsyncSource<U> {
  return map<T, U>(source, async (item) => (await f(item)) ?? END);
}

export function filter<T>(source: AsyncSource<T>, predicate: Test<T>): AsyncSource<T> {
  return adapt(source, () => find(source, predicate));
}

export function filterMap<T, U>(
  source: AsyncSource<T>,
  f: Step<T, U | null | undefined>,
): AsyncSource<U> {
  return adapt<U>(source, async () => (await findMap(source, f)) ?? END);
}

export function take<T>(source: AsyncSource<T>, n: number): AsyncSource<T> {
  let taken = 0;
  return adapt<T>(source, async () => (taken++ < n ? source.pull() : END));
}

export function takeWhile<T>(source: AsyncSource<T>, predicate: Test<T>): AsyncSource<T> {
  let stopped = false;
  return adapt<T>(source, async () => {
    if (stopped) return END;
    const item = await source.pull();
    if (isEnd(item) || (await predicate(item))) return item;
    stopped = true;
    return END;
  });
}

/** Passes over `first` items before the first one kept, and `between` before each of the rest. */
export function passOver<T>(
  source: AsyncSource<T>,
  first: number,
  between: number,
): AsyncSource<T> {
  let upcoming = first;
  return adapt(source, () => {
    const gap = upcoming;
    upcoming = between;
    return nth(source, gap);
  });
}

export function skipWhile<T>(source: AsyncSource<T>, predicate: Test<T>): AsyncSource<T> {
  let keeping = false;
  return filter(source, async (item) => (keeping ||= !(await predicate(item))));
}

/** Makes a function that tops an array up to `size` items, and never pulls past the first end. */
function filler<T>(source: AsyncSource<T>, size: number): (items: T[]) => Promise<T[]> {
  let ended = false;
  return async (items) => {
    while (!ended && items.length < size) {
      const item = await source.pull();
      if (isEnd(item)) ended = true;
      else items.push(item);
    }
    return items;
  };
}

export function chunks<T>(source: AsyncSource<T>, size: number): AsyncSource<T[]> {
  const fill = filler(source, size);
  return adapt<T[]>(source, async () => {
    const chunk = await fill([]);
    return chunk.length === 0 ? END : chunk;
  });
}

export function windows<T>(source: AsyncSource<T>, size: number): AsyncSource<T[]> {
  const fill = filler(source, size);
  let overlap: T[] = [];
  return adapt<T[]>(source, async () => {
    const window = await fill(overlap);
    if (window.length < size) return END;
    overlap = window.slice(1);
    return window;
  });
}
