/** What a call does with its items. Each deed lacks its subject: "keeps 3 and 4". */
import { type Cell, firstStep, itemsOf, type Stage, type State } from "../model.ts";
import { code, listed } from "../words.ts";
import { verdictsOf } from "./callback.ts";
import { namesOf, plainName, wholeRow } from "./names.ts";

export interface Deed {
  text: string;
  /** What the callback said first, as a clause. */
  because?: string;
  /** The step at which it can be told. */
  step: number;
}

/** `targets` are the outputs that the items made, or the inputs that they matched. */
const PHRASES: Record<State, (items: string, targets: string) => string> = {
  kept: (items) => `keeps ${items}`,
  copied: (items) => `makes a copy of ${items}`,
  changed: (items, targets) => `turns ${items} into ${targets}`,
  unpacked: (items, targets) => `takes ${items} apart, to give ${targets}`,
  grouped: (items, targets) => `puts ${items} in ${targets}`,
  combined: (items, targets) => `uses ${items} to work out ${targets}`,
  located: (items, targets) => `finds ${items} at index ${targets}`,
  matched: (items, targets) => `matches ${items} with ${targets}`,
  unmatched: (items) => `finds no match for ${items}`,
  read: (items) => `reads ${items}`,
  decisive: (items) => `knows the answer after reading ${items}`,
  held: (items) => `leaves ${items} in the input, to be read later`,
  dropped: (items) => `drops ${items}`,
  failed: (items) => `stops with an error at ${items}`,
  ended: () => "takes the signal as the real end",
  unpulled: (items) => `stops before it reads ${items}`,
};

/** The callback's answer has already said that the item was read. */
const AFTER_VERDICT: Partial<Record<State, string>> = {
  read: "goes on",
  decisive: "now knows the answer",
};

const stateOf = (cell: Cell): State => cell.state?.value ?? "unpulled";
const isShared = (cell: Cell): boolean => ["grouped", "combined"].includes(stateOf(cell));
const stepOf = (cell: Cell): number => (cell.steps.length > 0 ? firstStep(cell) : Infinity);

function targetsOf(cell: Cell, { links, matches }: Stage): Cell[] {
  const state = stateOf(cell);
  if (!["changed", "unpacked", "located", "matched"].includes(state)) return [];
  // An item may come out beside its position, and is not one.
  const told = state === "located" ? links.filter(({ carries }) => carries === "result") : links;
  const own = [...told, ...matches].filter(({ from }) => from === cell);
  return [...new Set(own.map(({ to }) => to))];
}

/** Names items of either input. Those of the second say so, as the two may hold equal values. */
function namesAcross(cells: Cell[], { inputs }: Stage): string {
  const names = inputs.flatMap((row, index) => {
    const own = cells.filter((cell) => row.cells.includes(cell));
    if (own.length === 0) return [];
    const whole = wholeRow(own, row);
    if (index === 0) return whole ?? namesOf(own, row);
    return whole ? `${whole} of the other input` : `the other input's ${namesOf(own, row)}`;
  });
  return listed(names);
}

/** One deed for some items, led by what the callback said if it said the same of them all. */
function deedOf(
  cells: Cell[],
  stage: Stage,
  phrase: (items: string) => string,
): Omit<Deed, "step"> {
  const names = namesAcross(cells, stage);
  const verdicts = verdictsOf(stage);
  const [verdict, ...others] = new Set(cells.map((cell) => verdicts.get(cell)));
  if (verdict === undefined || others.length > 0) return { text: phrase(names) };
  const state = cells[0] && stateOf(cells[0]);
  return {
    text: (state && AFTER_VERDICT[state]) ?? phrase(cells.length > 1 ? "them" : "that item"),
    because: `The callback returns ${code(verdict)} for ${names}`,
  };
}

/** Items with the same fate, for the same reason, share a deed. */
function ownFates(stage: Stage): Deed[] {
  const verdicts = verdictsOf(stage);
  const items = stage.inputs.flatMap(itemsOf);
  const known = [...items, ...stage.output.cells];
  const groups = new Map<string, [Cell, ...Cell[]]>();
  for (const cell of items.filter((each) => !isShared(each))) {
    const targets = targetsOf(cell, stage).map((target) => known.indexOf(target));
    const key = JSON.stringify([stateOf(cell), verdicts.get(cell), targets]);
    const group = groups.get(key);
    if (group) group.push(cell);
    else groups.set(key, [cell]);
  }
  return [...groups.values()].map((cells) => {
    const targets = listed(targetsOf(cells[0], stage).map(plainName));
    const deed = deedOf(cells, stage, (names) => PHRASES[stateOf(cells[0])](names, targets));
    return { ...deed, step: Math.min(...cells.map(stepOf)) };
  });
}

interface Making {
  output: Cell;
  sources: Cell[];
}

/** Whether each output is made of all that the one before was made of, and one item more. */
function isRunning(makings: Making[]): boolean {
  const addsOne = ({ sources }: Making, index: number): boolean =>
    sources.length === index + 1 &&
    (makings[index - 1]?.sources ?? []).every((cell) => sources.includes(cell));
  return makings.length > 1 && makings.every(addsOne);
}

/** Where items share outputs, the story is that of each output, and not of each item. */
function sharedFates(stage: Stage): Deed[] {
  const items = stage.inputs.flatMap(itemsOf).filter(isShared);
  const makings = itemsOf(stage.output).flatMap((output) => {
    const feeds = (cell: Cell): boolean =>
      stage.links.some(({ from, to }) => from === cell && to === output);
    return items.some(feeds) ? { output, sources: items.filter(feeds) } : [];
  });
  const isCombined = items.every((cell) => stateOf(cell) === "combined");
  if (isCombined && isRunning(makings)) {
    const turns = makings.map(({ output, sources }, index) => {
      const added = sources.filter((cell) => !makings[index - 1]?.sources.includes(cell));
      return `after reading ${namesAcross(added, stage)} it gives ${plainName(output)}`;
    });
    return [{ text: `carries a value from each item to the next: ${listed(turns)}`, step: 0 }];
  }
  const isOneValue = stage.kind === "consumer" && stage.output.cells.length === 1;
  const isMap = stage.result?.startsWith("Map ");
  return makings.map(({ output, sources }) => {
    const target = isOneValue ? "the result" : `${isMap ? "the entry " : ""}${plainName(output)}`;
    const phrase = PHRASES[isCombined ? "combined" : "grouped"];
    const deed = deedOf(sources, stage, (names) => phrase(names, target));
    return { ...deed, step: firstStep(output) };
  });
}

/** In the order of reading, with what is never read last. */
export function deedsOf(stage: Stage): Deed[] {
  const deeds = [...sharedFates(stage), ...ownFates(stage)];
  return deeds.sort((a, b) => (a.step === b.step ? 0 : a.step - b.step));
}
