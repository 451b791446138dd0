import type { Readable } from "node:stream";
import { expectTypeOf, test } from "vitest";
import { type AsyncIter, asyncIter, asyncLines, err, ok, range, type Result } from "../index.ts";

declare const numbers: AsyncIter<number>;
declare const mixed: AsyncIter<number | string>;
declare const generator: AsyncGenerator<Date>;
declare const web: ReadableStream<Uint8Array>;
declare const node: Readable;

test("asyncIter finds the item type", () => {
  expectTypeOf(asyncIter(generator)).toEqualTypeOf<AsyncIter<Date>>();
  expectTypeOf(asyncIter(web)).toEqualTypeOf<AsyncIter<Uint8Array>>();
  expectTypeOf(asyncIter([Promise.resolve(1), 2])).toEqualTypeOf<AsyncIter<number>>();
  expectTypeOf(asyncIter(range(0, 1))).toEqualTypeOf<AsyncIter<number>>();
  expectTypeOf(asyncIter<Buffer>(node)).toEqualTypeOf<AsyncIter<Buffer>>();
  // @ts-expect-error a promise is not a sequence
  asyncIter(Promise.resolve([1]));
});

test("asyncLines takes streams of text or bytes", () => {
  expectTypeOf([asyncLines(web), asyncLines(node)]).toEqualTypeOf<AsyncIter<string>[]>();
  // @ts-expect-error a path is for readLines
  asyncLines("notes.txt");
  // @ts-expect-error dates are not chunks
  asyncLines(generator);
});

test("what callbacks give is awaited", () => {
  expectTypeOf(numbers.map(async (n) => `${n}`)).toEqualTypeOf<AsyncIter<string>>();
  expectTypeOf(numbers.filterMap(async (n) => n || null)).toEqualTypeOf<AsyncIter<number>>();
  expectTypeOf(numbers.flatMap(async () => generator)).toEqualTypeOf<AsyncIter<Date>>();
  expectTypeOf(numbers.fold("", async (text, n) => text + n)).toEqualTypeOf<Promise<string>>();
  expectTypeOf(numbers.tryForEach(async (n) => (n ? ok() : err(n)))).toEqualTypeOf<
    Promise<Result<undefined, number>>
  >();
});

test("type guards narrow", () => {
  const isText = (item: unknown) => typeof item === "string";
  expectTypeOf(mixed.filter(isText)).toEqualTypeOf<AsyncIter<string>>();
  expectTypeOf(mixed.find(isText)).toEqualTypeOf<Promise<string | undefined>>();
});

test("pairs, windows and targets keep their shapes", () => {
  expectTypeOf(numbers.zip(generator).collect(Map)).toEqualTypeOf<Promise<Map<number, Date>>>();
  expectTypeOf(numbers.windows(2)).toEqualTypeOf<AsyncIter<[number, number]>>();
  expectTypeOf(numbers.chain(["a"])).toEqualTypeOf<AsyncIter<number | string>>();
  expectTypeOf(numbers.chunks(2).flatten()).toEqualTypeOf<AsyncIter<number>>();
  expectTypeOf(numbers).toExtend<AsyncIterable<number> & AsyncDisposable>();
});

test("methods are refused on the wrong items", () => {
  // @ts-expect-error strings cannot be summed
  mixed.sum();
  // @ts-expect-error a bare string is not flattened
  numbers.flatMap(String);
  // @ts-expect-error numbers are not strings
  numbers.collect(String);
});
