import { expect, test } from "vitest";
import { pagedDeclarations, readDeclarations } from "../../reference/declarations.ts";
import { abilitiesInWords } from "./abilities.ts";
import { behaviourOf } from "./behaviour.ts";
import { signatureDetails } from "./signature.ts";

const paged = pagedDeclarations(readDeclarations(process.cwd()));
const named = (name: string) => paged.find((each) => each.name === name)!;

async function wordsFor(name: string) {
  const notes = abilitiesInWords(named(name), await behaviourOf({ name }));
  return Object.fromEntries(notes.map(([label, lines]) => [label, lines.join(" ")]));
}

test("an adapter says what it needs, keeps and loses", async () => {
  expect(await wordsFor("takeWhile")).toEqual({
    Needs: "No special ability: any iterator will do.",
    Keeps: "The result can be cloned if its input can.",
    Loses: "The result cannot be read from its end and does not know its length.",
  });
});

test.each([
  ["rposition", "Needs", "An iterator that can be read from its end and knows its length."],
  ["sum", "Needs", "An `Iter<number>` or `Iter<bigint>`."],
  ["take", "Keeps", "its end if its input can be read from its end and knows its length."],
  ["chain", "Keeps", "can be read from its end if each input can."],
  ["flatten", "Keeps", "if its input, and each inner sequence, can."],
  ["sorted", "Gains", "can be read from its end, knows its length and can be cloned."],
  ["chars", "Lacks", "The result does not know its length."],
])("%s: %s", async (name, label, words) => {
  expect((await wordsFor(name))[label]).toContain(words);
});

test.each(["count", "pipe"])("%s claims nothing about its result", async (name) => {
  expect(Object.keys(await wordsFor(name))).toEqual(["Needs"]);
});

test.each([
  ["takeWhile", "Full types, and what it needs and keeps", 2],
  ["max", "Full types, and what it needs", 1],
  ["readBytes", "What the result can do", 0],
  ["throttle", "", 0],
])("the details of %s are titled %j", async (name, title, overloads) => {
  const details = signatureDetails(named(name), await behaviourOf({ name }));
  expect([details.title, details.overloads.length]).toEqual([title, overloads]);
});
