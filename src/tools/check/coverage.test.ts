import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import type { Content } from "../../reference/content.ts";
import { readDeclarations } from "../../reference/declarations.ts";
import { checkCoverage } from "./coverage.ts";

/** The faults of a library whose only function is `roll`, which has a page. */
function faultsIn(library: string): string[] {
  const root = mkdtempSync(join(tmpdir(), "iterwise-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, "src/iter"), { recursive: true });
  writeFileSync(join(root, "src/iter/index.ts"), library);
  const content = { addresses: [{ file: "roll.mdx", method: "roll" }] } as Content;
  return checkCoverage(content, readDeclarations(root)).map(({ message }) => message);
}

test.each([
  ["@param sides How many. Default: `6`.", []],
  ["", ["roll: sides has no meaning"]],
  ["@param faces How many. Default: `6`.", ["roll: sides has no meaning"]],
  ["@param sides Default: `6`.", ["roll: sides has no meaning"]],
  ["@param sides How many.", ["roll: sides has no default"]],
])("a parameter documented as %j", (tag, faults) => {
  const library = `/** Rolls.\n * ${tag}\n */\nexport function roll(sides?: number): void {}`;
  expect(faultsIn(library)).toEqual(faults);
});

test("each field of an options object needs a meaning too", () => {
  const library = `
    export interface Options { seed?: number }
    /** Rolls.
     * @param options How to roll. */
    export function roll(options: Options): void {}`;
  expect(faultsIn(library)).toEqual(["roll: options.seed has no meaning"]);
});
