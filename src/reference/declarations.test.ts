import { describe, expect, test } from "vitest";
import { pagedDeclarations, readDeclarations } from "./declarations.ts";

const paged = pagedDeclarations(readDeclarations(process.cwd()));
const named = (name: string) => paged.find((each) => each.name === name)!;

describe("a plain signature", () => {
  test.each([
    "takeWhile(predicate: (item: T) => boolean): Iter<T>",
    "rev(): Iter<T>",
    "zip(other: Iterable<U>): Iter<[T, U]>",
    "windows(size: number): Iter<T[]>",
    "sortedBy(compare: (a: T, b: T) => number): Iter<T>",
    "filterMap(f: (item: T) => U | null | undefined): Iter<U>",
    "scan(init: S, f: (state: { value: S }, item: T) => U | null | undefined): Iter<U>",
    "flatten(): Iter<U>",
    "iter(source: Iterable<T>): Iter<T>",
    "multizip(...sources: Iterable<T>[]): Iter<T[]>",
    "asyncMerge(...sources: (AsyncIterable<T> | Iterable<T>)[]): AsyncIter<T>",
    "innerJoin(other: Iterable<U>, key: (item: T) => K, otherKey?: (item: U) => K): Iter<[item: T, match: U]>",
  ])("%s", (signature) => {
    expect(named(signature.split("(")[0]).plainSignatures).toEqual([signature]);
  });

  test("stands once for each call that gives something else", () => {
    expect(named("entries").plainSignatures).toEqual([
      "entries(map: Map<K, V>): Iter<[K, V]>",
      "entries(map: Record<string, V>): Iter<[string, V]>",
    ]);
  });

  test("names no type but JavaScript's, Node's, and a few that a reader must know", () => {
    const known = `Iter AsyncIter Peekable GroupingMap Descending Comparable Result Either
      EitherOrBoth LineOptions Iterable AsyncIterable IteratorResult Map Set Record Promise Awaited
      RegExp URL AbortSignal ArrayBuffer ArrayBufferView Dirent Server Socket`.split(/\s+/);
    for (const { name, plainSignatures, receivers } of paged) {
      const text = [...plainSignatures, ...receivers].join();
      expect(plainSignatures, name).not.toEqual([]);
      expect(known, text).toEqual(expect.arrayContaining(text.match(/\b[A-Z]\w+/g) ?? []));
      expect(text).not.toMatch(/\b(this|extends|is|keyof|A)\b/);
    }
  });

  test("leaves what `this:` said to the receivers, and explains the types that remain", () => {
    expect(named("sum").receivers).toEqual(["Iter<number>", "Iter<bigint>"]);
    expect(named("rev").receivers).toEqual([]);
    expect(named("max").namedTypes).toEqual([
      { name: "Comparable", meaning: expect.stringContaining("natural order") },
    ]);
  });
});

describe("parameters", () => {
  test("have their meaning apart from their default", () => {
    expect(named("range").parameters.at(-1)).toEqual({
      name: "step",
      type: "number",
      optional: true,
      meaning: expect.stringMatching(/^What to add.*down\.$/),
      fallback: "`1`",
    });
  });

  test("come from every overload", () => {
    expect(named("drain").parameters).toMatchObject([
      { name: "collection", type: "T[] | Set<T> | Map<K, V>", optional: false },
      { name: "start", optional: true },
      { name: "end", optional: true },
    ]);
  });

  test("include each field of an options object", () => {
    expect(named("readLines").parameters.slice(2)).toMatchObject([
      { name: "options.encoding", type: "string", fallback: '`"utf-8"`' },
      { name: "options.maxLineLength", type: "number" },
      { name: "options.splitOnCR", type: "boolean" },
    ]);
  });
});
