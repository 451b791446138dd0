import { describe, expect, test } from "vitest";
import * as library from "../../../iter/index.ts";
import type { RunEvent } from "../../../snippets/evaluate.ts";
import { piecesOf } from "../../../ui/prose.ts";
import {
  LONGEST_TEXT,
  MOST_CHAINS,
  MOST_ITEMS,
  MOST_PRINTS,
} from "../../pictures/reader/limits.ts";
import { makeRepeatable } from "../../pictures/reader/repeatable.ts";
import { readReport } from "../../pictures/reader/unpack.ts";
import { fatesOf } from "../../pictures/testing/record.ts";
import { drawCode } from "./draw-code.ts";

const IMPORTS = `import { ${Object.keys(library).join(", ")} } from "iterwise";\n`;

/** What the page would get: everything passes through the same check as there. */
async function draw(code: string, rewind = () => {}) {
  const events: RunEvent[] = [];
  const data: string[] = [];
  const session = {
    report: (event: RunEvent) => events.push(event),
    sendData: (json: string) => data.push(json),
    divert: () => {},
    untilIdle: () => new Promise<void>((resolve) => setTimeout(resolve)),
  };
  await drawCode(IMPORTS + code, session, rewind);
  const reports = data.map(readReport);
  expect(reports).not.toContain(undefined);
  const chains = reports.flatMap((report) => (report && "picture" in report ? report : []));
  const summary = reports.find((report) => report && "summary" in report)?.summary;
  const picture = chains[0]?.picture;
  const calls = chains.map(({ picture }) => picture.stages.flatMap(({ calls }) => calls).join("."));
  return { events, chains, summary, picture: picture!, calls, fates: picture?.stages.map(fatesOf) };
}

test.each([
  [
    "split over variables",
    "const a = iter([1, 2]); const b = a.filter((n) => n > 1); b.collect();",
    ["dropped kept0", "kept0"],
  ],
  [
    "in a function",
    "const total = (xs) => iter(xs).sum(); total([1, 2]);",
    ["combined0 combined0"],
  ],
  [
    "read by a loop that breaks",
    "for (const n of rangeFrom(1).map((n) => -n)) if (n < -1) break;",
    ["changed0 changed1 unpulled unpulled …"],
  ],
  [
    "stepped by hand",
    "const it = iter([1, 2, 3]).map((n) => -n); it.next(); it.next();",
    ["changed0 changed1 unpulled"],
  ],
  ["after an await", "await null; iter([1, 1]).dedup().count();", ["kept0 dropped", "combined0"]],
  [
    "under another name",
    'import { iter as from } from "iterwise"; import * as all from "iterwise"; from([1]).zip(all.once(2)).count();',
    ["grouped0 | grouped0", "combined0"],
  ],
  [
    "with state in a callback",
    "const seen = new Set(); iter([5, 5, 6]).filter((n) => !seen.has(n) && !!seen.add(n)).count();",
    ["kept0 dropped kept1", "combined0 combined0"],
  ],
  ["with a key for max", "iter([{ n: 2 }, { n: 1 }]).max((item) => item.n);", ["kept0 dropped"]],
  [
    "of items that hold themselves",
    "const node = { kids: [] }; node.kids.push({ node }); iter([node]).filter(Boolean).count();",
    ["kept0", "combined0"],
  ],
  [
    "of long objects that differ in the middle",
    'const text = "word ".repeat(30); iter([{ text, n: 1, more: text }]).map((o) => ({ ...o, n: 2 })).count();',
    ["changed0", "combined0"],
  ],
  [
    "whose source would never give another item",
    "function* rare() { yield 6; for (;;); } iter(rare()).take(1).count();",
    ["kept0 …", "combined0"],
  ],
  [
    "whose filter would never pass another item",
    "rangeFrom(1).filter((n) => n < 2).nth(0);",
    ["kept0 unpulled unpulled …", "kept0"],
  ],
  [
    "whose result, if changed, would never let the code end",
    "for (let n = iter([3, 4]).sum(); n !== 0; n--);",
    ["combined0 combined0"],
  ],
])("a chain %s is drawn", async (_, code, fates) => {
  expect(await draw(code)).toMatchObject({ fates, picture: { ending: "whole" }, events: [] });
});

test("each call has its own text, among others of the same name", async () => {
  const { calls, chains } = await draw(`[1].map((a) => a);
    const double = (it) => it.map((b: number) => b * 2,);
    double(iter([1]).map((c) => c)).fold<number[]>([], (all, n) => { // Keep it.
      return [...all, n];
    });`);
  expect(calls).toEqual([
    "map((c) => c).map((b: number) => b * 2).fold([], (all, n) => { return [...all, n]; })",
  ]);
  expect(chains[0]!.line).toBe(4);
});

describe("several chains", () => {
  test("are each drawn once, and those that feed another come last", async () => {
    const { calls } = await draw(`const ids = rangeFrom(0).skip(1);
      for (const word of ["ab", "c"]) chars(word).rev().count();
      iter([[1], [2]]).map((row) => iter(row).sum()).zip(ids).last();
      iter([1]).take(1);`);
    expect(calls).toEqual([
      "rev().count()",
      "map((row) => iter(row).sum()).zip(ids).last()",
      "skip(1)",
    ]);
  });

  test.each(["it.next()", "it.peek()", "it.putBack(0)"])(
    "are what %s splits one into",
    async (step) => {
      const { calls } = await draw(
        `const it = iter([1, 2, 3]).peekable(); ${step}; it.take(2).sum();`,
      );
      expect(calls).toContain("take(2).sum()");
    },
  );

  test("are drawn up to a limit", async () => {
    const { chains, summary } = await draw("once(1).sum();".repeat(MOST_CHAINS + 1));
    expect(chains).toHaveLength(MOST_CHAINS);
    expect(summary).toMatchObject({ hasMoreChains: true });
  });
});

test("what callbacks print is shown once, up to a limit", async () => {
  const { events } = await draw("iter([1, 2]).inspect((n) => console.log(n)).count();");
  expect(events.map(({ text }) => text)).toEqual(["1", "2"]);
  const many = await draw("range(0, 100).forEach((n) => console.log(n));");
  expect(many.events).toHaveLength(MOST_PRINTS);
  expect(many.summary).toMatchObject({ hasMorePrints: true });
});

test.each([
  "rangeFrom(1).map((n) => n).collect();",
  "rangeFrom(1).filter(() => false).take(1).collect();",
  "for (const n of rangeFrom(1).map((n) => n));",
  "try { rangeFrom(1).sum(); } catch {}",
  "range(0, 1000).count();",
])("%s is cut off", async (code) => {
  const { picture, events } = await draw(code);
  const [first, last] = [picture.stages[0]!, picture.stages.at(-1)!];
  expect(picture.ending).toBe("cut");
  expect(first.inputs[0]!.cells.map(({ bare }) => bare ?? false)).toEqual([
    ...Array<boolean>(MOST_ITEMS).fill(false),
    true,
  ]);
  expect(fatesOf(last)).not.toContain("dropped");
  expect(events).toEqual([]);
});

test.each([
  [
    'iter(["1", "{", "3"]).map((text) => JSON.parse(text)).collect();',
    ["changed0 failed unpulled", "read"],
    /^The callback of `map` throws `SyntaxError/,
  ],
  ['iter([1, "2", 3]).sum();', ["read failed unpulled"], /^`sum` throws `TypeError/],
  [
    'function* broken() { yield 1; throw new Error("a\\nb"); } iter(broken()).sorted().count();',
    ["read …", ""],
    /^The input of `sorted` throws `Error: a b`/,
  ],
])("%s is drawn up to its error", async (code, fates, caption) => {
  const drawn = await draw(code);
  expect(drawn).toMatchObject({ fates, events: [{ kind: "throw", line: 2 }] });
  expect(drawn.picture.ending).toBe("threw");
  expect(drawn.picture.steps.at(-1)).toMatch(caption);
});

test("a second use of an iterator throws as it does for Run", async () => {
  const { calls, events } = await draw("const it = iter([1]).rev(); it.count(); it.sum();");
  expect(calls).toEqual(["rev().count()"]);
  expect(events[0]!.text).toContain("already taken by count");
});

test.each([
  ["[1, 2].map((n) => n);", "no chain"],
  ["for (const n of rangeFrom(0));", "no chain"],
  ["iter([1]).map((n) => n);", "not read"],
  ["missing; iter([1]).sum();", "threw"],
  ["iter([1]).map((n, index) => n * index).collect();", "threw"],
  ["await asyncIter([1]).map((n) => n).collect();", "async"],
  ["iter([(globalThis.runs = (globalThis.runs ?? 0) + 1)]).sum();", "not repeatable"],
])("%s is refused: %s", async (code, refusal) => {
  expect(await draw(code)).toMatchObject({ chains: [], summary: { refusal } });
});

test("a syntax error has the reader's line", async () => {
  expect((await draw("iter([1])\n.map((n) => ;")).events).toMatchObject([
    { kind: "throw", line: 3 },
  ]);
});

test("a backtick in an item does not end the code in a caption", async () => {
  const { picture } = await draw('once("a`b").last();');
  expect(picture.stages[0]!.inputs[0]!.cells[0]!.text).toBe('"a`b"');
  expect(piecesOf(picture.steps[0]!)).toContainEqual({
    isCode: true,
    text: expect.stringMatching(/^"a.b"$/),
  });
});

test("long texts are shortened, and keep their ends", async () => {
  const { picture } = await draw('iter(["a".repeat(9000) + "z", "b c".repeat(900)]).join("");');
  const [stage] = picture.stages;
  expect(stage!.inputs[0]!.cells[0]!.text).toMatch(/^"a+…a+z"$/);
  expect(stage!.result!.length).toBeLessThanOrEqual(LONGEST_TEXT);
});

test("chance and the clock give the picture what they gave the printed result", async () => {
  const real = { Date, now: Date.now, random: Math.random };
  try {
    const { picture, events } = await draw(
      `const ask = () => [Math.random(), performance.now(), +new Date(), crypto.randomUUID()];
      console.log(range(0, 9).map(ask).shuffled().last()[0], fromFn(Math.random).nth(3));`,
      makeRepeatable(),
    );
    expect(picture.stages.at(-1)!.result).toContain(events[0]!.text.split(" ")[0]);
  } finally {
    [globalThis.Date, real.Date.now, Math.random] = [real.Date, real.now, real.random];
    Reflect.deleteProperty(performance, "now");
    Reflect.deleteProperty(crypto, "randomUUID");
  }
});
