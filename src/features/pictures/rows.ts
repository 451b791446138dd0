import type { Cell, Ending, Row } from "./model.ts";
import { eventsOf, type Place, type StageLog, type Traced } from "./recording/log.ts";
import { byPlace } from "./recording/returned.ts";

/** A row, and the way from the places that a log names to its cells. */
export interface PlacedRow extends Row {
  places: Map<Place, Cell>;
}

export interface OutputRow extends PlacedRow {
  traces: Map<Cell, Traced>;
}

function item(text: string): Cell {
  return { text, steps: [] };
}

function punctuation(text: string): Cell[] {
  return text ? [{ text, steps: [], bare: true }] : [];
}

/** `between` goes after the items read from the front, and before those read from the back. */
function placedRow(
  label: string,
  seen: { place: Place; text: string }[],
  between: Cell[],
): PlacedRow {
  const sorted = seen.toSorted((a, b) => byPlace(a.place, b.place));
  const places = new Map(sorted.map(({ place, text }) => [place, item(text)]));
  const fronts = [...places.keys()].filter((place) => place >= 0).length;
  const cells = [...places.values()].toSpliced(fronts, 0, ...between);
  return { label, cells, places, backwards: fronts < places.size };
}

export function inputRow(log: StageLog, row: number): PlacedRow {
  const { items = [], more = false } = log.leftovers[row] ?? {};
  const rest = items.map(item);
  // Only a source that goes on after its end has both, and then the end deserves a place.
  if (rest.length > 0 && eventsOf(log, "end").some((end) => end.row === row)) {
    rest.unshift({ ...item("end"), state: { value: "ended", step: 0 } });
  }
  const pulls = eventsOf(log, "pull", "skip").filter((pull) => pull.row === row);
  return placedRow(row === 0 ? "input" : "other", pulls, [
    ...rest,
    ...punctuation(more ? "…" : ""),
  ]);
}

export function outputRow(log: StageLog, isLast: boolean, ending: Ending): OutputRow {
  const returned = eventsOf(log, "return")[0]?.returned;
  const outputs = returned
    ? returned.entries.map((traced, place) => ({ place, traced, text: traced.text }))
    : eventsOf(log, "yield");
  const unfinished = isLast && !returned && eventsOf(log, "done").length === 0;
  const trail = ending === "threw" ? "error" : "…";
  const label = returned?.label ?? (isLast ? (log.kind === "adapter" ? "output" : "result") : "");
  const row = placedRow(label, outputs, punctuation(returned?.close ?? (unfinished ? trail : "")));
  row.cells.unshift(...punctuation(returned?.open ?? ""));
  return {
    ...row,
    traces: new Map(outputs.map(({ place, traced }) => [cellAt(row, place), traced])),
  };
}

export function cellAt(row: PlacedRow | undefined, place: Place): Cell {
  const cell = row?.places.get(place);
  if (!cell) throw new Error(`The recording has no item at place ${place}.`);
  return cell;
}

/** A stage while it is being worked out. */
export interface Draft<Log extends StageLog = StageLog> {
  log: Log;
  inputs: PlacedRow[];
  output: OutputRow;
  ending: Ending;
}

export function cellOf({ inputs }: Draft, { row, place }: { row: number; place: Place }): Cell {
  return cellAt(inputs[row], place);
}
