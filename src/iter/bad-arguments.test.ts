import { chars, drain, err, Iter, iter, multizip, ok, range } from "iterwise";
import { describe, expect, test } from "vitest";
import { ABILITY_SETS, withAbilities } from "./testing/abilities.ts";
import { finish, rig } from "./testing/rig.ts";
import { thrownBy } from "./testing/spy.ts";
import { METHODS, namesIn, PUBLIC_NAMES, TABLE } from "./testing/table/index.ts";

const rows = Object.entries(TABLE);

test("every method is in the table, with every parameter that it declares", () => {
  expect(namesIn(rows)).toEqual(PUBLIC_NAMES);
  const short = rows.filter(
    ([name, row]) => rig(name).it[name].length > Object.keys(row.parameters).length,
  );
  expect(namesIn(short)).toEqual([]);
});

const checked = rows.flatMap(([name, row]) =>
  Object.entries(row.parameters)
    .map(([parameter, { refuses }], index) => ({ name, row, parameter, refuses, index }))
    .filter(({ refuses }) => refuses.length > 0),
);

test.each(checked)("$name refuses a bad $parameter at the call, and nothing is lost", (entry) => {
  const { name, row, parameter, index } = entry;
  for (const [value, Kind, shown] of entry.refuses) {
    const { it, args, call, pulls } = rig(name);
    const error = thrownBy(() => it[name](...args.with(index, value)));
    expect(error, shown).toBeInstanceOf(Kind);
    expect(error.message).toContain(`${name}: ${parameter} must be `);
    expect(error.message).toContain(`, got ${shown}.`);
    expect(pulls()).toBe(0);
    expect(finish(call())).toEqual(row.gives);
  }
});

describe("a missing ability", () => {
  const demanding = METHODS.filter(([, row]) => row.needs);

  test.each(demanding)("%s says what to do, and leaves the iterator usable", (name, row) => {
    const lacking = ABILITY_SETS.filter((set) => row.needs.some((need) => !set.includes(need)));
    for (const abilities of lacking) {
      const it = withAbilities([1, 2], abilities);
      const error = thrownBy(() => rig(name).call(it));
      expect(error).toBeInstanceOf(TypeError);
      expect(error.message).toMatch(new RegExp(`^${name}: this iterator .*collect\\(\\)`));
      expect(it.collect()).toEqual([1, 2]);
    }
  });
});

describe("a bad item or callback result", () => {
  const of = (...items: unknown[]): any => iter(items);
  const greater = (a, b) => a > b;

  test.each<[string, () => unknown]>([
    ['sum: each item must be a number, got "2"', () => of(1, "2").sum()],
    ["sum: each item must be a bigint, got 2", () => of(1n, 2).sum()],
    ["product: each item must be a number, got null", () => of(null).product()],
    ['mean: each item must be a number, got "2"', () => of(1, "2").mean()],
    ["median: each item must be a number, got 1n", () => of(1n).median()],
    ["median: NaN has no place", () => of(1, NaN, 2).median()],
    ["maxSet: NaN has no place", () => of(NaN).maxSet()],
    [
      "multiunzip: each item must be an array as long as the first",
      () => of([1, 2], [3]).multiunzip(),
    ],
    ["mapOk: each item must be ok(…) or err(…)", () => of(1).mapOk(String).next()],
    ["filterOk: each item must be ok(…) or err(…)", () => of(null).filterOk(Boolean).next()],
    ["flattenOk: each item must be ok(…) or err(…)", () => of([1]).flattenOk().next()],
    ['flattenOk: got the string "ab"', () => of(ok("ab")).flattenOk().next()],
    ["partitionResult: each item must be ok(…) or err(…)", () => of(1).partitionResult()],
    [
      "processResults: f gives an iterator that it has not read",
      () => of(ok(1)).processResults((it) => it.take(1)),
    ],
    [
      "batching: f gives an iterator that it has not read",
      () =>
        of(1)
          .batching((it) => it.take(1))
          .next(),
    ],
    ["mergeJoinBy: the result of compare", () => of(1).mergeJoinBy([2], greater).next()],
    ["unzip: each item must be a pair, got an array", () => of([1, 2, 3]).unzip()],
    ['intoGroupMap: each item must be a pair, got "ab"', () => of("ab").intoGroupMap()],
    ["collect: each item must be a pair, got 1", () => of(1).collect(Map)],
    ["collect: each item must be a pair, got an array", () => of(["a"]).collect(Object)],
    ["collect: each item must be a string, got 1", () => of(1).collect(String)],
    ['fits Uint8Array, got "7"', () => of("7").collect(Uint8Array)],
    ["collectInto: each item must be a pair", () => of(1).collectInto(new Map())],
    ["collectInto: collection must be", () => of(1).collectInto(new Uint8Array(1))],
    ["tryCollect: each item must be ok(…) or err(…), got 1", () => of(ok(1), 1).tryCollect()],
    ["partitionInPlace: each item must be a Ref", () => of(1).partitionInPlace(Boolean)],
    ["flatten: each inner sequence must be iterable, got 1", () => of(1).flatten().next()],
    [
      'flatten: got the string "ab". For its characters, use chars()',
      () => of("ab").flatten().next(),
    ],
    ['flatMap: got the string "1". For its characters', () => of(1).flatMap(String).next()],
    [
      "flatten: an inner iterator cannot be read from its end",
      () =>
        of(new Set([1]))
          .flatten()
          .nextBack(),
    ],
    [
      "flatten: an inner iterator cannot be cloned",
      () => of([1].values()).flatten().clone().next(),
    ],
    ["kmerge: each item must be iterable, got 1", () => of(1).kmerge().next()],
    [
      "multiCartesianProduct: each item must be iterable",
      () => of(1).multiCartesianProduct().next(),
    ],
    ["tryFind: the callback's result must be ok(…) or err(…)", () => of(1).tryFind(() => true)],
    ["tryFold: the callback's result", () => of(1).tryFold(0, () => 1)],
    ["tryRfold: the callback's result", () => of(1).tryRfold(0, () => null)],
    ["tryReduce: the callback's result", () => of(1, 2).tryReduce(() => 3)],
    ["tryForEach: the callback's result", () => of(1).tryForEach(() => undefined)],
    ["got a promise", () => of(1).tryForEach(async () => err("late"))],
    ["foldWhile: the callback's result must be { value, done }", () => of(1).foldWhile(0, () => 1)],
    ["partitionMap: the callback's result", () => of(1).partitionMap(() => ({ kind: "left" }))],
    ["sortedBy: the result of compare must be a number", () => of(1, 2).sortedBy(greater).next()],
    ["maxBy: the result of compare must be a number, got false", () => of(1, 2).maxBy(greater)],
    ["minBy: the result of compare must be a number, got NaN", () => of(1, 2).minBy(() => NaN)],
    ["cmpBy: the result of compare", () => of(1).cmpBy([2], greater)],
    ["partialCmpBy: the result of compare", () => of(1).partialCmpBy([2], greater)],
    ["isSortedBy: the callback's result", () => of(1, 2).isSortedBy(() => undefined)],
    [
      "mergeBy: the callback's result",
      () =>
        of(1)
          .mergeBy([2], () => "a")
          .next(),
    ],
    [
      "kmergeBy: the callback's result",
      () =>
        of([1], [2])
          .kmergeBy(() => "a")
          .next(),
    ],
  ])("TypeError: %s", (message, run) => {
    expect(run).toThrow(TypeError);
    expect(run).toThrow(message);
  });

  test.each([300, -1, 1.5, NaN])("collect(Uint8Array) refuses %d, which it would change", (n) => {
    expect(() => of(n).collect(Uint8Array)).toThrow(RangeError);
  });
});

test.each<[string, () => unknown]>([
  ["use asyncIter()", () => iter((async function* () {})() as any)],
  ["Call it first", () => iter(function* () {} as any)],
  ["Await it first", () => iter(Promise.resolve([]) as any)],
  ["use entries(), keys() or values()", () => iter({ a: 1 } as any)],
  ["multizip: sources must be one iterable or more", () => multizip()],
  ["left out for a Set or a Map", () => (drain as any)(new Set([1]), 0)],
  ["Iter: call iter()", () => new Iter()],
])("a likely slip is answered with: %s", (advice, run) => {
  expect(run).toThrow(TypeError);
  expect(run).toThrow(advice);
});

test("a message stays short, and runs none of the value's own code", () => {
  expect(thrownBy(() => range("9".repeat(999) as any, 1)).message.length).toBeLessThan(100);
  expect(() => chars(Object.create(null))).toThrow("chars: text must be a string, got an object.");
  expect(() => chars(Symbol("s") as any)).toThrow("got Symbol(s).");
});
