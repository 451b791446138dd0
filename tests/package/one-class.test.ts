import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { serviceFor } from "./compilers.ts";

const MAIN = join(process.cwd(), "main.mts");
const CODE = `
import { type AllAbilities, asyncIter, iter, Iter } from "iterwise";

declare module "iterwise" {
  interface Iter<T, A extends AllAbilities = never> {
    second(): T;
  }
}

class Counted extends Iter<number> {
  override count(): number {
    return super.count() + 1;
  }
}

export const second: number = iter([1]).filter(Boolean).peekable().second();
export const items: number[] = [...new Counted()];
export const total: Promise<number> = asyncIter([1]).skip(1).sum();
export const ahead: Promise<number | undefined> = asyncIter([1]).peekable().nextIfEq(1);
`;

const service = serviceFor(ts, MAIN, CODE);

test("the built declarations compile, and can be extended and subclassed", () => {
  const program = service.getProgram();
  const ours = program.getSourceFiles().filter((file) => !program.isSourceFileDefaultLibrary(file));
  expect(ours.map(({ fileName }) => fileName)).toContainEqual(
    expect.stringMatching(/dist\/lib\/cjs\/iter\.d\.ts$/),
  );
  const errors = ours.flatMap((file) => program.getSemanticDiagnostics(file));
  expect(errors.map(({ messageText }) => messageText)).toEqual([]);
});

test.each([
  ["filter(", "Iter<number, AllAbilities>.filter", "Keeps the items that pass a test."],
  ["skip(", "AsyncIter<number>.skip", "Drops the first `n` items."],
  ["nextIfEq(", "AsyncPeekable<number>.nextIfEq", "Takes the next item only if it equals a value."],
])("the tooltip of %s) names the class and not a family", (call, name, docs) => {
  const info = service.getQuickInfoAtPosition(MAIN, CODE.indexOf(call));
  expect(ts.displayPartsToString(info.displayParts)).toContain(`(method) ${name}`);
  expect(ts.displayPartsToString(info.documentation)).toBe(docs);
});

test.each([
  ["filter(", "Gets each item. Return true to keep it."],
  ["skip(", "How many items to drop. If there are fewer, all are dropped."],
  ["nextIfEq(", "The value that the next item must equal."],
])("every overload of %s) explains its parameter, on the async classes too", (call, meaning) => {
  const { items } = service.getSignatureHelpItems(MAIN, CODE.indexOf(call) + call.length, {});
  expect(items.length).toBeGreaterThan(0);
  for (const { parameters } of items) {
    expect(ts.displayPartsToString(parameters[0].documentation)).toBe(meaning);
  }
});
