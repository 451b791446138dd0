import { type Cell, itemsOf, type Picture, type Row, type Stage, type State } from "./model.ts";
import { pullOrder, suppliedBy } from "./model.ts";
import { listed } from "./words.ts";

/** What is said of one item and of several. `%` stands for the outputs that they made. */
const PHRASES: Record<State, [string, string]> = {
  kept: ["is kept", "are kept"],
  copied: ["is copied", "are copied"],
  changed: ["becomes %", "become %"],
  unpacked: ["is unpacked into %", "are unpacked into %"],
  grouped: ["is grouped into %", "are grouped into %"],
  combined: ["goes into %", "go into %"],
  located: ["is found at position %", "are found at position %"],
  matched: ["matches %", "match %"],
  unmatched: ["matches nothing", "match nothing"],
  read: ["is read", "are read"],
  decisive: ["settles the answer", "settle the answer"],
  held: ["is looked at and left for later", "are looked at and left for later"],
  dropped: ["is dropped", "are dropped"],
  failed: ["causes an error", "cause an error"],
  ended: ["is reported", "are reported"],
  unpulled: ["is never pulled", "are never pulled"],
};

/** Fences code until the format is known. A backtick will not do, since code may hold one. */
const FENCE = "\0";

function code(text: string): string {
  return FENCE + text + FENCE;
}

function named(cell: Cell): string {
  if (cell.bare) return "more";
  return cell.state?.value === "ended" ? "an end" : code(cell.text);
}

function contents({ cells }: Row): string {
  return listed(cells.filter(({ bare, text }) => !bare || text === "…").map(named)) || "nothing";
}

/** Neighbours with the same fate share a clause. */
function fates(row: Row, { links, matches }: Stage): string {
  const runs: { cells: Cell[]; state: State; targets: Cell[] }[] = [];
  for (const cell of itemsOf(row)) {
    const state = cell.state?.value ?? "unpulled";
    // An item may come out beside its position, and is not one.
    const told = state === "located" ? links.filter(({ carries }) => carries === "result") : links;
    const ties = PHRASES[state][0].includes("%") ? [...told, ...matches] : [];
    const own = ties.filter(({ from }) => from === cell);
    const targets = [...new Set(own.map(({ to }) => to))];
    const run = runs.at(-1);
    const isAlike =
      run?.state === state &&
      run.targets.length === targets.length &&
      run.targets.every((target) => targets.includes(target));
    if (isAlike) run.cells.push(cell);
    else runs.push({ cells: [cell], state, targets });
  }
  const clauses = runs.map(({ cells, state, targets }) => {
    const phrase = PHRASES[state][cells.length > 1 ? 1 : 0];
    return `${listed(cells.map(named))} ${phrase.replace("%", () => listed(targets.map(named)))}`;
  });
  return clauses.join("; ");
}

function callbackResults({ inputs, branches }: Stage): string {
  const notes = inputs.flatMap(itemsOf).flatMap(({ note }) => note ?? []);
  const results = [...notes, ...branches]
    .sort((a, b) => a.step - b.step)
    .map(({ value, given }) => {
      const args = given.length > 1 ? `(${given.join(", ")})` : given.join();
      return `${code(value)} for ${code(args)}`;
    });
  return listed(results);
}

function describeStage(stage: Stage): string[] {
  const [input, other] = stage.inputs;
  if (!input) return [];
  const results = callbackResults(stage);
  const otherFates = other ? fates(other, stage) : "";
  const supplied = listed(suppliedBy(stage).map(named));
  const isRearranged = stage.output.label === "afterwards";
  return [
    `${code(stage.calls.join("."))} is called on ${contents(input)}`,
    results && `The callback returns ${results}`,
    fates(input, stage),
    otherFates && `From the other sequence, ${otherFates}`,
    supplied && `The call itself supplies ${supplied}`,
    isRearranged ? `Afterwards the order is ${contents(stage.output)}` : "",
    stage.result ? `It returns ${code(stage.result)}` : `It yields ${contents(stage.output)}`,
  ];
}

function describeOrder(picture: Picture): string {
  const order = pullOrder(picture);
  if (order.length === 0) return "";
  if (picture.stages.length === 1)
    return `Using the back end, it reads ${listed(order.map(named))}`;
  const visits = order.map((cell) => {
    const taker = picture.stages.find(({ inputs }) => inputs.flatMap(itemsOf).includes(cell));
    return `${code(taker?.name ?? "")} gets ${named(cell)}`;
  });
  return `In order of time, ${listed(visits)}`;
}

function codeSpan(text: string): string {
  const longestRun = Math.max(0, ...Array.from(text.matchAll(/`+/g), ([run]) => run.length));
  const [ticks, space] = ["`".repeat(longestRun + 1), longestRun > 0 ? " " : ""];
  return ticks + space + text + space + ticks;
}

/** A picture in words, as one paragraph. */
export function describePicture(picture: Picture, format: "text" | "markdown" = "text"): string {
  const sentences = [...picture.stages.flatMap(describeStage), describeOrder(picture)];
  return `${sentences.filter(Boolean).join(". ")}.`
    .split(FENCE)
    .map((piece, index) => (index % 2 && format === "markdown" ? codeSpan(piece) : piece))
    .join("");
}
