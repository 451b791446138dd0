import { describe, expect, test } from "vitest";
import { AsyncIter } from "../../../iter/index.ts";
import { loadContent } from "../../../reference/content.ts";
import { compareRun } from "../../../snippets/compare.ts";
import { statedResults } from "../../../snippets/stated.ts";
import { isTimed, pictureOf, pictureText } from "../pages.ts";
import { layOutTimed, NARROW, WIDE } from "./layout.ts";
import type { TimedPicture } from "./model.ts";
import { recordTimed } from "./record.ts";
import { marksUsed } from "./scene.ts";

const { methods, guides } = loadContent(process.cwd());
const timed = methods.filter(isTimed);

const record = (name: string, code: string) =>
  recordTimed(
    `import { asyncIter, asyncMerge, repeat } from "iterwise";
    const wait = (ms) => new Promise((done) => setTimeout(done, ms, ms));
    ${code}`,
    name,
  );
const calls = ({ inputs }: TimedPicture) =>
  inputs[0].arrivals.map(({ call }) => [call.from, call.to, call.outcome]);

test("calls overlap, and equal results are told apart, in no real time", async () => {
  const picture = await record(
    "mapConcurrent",
    "await asyncIter([3e6, 1e6, 1e6, 2e6]).mapConcurrent(2, wait).collect();",
  );
  expect(calls(picture)).toEqual([
    [0, 3e6, "done"],
    [0, 1e6, "done"],
    [1e6, 2e6, "done"],
    [2e6, 4e6, "done"],
  ]);
  const { inputs, outputs } = picture;
  expect(inputs[0].arrivals.map(({ output }) => outputs.indexOf(output))).toEqual([0, 1, 2, 3]);
  expect(outputs.map(({ at }) => at)).toEqual([3e6, 3e6, 3e6, 4e6]);
});

test("a failure and the abort that it causes are marked", async () => {
  const picture = await record(
    "forEachConcurrent",
    "await asyncIter([9, 2]).forEachConcurrent(2, (ms) => wait(ms).then(() => null.x));",
  );
  expect(calls(picture)).toEqual([
    [0, 2, "aborted"],
    [0, 2, "failed"],
  ]);
  expect(picture.outputs).toEqual([{ text: "TypeError", at: 2, isError: true }]);
  expect(marksUsed(layOutTimed(picture, WIDE))).toEqual(["running", "failed", "aborted"]);
});

test("each source has a lane, and a pull that is given up on is marked", async () => {
  const { inputs } = await record(
    "asyncMerge",
    "const slow = [wait(9)]; await asyncMerge(slow, [wait(4)]).nth(0);",
  );
  expect(inputs).toMatchObject([
    { name: "slow", waits: [{ from: 0, to: 4, outcome: "aborted" }], arrivals: [] },
    { name: "in 2", arrivals: [{ text: "4", at: 4 }] },
  ]);
});

test("other work keeps the real timers and methods, during recordings and after", async () => {
  const real = [setTimeout, AsyncIter.prototype.throttle];
  const code = "await asyncIter([1, 2, 3]).throttle(5).collect();";
  const recordings = Promise.all([record("throttle", code), record("throttle", code)]);
  await new Promise(setImmediate);
  expect(setTimeout).not.toBe(real[0]);
  expect(setTimeout(() => {})).toHaveProperty("unref");
  const [first, second] = await recordings;
  expect(second).toEqual(first);
  expect([setTimeout, AsyncIter.prototype.throttle]).toEqual(real);
});

test.each([
  ["await wait(1);", "does not call throttle"],
  ["asyncIter([1]).throttle(5);", "nothing pulls"],
  ["await asyncIter([1]).throttle(5).count();", "no time passes"],
  ["asyncIter([1]).throttle(-1);", "throws RangeError: throttle"],
  ["await asyncIter(repeat(1)).throttle(0).count();", "too many to draw"],
  ["for (;;) await wait(1);", "too many to draw"],
  ["await new Promise(() => {});", "something other than setTimeout"],
])("%s is refused", async (code, message) => {
  await expect(record("throttle", code)).rejects.toThrow(message);
});

test("the timed pages include adapters, a consumer and a constructor", () => {
  expect(new Set(timed.map(({ intent }) => intent.kind)).size).toBe(3);
});

describe.each(timed.map((page) => [page.name, page] as const))("%s", (_, page) => {
  test("the watched run prints what the page states", async () => {
    const { printed } = await pictureOf(page, methods);
    expect(compareRun(statedResults(page.snippets[0].code), printed)).toEqual([]);
  });

  test.each([WIDE, NARROW])("its chips fit $width units, and none overlap", async (room) => {
    const { chips } = layOutTimed((await pictureOf(page, methods)) as TimedPicture, room);
    for (const [index, chip] of chips.entries()) {
      const next = chips.slice(index + 1).find(({ y }) => y === chip.y);
      expect(chip.x).toBeGreaterThanOrEqual(0);
      expect(chip.x + chip.width).toBeLessThanOrEqual(next?.x ?? room.width);
    }
  });
});

test("the async guide's picture has a text for Markdown", async () => {
  const guide = guides.find(({ url }) => url === "/guides/async/");
  expect(await pictureText(guide, methods)).toContain(
    'At 150 ms, the callback for `"c"` fails, then the callback for `"b"` is aborted',
  );
});
