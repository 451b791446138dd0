import { total } from "../consumers/arithmetic.ts";
import { checkResult, ok, type Result } from "../core/result.ts";
import { type End, isEnd } from "../core/source.ts";
import { ArraySource } from "../sources/indexed.ts";
import type { AsyncSource } from "./source.ts";
import type { Awaitable } from "./types.ts";

export type Step<T, U> = (item: T) => Awaitable<U>;

export async function find<T>(
  source: AsyncSource<T>,
  predicate: Step<T, unknown>,
): Promise<T | End> {
  for (;;) {
    const item = await source.pull();
    if (isEnd(item) || (await predicate(item))) return item;
  }
}

export async function findMap<T, U>(
  source: AsyncSource<T>,
  f: Step<T, U | null | undefined>,
): Promise<U | undefined> {
  for (let item = await source.pull(); !isEnd(item); item = await source.pull()) {
    const found = await f(item);
    if (found !== undefined && found !== null) return found;
  }
  return undefined;
}

export async function nth<T>(source: AsyncSource<T>, n: number): Promise<T | End> {
  for (let index = 0; ; index++) {
    const item = await source.pull();
    if (index === n || isEnd(item)) return item;
  }
}

export async function position<T>(
  source: AsyncSource<T>,
  predicate: Step<T, unknown>,
): Promise<number | undefined> {
  let index = -1;
  const found = await find(source, (item) => {
    index++;
    return predicate(item);
  });
  return isEnd(found) ? undefined : index;
}

export async function any<T>(
  source: AsyncSource<T>,
  predicate: Step<T, unknown>,
): Promise<boolean> {
  return !isEnd(await find(source, predicate));
}

export async function all<T>(
  source: AsyncSource<T>,
  predicate: Step<T, unknown>,
): Promise<boolean> {
  return !(await any(source, async (item) => !(await predicate(item))));
}

export async function fold<T, U>(
  source: AsyncSource<T>,
  init: Awaitable<U>,
  f: (acc: U, item: T) => Awaitable<U>,
): Promise<U> {
  let acc: U = await init;
  for (let item = await source.pull(); !isEnd(item); item = await source.pull()) {
    acc = await f(acc, item);
  }
  return acc;
}

export async function reduce<T>(
  source: AsyncSource<T>,
  f: (acc: T, item: T) => Awaitable<T>,
): Promise<T | undefined> {
  const first = await source.pull();
  return isEnd(first) ? undefined : fold<T, T>(source, first, f);
}

export async function forEach<T>(source: AsyncSource<T>, f: Step<T, unknown>): Promise<void> {
  await fold<T, unknown>(source, undefined, (_, item) => f(item));
}

export async function tryForEach<T, E>(
  source: AsyncSource<T>,
  f: Step<T, Result<unknown, E>>,
): Promise<Result<undefined, E>> {
  const failure = await findMap(source, async (item) => {
    const result = checkResult("tryForEach", await f(item));
    return result.ok ? undefined : result;
  });
  return failure ?? ok();
}

export async function toArray<T>(source: AsyncSource<T>): Promise<T[]> {
  const items: T[] = [];
  await forEach(source, (item) => items.push(item));
  return items;
}

/** Each addition goes through the sync `sum`, which refuses what `+` would coerce. */
export async function sum(source: AsyncSource<unknown>): Promise<number> {
  const add = (sofar: number | undefined, item: unknown): number =>
    total("sum", new ArraySource(sofar === undefined ? [item] : [sofar, item]));
  return (await fold<unknown, number | undefined>(source, undefined, add)) ?? 0;
}
