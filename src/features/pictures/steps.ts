import type { Cell } from "./model.ts";
import type { Findings } from "./recording/experiments.ts";
import type { Call, Event } from "./recording/log.ts";
import { cellAt, cellOf, type Draft } from "./rows.ts";
import { listed, quoted } from "./words.ts";

export interface Timeline {
  captions: string[];
  /** The step that each event belongs to, by its time. */
  stepAt: Map<number, number>;
}

interface Moment {
  caption: string;
  cells: Cell[];
}

/** The step that an event begins, if any. A hand-over within a chain is told once, by the giver. */
function momentOf(event: Event, draft: Draft, drafts: Draft[]): Moment | undefined {
  const name = draft.log.sequel ?? draft.log.name;
  const next = drafts[drafts.indexOf(draft) + 1]?.log.name;
  if (event.kind === "call") return undefined;
  if (event.kind === "done")
    return { caption: `\`${name}\` has no more items to give.`, cells: [] };
  if (event.kind === "throw") {
    const thrower = {
      input: `The input of \`${name}\``,
      callback: `The callback of \`${name}\``,
      method: `\`${name}\``,
    }[event.by];
    const caption = `${thrower} throws ${quoted(event.text)}. The chain stops.`;
    return { caption, cells: draft.output.cells.filter(({ bare }) => bare) };
  }
  if (event.kind === "return") {
    return { caption: `\`${name}\` returns ${quoted(event.text)}.`, cells: draft.output.cells };
  }
  if (event.kind === "yield") {
    const action = next
      ? `passes ${quoted(event.text)} to \`${next}\``
      : `gives ${quoted(event.text)}`;
    return { caption: `\`${name}\` ${action}.`, cells: [cellAt(draft.output, event.place)] };
  }
  if (event.row === 0 && draft !== drafts[0]) return undefined;
  const input = event.row === 0 ? "the input" : "the other input";
  if (event.kind === "end") {
    const cells = draft.inputs[event.row]?.cells.filter(({ state }) => state?.value === "ended");
    return {
      caption: `\`${name}\` asks for an item, but ${input} has no more.`,
      cells: cells ?? [],
    };
  }
  const verb = event.kind === "skip" ? "skips" : "reads";
  const from = event.place < 0 ? ` from the end of ${input}` : ` from ${input}`;
  const where = event.place < 0 || draft.inputs.length > 1 ? from : "";
  return {
    caption: `\`${name}\` ${verb} ${quoted(event.text)}${where}.`,
    cells: [cellOf(draft, event)],
  };
}

function callsCaption(calls: { call: Call; log: Findings }[]): string {
  if (calls.length > 2) return ` The callback runs ${calls.length} times.`;
  const sentences = calls.map(({ call, log }) => {
    const given = listed(call.given.map((text) => quoted(text)));
    if (!log.heedsCallback) return ` The callback runs${given && ` on ${given}`}.`;
    return ` The callback returns ${quoted(call.text)}${given && ` for ${given}`}.`;
  });
  return sentences.join("");
}

/** Divides a run into steps of one pull each, and tells each cell its steps. */
export function timelineOf(drafts: Draft<Findings>[]): Timeline {
  const events = drafts
    .flatMap((draft) => draft.log.events.map((event) => ({ event, draft })))
    .sort((a, b) => a.event.time - b.event.time);
  const steps: { caption: string; calls: { call: Call; log: Findings }[] }[] = [];
  const stepAt = new Map<number, number>();
  for (const { event, draft } of events) {
    const moment = momentOf(event, draft, drafts);
    if (moment || steps.length === 0) steps.push({ caption: moment?.caption ?? "", calls: [] });
    for (const cell of moment?.cells ?? []) cell.steps.push(steps.length);
    if (event.kind === "call") steps.at(-1)?.calls.push({ call: event, log: draft.log });
    stepAt.set(event.time, steps.length);
  }
  const captions = steps.map(({ caption, calls }) => (caption + callsCaption(calls)).trim());
  return { captions, stepAt };
}
