import { expect, test } from "vitest";
import { loadContent } from "../../../reference/content.ts";
import { layOut, WIDE } from "../drawing/layout.ts";
import { isPictured } from "../pages.ts";
import { chainOf } from "../testing/record.ts";
import { packPicture } from "./pack.ts";
import { DRAWN_METHODS } from "./survey.ts";
import { type DrawnChain, readReport } from "./unpack.ts";

const packed = async (code: string) =>
  JSON.stringify({ picture: packPicture(await chainOf(code)) });
const TREE = await packed("range(1, 5).map((n) => -n).treeReduce((a, b) => a + b)");

test.each([
  "iter([1, 2]).map((n) => -n).rev().zip('ab').collect()",
  "iter([1, 2]).difference([2, 3]).counts()",
  "range(1, 6).treeReduce((a, b) => a + b)",
])("%s is drawn the same after it has crossed over", async (code) => {
  const { picture } = readReport(await packed(code)) as DrawnChain;
  expect(layOut(picture, WIDE)).toEqual(layOut(await chainOf(code), WIDE));
});

const many = (item: unknown, length: number) => Array.from({ length }, () => item);

test.each<[string, (picture: any) => unknown]>([
  ["no stage", (p) => (p.stages = [])],
  ["no input", (p) => (p.stages[0].inputs = [])],
  ["no step", (p) => (p.steps = [])],
  ["a caption of two lines", (p) => (p.steps[0] = "a\nb")],
  ["an unknown ending", (p) => (p.ending = "toString")],
  ["an unknown kind", (p) => (p.stages[0].kind = '"><b>')],
  ["an unknown state", (p) => (p.stages[0].output.cells[0].state.value = "constructor")],
  ["an object for a text", (p) => (p.stages[0].output.cells[0].text = { name: "script" })],
  ["a huge text", (p) => (p.stages[0].output.cells[0].text = "x".repeat(10_000))],
  ["a huge row", (p) => p.stages[0].output.cells.push(...many({ text: "", steps: [] }, 500))],
  [
    "too many stages",
    (p) => p.stages.push(...many({ ...p.stages[1], links: [], branches: [] }, 50)),
  ],
  ["a step past the last", (p) => p.stages[0].output.cells[0].steps.push(p.steps.length + 1)],
  ["a link from nowhere", (p) => (p.stages[0].links[0].from = 99)],
  ["a negative index", (p) => (p.stages[0].links[0].to = -1)],
  ["a fraction for an index", (p) => (p.stages[0].links[0].to = 0.5)],
  ["a name for an index", (p) => (p.stages[0].links[0].to = "length")],
  ["a link that lands far away", (p) => (p.stages[0].links[0].at = 1e300)],
  ["a match with nothing", (p) => p.stages[0].matches.push({ from: 0, to: 99 })],
  ["a branch within itself", (p) => (p.stages[1].branches[0].parts = [{ branch: 0 }])],
  ["a branch used twice", (p) => (p.stages[1].branches[2].parts = many({ branch: 0 }, 2))],
])("a picture with %s is refused", (_, forge) => {
  const report = JSON.parse(TREE);
  expect(readReport(JSON.stringify(report))).toBeDefined();
  forge(report.picture);
  expect(readReport(JSON.stringify(report))).toBeUndefined();
});

test.each(["", "null", "[]", '{"summary":{"refusal":"<b>"}}'])("%j is no report", (json) => {
  expect(readReport(json)).toBeUndefined();
});

test("what is not asked for is left behind", () => {
  const report = JSON.parse(TREE);
  report.picture.stages[0].output.cells[0].parts = [];
  expect(readReport(JSON.stringify(report))).toEqual(readReport(TREE));
});

test("Draw knows the same adapters and consumers as the pages", () => {
  const pictured = loadContent(process.cwd()).methods.filter(isPictured);
  expect(DRAWN_METHODS.toSorted()).toEqual(pictured.map(({ name }) => name).sort());
});
