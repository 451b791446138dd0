import { reject } from "../core/arguments.ts";
import { checkResult, ok, type Result } from "../core/result.ts";
import { Sink } from "../core/sink.ts";
import { fed, isEnd, type Source } from "../core/source.ts";
import type { FoldStep } from "../types/items.ts";

export function forEach<T>(source: Source<T>, f: (item: T) => unknown): void {
  source.feed(new Sink("call", f));
}

export function fold<T, U>(source: Source<T>, init: U, f: (acc: U, item: T) => U): U {
  return fed(source, new Sink("fold", f, init)).result as U;
}

export function reduce<T>(source: Source<T>, f: (acc: T, item: T) => T): T | undefined {
  const first = source.pull();
  return isEnd(first) ? undefined : fold(source, first, f);
}

export function tryFold<T, U, E>(
  method: string,
  source: Source<T>,
  init: U,
  f: (acc: U, item: T) => Result<U, E>,
): Result<U, E> {
  let acc = init;
  for (let item = source.pull(); !isEnd(item); item = source.pull()) {
    const step = checkResult(method, f(acc, item));
    if (!step.ok) return step;
    acc = step.value;
  }
  return ok(acc);
}

export function foldWhile<T, U>(
  source: Source<T>,
  init: U,
  f: (acc: U, item: T) => FoldStep<U>,
): FoldStep<U> {
  let value = init;
  for (let item = source.pull(); !isEnd(item); item = source.pull()) {
    const step = f(value, item);
    if (typeof (step as Partial<FoldStep<U>> | null | undefined)?.done !== "boolean") {
      reject("foldWhile", "the callback's result", "{ value, done }", step);
    }
    value = step.value;
    if (step.done) return { value, done: true };
  }
  return { value, done: false };
}

/** Like carrying in binary: two results that each cover as many items become one, at once. */
export function treeReduce<T>(source: Source<T>, f: (left: T, right: T) => T): T | undefined {
  const results: T[] = [];
  let count = 0;
  forEach(source, (item) => {
    let result = item;
    for (let carry = ++count; carry % 2 === 0; carry /= 2) result = f(results.pop() as T, result);
    results.push(result);
  });
  return count === 0 ? undefined : results.reduceRight((right, left) => f(left, right));
}
