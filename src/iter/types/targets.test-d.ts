import type { Iter, Result } from "iterwise";
import { expectTypeOf, test } from "vitest";

declare const numbers: Iter<number>;
declare const words: Iter<string>;
declare const pairs: Iter<readonly [string, number]>;
declare const results: Iter<Result<number, Error>>;

declare class Stack<T> {
  constructor(items: Iterable<T>);
  top: T;
}

test("each target gives its own type", () => {
  expectTypeOf(numbers.collect()).toEqualTypeOf<number[]>();
  expectTypeOf(numbers.collect(Array)).toEqualTypeOf<number[]>();
  expectTypeOf(numbers.collect(Set)).toEqualTypeOf<Set<number>>();
  expectTypeOf(words.collect(String)).toEqualTypeOf<string>();
  expectTypeOf(pairs.collect(Map)).toEqualTypeOf<Map<string, number>>();
  expectTypeOf(pairs.collect(Object)).toEqualTypeOf<Record<string, number>>();
  expectTypeOf(numbers.collect(Uint8Array)).toEqualTypeOf<Uint8Array<ArrayBuffer>>();
  expectTypeOf(numbers.collect(Stack)).toEqualTypeOf<Stack<number>>();
  expectTypeOf(results.tryCollect(Set)).toEqualTypeOf<Result<Set<number>, Error>>();
  expectTypeOf(results.tryCollect(Stack)).toEqualTypeOf<Result<Stack<number>, Error>>();
  expectTypeOf(numbers.collectInto(new Set<number>())).toEqualTypeOf<Set<number>>();
  expectTypeOf(pairs.intoGroupMap()).toEqualTypeOf<Map<string, number[]>>();
  expectTypeOf(words.counts()).toEqualTypeOf<Map<string, number>>();
});

test("so does a class of your own, in a generic function too", () => {
  class Scores extends Map<string, number> {}
  function stack<T>(items: Iter<T>): Stack<T> {
    return items.collect(Stack);
  }
  expectTypeOf(pairs.collect(Scores)).toEqualTypeOf<Scores>();
  expectTypeOf(stack(words)).toEqualTypeOf<Stack<string>>();
});

test("a target refuses items that it cannot hold", () => {
  // @ts-expect-error a Map needs pairs
  numbers.collect(Map);
  // @ts-expect-error so does an object
  numbers.collect(Object);
  // @ts-expect-error a string needs strings
  numbers.collect(String);
  // @ts-expect-error a typed array needs numbers
  words.collect(Uint8Array);
  // @ts-expect-error the values are numbers
  results.tryCollect(String);
  // @ts-expect-error a target is a class, not a collection
  numbers.collect([]);
  // @ts-expect-error the array holds another type
  words.collectInto([1]);
  // @ts-expect-error a Map needs pairs
  numbers.collectInto(new Map<string, number>());
});
