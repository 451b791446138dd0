import { describe, expect, test } from "vitest";
import { Iter } from "../../iter/index.ts";
import { layOut, WIDE } from "./drawing/layout.ts";
import { itemsOf, pullOrder, suppliedBy } from "./model.ts";
import { chainOf, fatesOf, pictureOf } from "./testing/record.ts";

// The items repeat, or equal the results, so that matching by value would get these wrong.
test.each([
  ["take", "iter([1, 1, 1]).take(2).collect()", "kept0 kept1 unpulled"],
  ["takeWhile", "iter([1, 9, 1]).takeWhile((n) => n < 5).collect()", "kept0 dropped unpulled"],
  [
    "peekingTakeWhile",
    "iter([1, 9, 1]).peekingTakeWhile((n) => n < 5).collect()",
    "kept0 held unpulled",
  ],
  ["stepBy", "iter([0, 0, 0]).stepBy(2).collect()", "kept0 dropped kept1"],
  [
    "filter",
    "iter([undefined, null, 0]).filter((n) => n !== null).collect()",
    "kept0 dropped kept1",
  ],
  ["dedup", "iter([1, 1, 2, 1]).dedup().collect()", "kept0 dropped kept1 kept2"],
  ["duplicates", "iter([4, 4, 4]).duplicates().collect()", "dropped kept0 dropped"],
  ["map", "iter([1, 2]).map((n) => 3 - n).collect()", "changed0 changed1"],
  ["map", "iter([1, 2]).map((n) => n > 1).collect()", "changed0 changed1"],
  ["scan", "iter([0, 0]).scan(0, (s, n) => (s.value += n)).collect()", "combined01 combined1"],
  ["positions", "iter([0, 1, 2]).positions((n) => n !== 1).collect()", "located0 dropped located1"],
  ["cloned", "iter([{ a: [1] }, { a: [1] }]).cloned().collect()", "copied0 copied1"],
  ["flatten", "iter([[1, 1], [], [1]]).flatten().collect()", "unpacked01 dropped unpacked2"],
  ["arrayChunks", "iter([1, 1, 1]).arrayChunks(2).collect()", "grouped0 grouped0 dropped"],
  ["windows", "iter([1, 1, 1]).windows(2).collect()", "grouped0 grouped01 grouped1"],
  ["chunkBy", "iter([1, 0, 1]).chunkBy((n) => n).collect()", "changed0 changed1 changed2"],
  [
    "dedupWithCount",
    "iter([2, 2, 1, 2]).dedupWithCount().collect()",
    "combined0 combined0 combined1 combined2",
  ],
  ["sortedByKey", "iter([2, 1, 2]).sortedByKey((n) => -n).collect()", "kept0 kept2 kept1"],
  ["rev", "iter([1, 1, 1]).rev().take(2).collect()", "unpulled kept1 kept0"],
  ["cycle", "iter([1, 1]).cycle().take(3).collect()", "kept02 kept1"],
  ["intersperse", "iter([0, 0]).intersperse(0).collect()", "kept0 kept2"],
  ["zip", 'iter([1, 1]).zip("a").collect()', "grouped0 dropped | grouped0"],
  ["merge", "iter([1, 2]).merge([1, 2]).collect()", "kept0 kept2 | kept1 kept3"],
  ["max", "iter([3, 1, 3]).max()", "dropped dropped kept0"],
  ["min", "iter([1, 3, 1]).min()", "kept0 dropped dropped"],
  ["sum", "iter([0, 5]).sum()", "combined0 combined0"],
  ["count", "iter([2, 2]).count()", "combined0 combined0"],
  ["countsBy", "iter([2, 1, 2]).countsBy((n) => n)", "combined0 combined1 combined0"],
  ["collect", "iter([1, 1]).collect(Set)", "kept0 dropped"],
  ["collectInto", "iter([1]).collectInto([1])", "kept1"],
  [
    "tryFold",
    "iter([1, 0, 1]).tryFold(0, (t, n) => (n ? ok(t) : err(t)))",
    "combined0 combined0 unpulled",
  ],
  ["positionMin", "iter([1, 0, 2]).positionMin()", "dropped located0 dropped"],
  ["find", "iter([1, 2]).find((n) => n > 5)", "read read"],
  ["rfind", "iter([2, 2, 1]).rfind((n) => n > 1)", "unpulled kept0 dropped"],
  ["any", "iter([false, true, true]).any((b) => b)", "read decisive0 unpulled"],
  ["cmp", "iter([1, 2, 3]).cmp([1, 5])", "read decisive0 unpulled | read decisive0"],
  ["last", "iter([1, 2]).last()", "unpulled kept0"],
  ["last", "iter([1, 2]).map((n) => n).last()", "dropped kept0"],
  ["partitionInPlace", "iterMut([1, 2, 2]).partitionInPlace((n) => n > 1)", "kept2 kept1 kept0"],
  ["take", "rangeFrom(1).take(1).collect()", "kept0 unpulled unpulled …"],
  ["take", "iter((function* () { yield* [1, 2]; })()).take(1).collect()", "kept0 unpulled"],
  ["sum", "iter([]).sum()", ""],
  ["product", "iter([0, 5, 0]).product()", "combined0 combined0 combined0"],
  ["mean", "iter([1, 2, 3]).mean()", "combined0 combined0 combined0"],
  ["median", "iter([5, 5, 5]).median()", "dropped kept0 dropped"],
  ["median", "iter([4, 90, 1, 4]).median()", "combined0 dropped dropped combined0"],
  ["keyBy", "iter([1, 2, 1]).keyBy((n) => n)", "dropped kept1 kept0"],
  ["difference", "iter([1, 2]).difference([2, 3]).collect()", "kept0 dropped | matched unmatched"],
  [
    "intersection",
    "const a = {}; iter([a, {}]).intersection([{}, a]).collect()",
    "kept0 dropped | unmatched matched",
  ],
  [
    "leftJoin",
    "iter([1, 2]).leftJoin([1, 2, 2], (n) => n, (n) => n - 1).collect()",
    "grouped01 grouped2 | unmatched grouped0 grouped1",
  ],
  [
    "splitOn",
    "iter([1, 1, 0, 0, 1]).splitOn((n) => n === 0).collect()",
    "grouped0 grouped0 dropped dropped grouped2",
  ],
  [
    "dedupByWithCount",
    "iter([1, 2, 5, 1]).dedupByWithCount((a, b) => Math.abs(a - b) < 2).collect()",
    "combined0 combined0 combined1 combined2",
  ],
  [
    "batching",
    "iter([1, 1, 2]).batching((it) => { const n = it.peek(); return n && it.peekingTakeWhile((m) => m === n).sum(); }).collect()",
    "combined0 combined0 combined1",
  ],
  [
    "batching",
    "iter([1, 1, 2]).batching((it) => { let sum = 0; for (let n; (n = it.next().value); sum += n) if (sum + n > 2) { it.putBack(n); break; } return sum || undefined; }).collect()",
    "combined0 combined0 combined1",
  ],
  [
    "processResults",
    "iter([ok(1), ok(1), ok(1)]).processResults((it) => it.take(2).sum())",
    "combined0 combined0 unpulled",
  ],
  ["map", "iter([iter([1, 2])]).map((it) => it.sum()).collect()", "changed0"],
  [
    "flattenOk",
    "iter([ok([1, 1]), err(1), ok([1])]).flattenOk().collect()",
    "unpacked01 kept2 unpacked3",
  ],
  ["multiunzip", "iter([[1, true], [1, null]]).multiunzip()", "unpacked01 unpacked01"],
  [
    "intoGroupingMap",
    "iter([[1, 2], [2, 1], [1, 1]]).intoGroupingMap().sum()",
    "combined0 combined1 combined0",
  ],
  [
    "intoGroupingMapBy",
    "iter([1, 2, 3]).intoGroupingMapBy((n) => [n % 2]).sum()",
    "combined0 combined1 combined0",
  ],
  ["intoGroupingMapBy", "iter([1, 2, 1]).intoGroupingMapBy((n) => n).max()", "dropped kept1 kept0"],
  ["positionMinmax", "iter([1, 2, 0]).positionMinmax()", "dropped located1 located0"],
  ["findPosition", "iter([0, 1, 1]).findPosition((n) => n > 0)", "dropped located01 unpulled"],
])("%s in %s", async (method, code, fates) => {
  expect(fatesOf((await pictureOf(method, code)).stages[0]!)).toBe(fates);
});

test("separators come from the call, and an endless output trails off", async () => {
  const [stage] = (await pictureOf("intersperse", 'repeat(1).intersperse("-").take(3).collect()'))
    .stages;
  expect(stage!.output.cells.map(({ text }) => text)).toEqual(["1", '"-"', "1", "…"]);
  expect(suppliedBy(stage!).map(({ text }) => text)).toEqual(['"-"']);
});

test.each([
  ["fold", "iter([4, 7]).fold(1, (t, n) => t + n)", ["5", "12"]],
  ["tryFold", "iter([4]).tryFold(1, (t, n) => err(n))", ["err(4)"]],
  ["filter", "iter([4, 7]).filter((n) => n > 5).collect()", ["false", "true"]],
  ["map", "iter([4, 7]).map((n) => -n).collect()", []],
  ["forEach", "iter([4, 7]).forEach((n) => -n)", []],
  ["sortedBy", "iter([4, 7, 5]).sortedBy((a, b) => a - b).collect()", []],
  ["processResults", "iter([ok(7), ok(4)]).processResults((all) => all.max())", []],
  ["dedupByKey", "iter([4, 7, 5]).dedupByKey((n) => n % 2).collect()", ["0", "1", "1"]],
  [
    "sortedByKey",
    "iter([4]).sortedByKey((n) => [n, descending(n)]).last()",
    ["[4, descending(4)]"],
  ],
  ["intoGroupingMapBy", "iter([4, 7]).intoGroupingMapBy((n) => n % 2).sum()", ["0", "1"]],
  [
    "intoGroupingMapBy",
    "iter([4, 7]).intoGroupingMapBy((n) => n % 2).maxByKey((_, n) => -n)",
    ["0", "1"],
  ],
])("%s shows its callback's results only where they help", async (method, code, notes) => {
  const { inputs } = (await pictureOf(method, code)).stages[0]!;
  expect(inputs.flatMap(itemsOf).flatMap(({ note }) => note?.value ?? [])).toEqual(notes);
});

test("an item is not said to be dropped before that is known", async () => {
  expect((await pictureOf("max", "iter([1, 2]).max()")).steps).toEqual([
    "`max` reads `1`.",
    "`max` reads `2`.",
    "`max` asks for an item, but the input has no more.",
    "`max` returns `2`. `1` is dropped.",
  ]);
});

test("an item of the other sequence is matched by its key", async () => {
  const { stages, steps } = await pictureOf(
    "difference",
    "iter([1, -1, 2]).difference([-2, 3], Math.abs).collect()",
  );
  expect(stages[0]!.matches.map(({ from, to }) => [from.text, to.text])).toEqual([["-2", "2"]]);
  expect(steps).toContain(
    "`difference` reads `2` from the input. The callback returns `2` for `2`. " +
      "It matches `-2` in the other input. `2` is dropped.",
  );
});

test("results that are combined with each other are drawn as a tree", async () => {
  const picture = await pictureOf(
    "treeReduce",
    "iter([1, 2, 3, 4, 5]).treeReduce((a, b) => a + b)",
  );
  const { notes } = layOut(picture, WIDE).layers[0]!;
  const [three, seven, ten] = notes.map(({ label }) => label);
  expect(notes.flatMap(({ label }) => label.lines)).toEqual(["3", "7", "10"]);
  expect(three!.y).toBe(seven!.y);
  expect(ten!.y).toBeGreaterThan(three!.y);
  expect(ten!.x).toBe((three!.x + seven!.x) / 2);

  const inLine = await pictureOf("reduce", "iter([1, 2, 3, 4, 5]).reduce((a, b) => a + b)");
  expect(inLine.stages[0]!.branches).toEqual([]);
});

test("a snippet that uses Math.random has one true picture", async () => {
  const { random } = Math;
  const shuffle = async () =>
    fatesOf((await pictureOf("shuffled", "range(0, 6).shuffled().collect()")).stages[0]!);
  const fates = await shuffle();
  expect(fates).toMatch(/^(kept\d ?){6}$/);
  expect(await shuffle()).toBe(fates);
  expect(Math.random).toBe(random);
});

describe("a chain", () => {
  test("moves each item to the end before the next one starts", async () => {
    const picture = await chainOf(
      "range(1, 9).filter((n) => n % 2 === 1).map((n) => n * 10).take(2).collect()",
    );
    expect(
      pullOrder(picture)
        .map(({ text }) => text)
        .join(" "),
    ).toBe("1 1 10 10 2 3 3 30 30");
    expect(picture.steps.slice(0, 5)).toEqual([
      "`filter` reads `1`. The callback returns `true` for `1`.",
      "`filter` passes `1` to `map`. The callback returns `10` for `1`.",
      "`map` passes `10` to `take`.",
      "`take` passes `10` to `collect`.",
      "`filter` reads `2`. The callback returns `false` for `2`. `2` is dropped.",
    ]);
  });

  test("follows pulls from the back, and a second sequence", async () => {
    const { stages } = await chainOf('iter([1, 2, 3]).map((n) => -n).rev().zip("a").count()');
    expect(stages.map(fatesOf)).toEqual([
      "unpulled changed0 changed1",
      "kept1 kept0",
      "grouped0 dropped | grouped0",
      "combined0",
    ]);
  });

  test("leaves out the chains within its callbacks", async () => {
    const { stages } = await chainOf(
      "iter([[1], [2]]).map((row) => iter(row).map((n) => n).sum()).sum()",
    );
    expect(stages.flatMap(({ calls }) => calls)).toEqual([
      "map((row) => iter(row).map((n) => n).sum())",
      "sum()",
    ]);
  });
});

test.each([
  ["iter([1]).take(-1)", "the snippet throws RangeError"],
  ["iter([1]).skip(1)", "does not call take"],
  ["iter([1]).take(1)", "nothing pulls"],
  ["rangeFrom(0).take(1e9).collect()", "too many to draw"],
  ['import "node:fs"; iter([1]).take(1)', 'can import only "iterwise"'],
])("%s is refused, and the library is left as it was", async (code, message) => {
  const { take } = Iter.prototype;
  const recording = pictureOf("take", code);
  expect(Iter.prototype.take).toBe(take);
  await expect(recording).rejects.toThrow(message);
  expect(Iter.prototype.take).toBe(take);
});
