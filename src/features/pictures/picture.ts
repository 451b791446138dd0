import { branchesOf } from "./branches.ts";
import { linksOf } from "./links.ts";
import { lookedUpIn, matchesOf } from "./lookups.ts";
import {
  type Cell,
  type Ending,
  firstStep,
  itemsOf,
  type Match,
  type Picture,
  type Stage,
} from "./model.ts";
import { notesOf } from "./notes.ts";
import type { Findings } from "./recording/experiments.ts";
import { type Call, eventsOf } from "./recording/log.ts";
import { cellOf, type Draft, inputRow, outputRow } from "./rows.ts";
import { failedCell, judge } from "./states.ts";
import { type Timeline, timelineOf } from "./steps.ts";
import { listed, quoted } from "./words.ts";

function draftsOf(logs: Findings[], ending: Ending): Draft<Findings>[] {
  const drafts: Draft<Findings>[] = [];
  for (const log of logs) {
    const before = drafts.at(-1)?.output;
    const inputs = log.leftovers.map((_, row) => (row === 0 && before) || inputRow(log, row));
    drafts.push({ log, inputs, output: outputRow(log, log === logs.at(-1), ending), ending });
  }
  return drafts;
}

/** The step at which an item's fate can be told. `max` drops nothing until it has seen the rest. */
function settledAt(cell: Cell, draft: Draft, ties: Match[], call: Call | undefined): number {
  if (cell === failedCell(draft)) return Infinity;
  const tie = ties.find(({ from }) => from === cell);
  if (tie) return firstStep(tie.to);
  const table = lookedUpIn(draft);
  if (table.length > 0) return table.includes(cell) ? Infinity : firstStep(cell);
  const skipped = eventsOf(draft.log, "skip").some((skip) => cellOf(draft, skip) === cell);
  const verdict = call && (typeof call.result === "boolean" || (call.result ?? null) === null);
  if (skipped || verdict || cell.steps.length === 0) return firstStep(cell);
  return (
    itemsOf(draft.output)
      .map(firstStep)
      .find((step) => step > firstStep(cell)) ?? Infinity
  );
}

function stageOf(draft: Draft<Findings>, { captions, stepAt }: Timeline): Stage {
  const { log, inputs, output } = draft;
  const { basis, links } = linksOf(draft);
  const matches = matchesOf(draft, links);
  const branches = branchesOf(draft, stepAt);
  const stateOf = judge(draft, basis, links, matches);
  const notes = notesOf(draft, links);
  const cells = inputs.flatMap(itemsOf);
  for (const cell of cells) {
    const note = branches.length > 0 ? undefined : notes.get(cell);
    if (note) cell.note = { value: note.text, given: note.given, step: stepAt.get(note.time) ?? 0 };
    const step = Math.min(settledAt(cell, draft, [...links, ...matches], note), captions.length);
    cell.state = { value: cell.state?.value ?? stateOf(cell), step };
  }
  for (const { from, to } of matches) {
    const index = firstStep(to) - 1;
    captions[index] =
      `${captions[index] ?? ""} It matches ${quoted(from.text)} in the other input.`;
  }
  captions.forEach((caption, index) => {
    const dropped = cells
      .filter(({ state }) => state?.value === "dropped" && state.step === index + 1)
      .map(({ text }) => quoted(text));
    const verb = dropped.length > 1 ? "are" : "is";
    if (dropped.length > 0) captions[index] = `${caption} ${listed(dropped)} ${verb} dropped.`;
  });
  const result = eventsOf(log, "return")[0]?.text;
  const { name, written: calls, kind } = log;
  return { name, calls, kind, inputs, output, links, matches, branches, result };
}

/** Works out the picture of a recorded chain, one stage for each call. */
export function pictureFrom(logs: Findings[], ending: Ending): Picture {
  const drafts = draftsOf(logs, ending);
  const timeline = timelineOf(drafts);
  const stages = drafts.map((draft) => stageOf(draft, timeline));
  return { stages, steps: timeline.captions, ending };
}
