import { expect, test } from "vitest";
import { describePicture } from "./describe.ts";
import { recordChain } from "./record.ts";
import { pictureOf } from "./testing/record.ts";

test("a picture is told as its input, what happens, and its output", async () => {
  const picture = await pictureOf(
    "takeWhile",
    "iter([3, 4, 9, 2]).takeWhile((n) => n < 5).count()",
  );
  expect(describePicture(picture)).toBe(
    "The input of takeWhile((n) => n < 5) is 3, 4, 9 and 2. " +
      "The callback returns true for 3 and 4, and takeWhile() keeps them. " +
      "The callback returns false for 9, and takeWhile() drops that item. " +
      "takeWhile() stops before it reads 2. The output is 3 and 4.",
  );
});

test.each([
  [
    "zip",
    "rangeFrom(1).zip([7]).collect()",
    "is 1, 2, 3, 4 and more. The other input is 7. zip() puts 1 and the other input's 7 in [1, 7]. It drops 2. It stops before it reads 3 and 4. The output is [1, 7].",
  ],
  [
    "rfold",
    "iter([1, 2]).rfold(0, (t, n) => t + n)",
    "rfold() reads the input backwards, from its end. The callback gets 0 and 2, and returns 2. Then it gets 2 and 1, and returns 3. rfold() uses both items to work out the result. The result is 3.",
  ],
  [
    "scan",
    "iter([5, 2]).scan(0, (sum, n) => (sum.value += n)).collect()",
    "scan() carries a value from each item to the next: after reading 5 it gives 5 and after reading 2 it gives 7.",
  ],
  [
    "windows",
    "iter([1, 2, 3]).windows(2).collect()",
    "windows() puts 1 and 2 in [1, 2]. It puts 2 and 3 in [2, 3].",
  ],
  [
    "unique",
    "iter([3, 1, 3]).unique().collect()",
    "unique() keeps 3 (first item) and 1. It drops 3 (third item).",
  ],
  [
    "sorted",
    "iter([2, 3, 1]).sorted().collect()",
    "sorted() keeps all 3 items. It changes the order of the items. The output is 1, 2 and 3.",
  ],
  [
    "intersperse",
    "iter([1, 2, 3]).intersperse(0).collect()",
    "intersperse() keeps all 3 items. It also gives 0 (twice).",
  ],
  [
    "intersection",
    "iter([1, 2]).intersection([2, 3]).collect()",
    "intersection() matches the other input's 2 with 2. It finds no match for the other input's 3. It drops 1. It keeps 2.",
  ],
  [
    "intoGroupingMap",
    "iter([[0, 1], [0, 2]]).intoGroupingMap().sum()",
    "uses both items to work out the entry 0 => 3. The result is Map { 0 => 3 }.",
  ],
  [
    "findPosition",
    "iter([7]).findPosition(Boolean)",
    "The callback returns true for 7, and findPosition() finds that item at index 0. The result is [0, 7].",
  ],
  [
    "filterOk",
    "iter([ok(0), err(1)]).filterOk(Boolean).collect()",
    "The callback returns false for ok(0), and filterOk() drops that item. filterOk() keeps err(1).",
  ],
  [
    "all",
    "iter([1, 0, 2]).all(Boolean)",
    "The callback returns true for 1, and all() goes on. The callback returns false for 0, and all() now knows the answer.",
  ],
  ["sum", "iter([]).sum()", "The input of sum() is empty. The result is 0."],
])("%s in words", async (method, code, text) => {
  expect(describePicture(await pictureOf(method, code))).toContain(text);
});

test("a chain is said to take turns only if it does", async () => {
  const told = async (chain: string) => {
    const code = `import { iter } from "iterwise"; iter([2, 1]).${chain}.collect();`;
    return describePicture(await recordChain(code, ["map", "sorted", "collect"]));
  };
  expect(await told("map((n) => -n)")).toContain(
    "The next call, collect(), gets -2 and -1. collect() keeps both items. The result is [-2, -1]. " +
      "The calls take turns, one item at a time: map() passes on -2 before it reads 1.",
  );
  expect(await told("sorted()")).toMatch(/The result is \[1, 2\]\.$/);
});

test.each([
  ["cut", "The picture ends at this point, but the chain would go on."],
  ["threw", "An error stops the chain."],
] as const)("a run that is %s says so, and claims no result", async (ending, last) => {
  const { stages, steps } = await pictureOf("sum", "iter([1, 2]).sum()");
  const unfinished = stages.map((stage) => ({ ...stage, result: undefined }));
  const text = describePicture({ stages: unfinished, steps, ending });
  expect(text.endsWith(last)).toBe(true);
  expect(text).not.toMatch(/The (result|output) is/);
});

test("Markdown keeps the backticks within code", async () => {
  const picture = await pictureOf("map", "iter([1]).map((n) => `${n}`).collect()");
  expect(describePicture(picture, "markdown")).toBe(
    'The input of `` map((n) => `${n}`) `` is `1`. `map()` turns `1` into `"1"`. The output is `"1"`.',
  );
});
