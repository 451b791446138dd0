/* eslint-disable @typescript-eslint/no-require-imports -- this stands for a CommonJS project */
/* global expect, test */
const { asyncIter, iter, Iter } = require("iterwise");
const { compiled } = require("iterwise/compiled");
const { readLines } = require("iterwise/node");

test("iterwise", async () => {
  expect(iter([3, 1, 2]).sorted().collect()).toStrictEqual([1, 2, 3]);
  expect(await asyncIter([1, 2]).sum()).toBe(3);
  expect(() => iter([1]).take(-1)).toThrow(RangeError);
});

test("iterwise/compiled", () => {
  expect(compiled(iter([1, 2]).map((n) => n * 2)).sum()).toBe(6);
});

test("iterwise/node", () => {
  const lines = readLines(__filename);
  expect(lines).toBeInstanceOf(Iter);
  expect(lines.last()).toBe("});");
});
