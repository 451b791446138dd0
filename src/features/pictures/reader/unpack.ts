/** What comes out of the sandbox. The reader's code runs there too, and can forge any of it. */
import * as z from "zod/mini";
import {
  type Branch,
  ENDINGS,
  type Picture,
  type Row,
  type Stage,
  type State,
  STATES,
} from "../model.ts";
import { LONGEST_TEXT, MOST_EVENTS, MOST_ITEMS, MOST_STAGES } from "./limits.ts";

/** A row is read from both ends, and a consumer's result may hold what was there before. */
const MOST_CELLS = 6 * MOST_ITEMS;
/** Each cell is measured many times over, so their number bounds the page's work. */
const MOST_CELLS_IN_ALL = 2 * MOST_EVENTS;
const MOST_LINKS = 2500;
const MOST_STEPS = MOST_EVENTS + 1;

const list = <T extends z.ZodMiniType>(item: T, most: number, least = 0): z.ZodMiniArray<T> =>
  z.array(item).check(z.minLength(least), z.maxLength(most));
const oneLine = (most: number): z.ZodMiniString =>
  z.string().check(z.maxLength(most), z.regex(/^[^\n]*$/));
const whole = (most: number): z.ZodMiniInt => z.int().check(z.minimum(0), z.maximum(most));

const text = oneLine(LONGEST_TEXT);
const step = whole(MOST_STEPS);
const index = whole(MOST_CELLS_IN_ALL);
const note = { value: text, given: list(text, MOST_CELLS), step };

const row = z.object({
  label: oneLine(20),
  backwards: z.boolean(),
  cells: list(
    z.object({
      text,
      bare: z.optional(z.literal(true)),
      steps: list(step, MOST_STEPS),
      state: z.optional(z.object({ value: z.enum(Object.keys(STATES) as State[]), step })),
      note: z.optional(z.object(note)),
    }),
    MOST_CELLS,
  ),
});

const stage = z.object({
  name: z.string().check(z.regex(/^\w{1,40}$/)),
  calls: list(text, 2, 1),
  kind: z.enum(["adapter", "consumer"]),
  /** Without the output of the stage before. */
  inputs: list(row, 4),
  output: row,
  links: list(
    z.object({
      from: index,
      to: index,
      at: z.optional(z.number().check(z.minimum(0), z.maximum(LONGEST_TEXT))),
      carries: z.enum(["item", "part", "result"]),
    }),
    MOST_LINKS,
  ),
  matches: list(z.object({ from: index, to: index }), MOST_LINKS),
  branches: list(
    z.object({
      ...note,
      parts: list(z.union([z.object({ cell: index }), z.object({ branch: index })]), MOST_CELLS, 1),
    }),
    MOST_CELLS,
  ),
  result: z.optional(text),
});

const picture = z.object({
  stages: list(stage, MOST_STAGES, 1),
  steps: list(oneLine(MOST_CELLS * LONGEST_TEXT), MOST_STEPS, 1),
  ending: z.enum(ENDINGS),
});

const REFUSALS = ["no chain", "not read", "async", "threw", "not repeatable", "failed"] as const;

const summary = z.object({
  /** Why there is no picture. */
  refusal: z.optional(z.enum(REFUSALS)),
  /** The program was stopped before its end. */
  isHalted: z.boolean(),
  usesAsync: z.boolean(),
  hasMoreChains: z.boolean(),
  hasMorePrints: z.boolean(),
});

const report = z.union([
  z.object({ picture, line: z.optional(whole(1_000_000)) }),
  z.object({ summary }),
]);

export type PackedStage = z.infer<typeof stage>;
export type PackedPicture = z.infer<typeof picture>;
export type Summary = z.infer<typeof summary>;
export type PackedReport = z.infer<typeof report>;

export interface DrawnChain {
  picture: Picture;
  /** Where the reader's code makes its first call. */
  line?: number | undefined;
}

function demand(holds: boolean): asserts holds {
  if (!holds) throw new RangeError("The picture does not hold together.");
}

function pick<T>(among: (T | undefined)[], place: number): T {
  const found = among[place];
  demand(found !== undefined);
  return found;
}

function unpackStage(packed: PackedStage, before: Row | undefined): Stage {
  const inputs = before ? [before, ...packed.inputs] : packed.inputs;
  demand(inputs.length > 0);
  const cells = inputs.flatMap((each) => each.cells);
  // Each is a part of one later branch at most, or drawing the tree could take for ever.
  const unused: (Branch | undefined)[] = [];
  const use = (place: number): Branch => pick(unused.splice(place, 1, undefined), 0);
  const branches = packed.branches.map(({ parts, ...rest }) => {
    const branch = {
      ...rest,
      parts: parts.map((part) => ("cell" in part ? pick(cells, part.cell) : use(part.branch))),
    };
    unused.push(branch);
    return branch;
  });
  return {
    ...packed,
    inputs,
    links: packed.links.map(({ from, to, at, carries }) => {
      return { from: pick(cells, from), to: pick(packed.output.cells, to), at, carries };
    }),
    matches: packed.matches.map(({ from, to }) => ({
      from: pick(cells, from),
      to: pick(cells, to),
    })),
    branches,
    result: packed.result,
  };
}

function unpackPicture(packed: PackedPicture): Picture {
  const cells = packed.stages.flatMap(({ inputs, output }) =>
    [...inputs, output].flatMap((each) => each.cells),
  );
  const steps = [
    ...cells.flatMap(({ steps, state, note }) => [...steps, state?.step ?? 0, note?.step ?? 0]),
    ...packed.stages.flatMap(({ branches }) => branches.map((branch) => branch.step)),
  ];
  demand(cells.length <= MOST_CELLS_IN_ALL && steps.every((each) => each <= packed.steps.length));
  const stages = packed.stages.map((each, place) =>
    unpackStage(each, packed.stages[place - 1]?.output),
  );
  return { ...packed, stages };
}

/** Gives `undefined` unless every part is of the right kind and size, and points at what exists. */
export function readReport(json: string): DrawnChain | { summary: Summary } | undefined {
  try {
    const read = report.parse(JSON.parse(json));
    return "summary" in read ? read : { picture: unpackPicture(read.picture), line: read.line };
  } catch {
    return undefined;
  }
}
