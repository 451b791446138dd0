/** What a call did with an item. The legend lists them in this order. */
export const STATES = {
  kept: "kept",
  copied: "copied",
  changed: "changed",
  unpacked: "unpacked",
  grouped: "grouped",
  combined: "combined",
  located: "position given",
  matched: "matched",
  unmatched: "no match",
  read: "read",
  decisive: "decides",
  held: "left for later",
  dropped: "dropped",
  failed: "error thrown",
  ended: "reported end",
  unpulled: "never read",
} as const;

export type State = keyof typeof STATES;

/** Something that appears at a step. Steps count from 1. */
interface Timed<T> {
  value: T;
  step: number;
}

/** What a callback returned, and what it was given. */
type Note = Timed<string> & { given: string[] };

export interface Cell {
  text: string;
  /** Punctuation such as `Map {` or `…`, and not an item. */
  bare?: true;
  /** The steps at which it is pulled or yielded. */
  steps: number[];
  /** What the call below did with it. */
  state?: Timed<State>;
  /** What that call's callback returned for it. */
  note?: Note;
}

export interface Row {
  label: string;
  cells: Cell[];
  /** It was pulled from the back, at least in part. */
  backwards: boolean;
}

export interface Link {
  from: Cell;
  to: Cell;
  /** Where in the text of `to` it lands, in characters, if it is only a part of it. */
  at: number | undefined;
  /** `to` holds the item itself, a part of it, or something worked out from it. */
  carries: "item" | "part" | "result";
}

/** An item of the other sequence, and an input that has its key. */
export interface Match {
  from: Cell;
  to: Cell;
}

/** A result of the callback, with the items and the earlier results that it was made from. */
export interface Branch extends Note {
  parts: (Cell | Branch)[];
}

/** One call. In a chain, its first input is the output of the stage before. */
export interface Stage {
  name: string;
  /** As the snippet writes it: `take(3)`. A call that reads nothing until a second is made has both. */
  calls: string[];
  kind: "adapter" | "consumer";
  inputs: Row[];
  output: Row;
  links: Link[];
  matches: Match[];
  /** In order of time, if the callback's results form a tree. */
  branches: Branch[];
  /** What a consumer returned, printed. */
  result: string | undefined;
}

/** Why a record ends: the snippet was done with its chain, there was too much to draw, or an error. */
export const ENDINGS = ["whole", "cut", "threw"] as const;
export type Ending = (typeof ENDINGS)[number];

export interface Picture {
  stages: Stage[];
  /** A caption for each step. */
  steps: string[];
  ending: Ending;
}

export function itemsOf(row: Row): Cell[] {
  return row.cells.filter((cell) => !cell.bare);
}

/** The outputs that no input made, such as a separator. A lone result is not one of them. */
export function suppliedBy({ output, links, kind }: Stage): Cell[] {
  if (kind === "consumer" && output.cells.length === 1) return [];
  return itemsOf(output).filter((cell) => !links.some(({ to }) => to === cell));
}

/** The cells in the order of their first pull, where reading order does not already tell it. */
export function pullOrder({ stages }: Picture): Cell[] {
  const rows = stages.flatMap(({ inputs }) => inputs);
  if (stages.length === 1 && !rows.some((row) => row.backwards)) return [];
  return rows
    .flatMap(itemsOf)
    .filter(({ steps }) => steps.length > 0)
    .sort((a, b) => firstStep(a) - firstStep(b));
}

export function firstStep(cell: Cell): number {
  return cell.steps[0] ?? 0;
}
