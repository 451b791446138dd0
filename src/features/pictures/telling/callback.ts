import { type Cell, itemsOf, type Stage } from "../model.ts";
import { code, listed } from "../words.ts";

const VERDICTS = ["true", "false", "undefined", "null"];

/** An item that becomes what the callback returned needs no second sentence to say so. */
function notedCells({ inputs, links }: Stage): Cell[] {
  return inputs.flatMap(itemsOf).filter((cell) => {
    const { note, state } = cell;
    if (!note || state?.value !== "changed") return note;
    return !links.some(({ from, to }) => from === cell && to.text.includes(note.value));
  });
}

/** What the callback said of each item, if it is a test of one item. It is told with the item's fate. */
export function verdictsOf(stage: Stage): Map<Cell, string> {
  const cells = notedCells(stage);
  const isTest = cells.every(
    ({ note }) => note?.given.length === 1 && VERDICTS.includes(note.value),
  );
  return new Map(isTest ? cells.map((cell) => [cell, cell.note?.value ?? ""]) : []);
}

/** The calls of any other callback, in order of time. */
export function tellCallback(stage: Stage): string[] {
  if (verdictsOf(stage).size > 0) return [];
  const notes = notedCells(stage).flatMap(({ note }) => note ?? []);
  const calls = [...notes, ...stage.branches].sort((a, b) => a.step - b.step);
  if (calls.length === 0) return [];
  if (calls.every(({ given }) => given.length === 1)) {
    const results = calls.map(({ value, given }) => `${code(value)} for ${code(given.join())}`);
    return [`The callback returns ${listed([...new Set(results)])}`];
  }
  return calls.map(({ value, given }, index) => {
    const subject = index === 0 ? "The callback" : "Then it";
    return `${subject} gets ${listed(given.map(code)) || "nothing"}, and returns ${code(value)}`;
  });
}
