import { BACK, CLONES, SIZED } from "../../src/iter/core/source.ts";
import { ADAPTERS, type Call, type Chain } from "./methods.ts";

/** The abilities that a method gives beyond Rust's. It may never give fewer. */
export const EXTRA_ABILITIES: Record<string, number> = {
  rangeInclusive: SIZED,
  drain: CLONES,
  intoKeys: BACK | CLONES,
  intoValues: BACK | CLONES,
  ancestors: BACK | SIZED,
  components: SIZED,
  // With a pattern of more or fewer characters than one.
  split: BACK,
  splitInclusive: BACK,
  rsplit: BACK,
  matches: BACK,
  rmatches: BACK,
  matchIndices: BACK,
  rmatchIndices: BACK,
  chunks: BACK | SIZED | CLONES,
  chunkBy: CLONES,
};

/** How the comparison is loosened for a chain. `compare.ts` says what each still demands. */
export type Allowance =
  "deferred" | "fewerPulls" | "anyOrder" | "looserHints" | "tighterHints" | "otherHints" | "anyTie";

export interface Difference {
  reason: string;
  allowance: Allowance;
  applies: (chain: Chain) => boolean;
}

const uses = (names: string) => (chain: Chain) =>
  chain.some(([name]) => names.split(/\s+/).includes(name));

const defers = uses(`sorted sortedBy sortedByKey kSmallest kSmallestByKey kLargest kLargestByKey
  tail kmerge kmergeBy multiCartesianProduct`);

const pulls = (call: Call) =>
  !(call[0] in ADAPTERS) || uses("peek nextIf nextIfEq peekingTakeWhile tee")([call]);

const cyclesFlattened = (chain: Chain) =>
  chain.some(([name], at) => name === "cycle" && uses("flatten flatMap")(chain.slice(0, at)));

/** Every way in which a chain may differ from Rust. Each belongs in the guide on differences. */
export const DIFFERENCES: Difference[] = [
  {
    reason: "adapters that must read everything wait for the first pull",
    allowance: "deferred",
    applies: defers,
  },
  {
    reason: "so a source that was stepped before one of them may never be read further",
    allowance: "fewerPulls",
    applies: (chain) => chain.some((call, at) => at > 0 && pulls(call) && defers(chain.slice(at))),
  },
  {
    reason: "chunks does not read one item beyond a full chunk",
    allowance: "fewerPulls",
    applies: uses("chunks"),
  },
  {
    reason: "combinationsWithReplacement(0) reads nothing",
    allowance: "fewerPulls",
    applies: (chain) =>
      chain.some(([name, k]) => name === "combinationsWithReplacement" && k === 0),
  },
  {
    reason: "cycle remembers a flattened sequence instead of cloning it",
    allowance: "fewerPulls",
    applies: cyclesFlattened,
  },
  {
    reason: "from the back, multizip drops the extra items of its sources in another order",
    allowance: "anyOrder",
    applies: uses("multizip"),
  },
  {
    reason: "kSmallest orders equal items as kSmallestByKey does, and Rust promises no order",
    allowance: "anyTie",
    applies: uses("kSmallest"),
  },
  {
    reason: "some size hints are looser",
    allowance: "looserHints",
    applies: uses(`combinations combinationsWithReplacement permutations powerset kmerge kmergeBy
      multiCartesianProduct unique uniqueBy duplicates duplicatesBy`),
  },
  {
    reason: "some size hints are tighter",
    allowance: "tighterHints",
    applies: (chain) =>
      uses("chunks chunkBy ancestors components")(chain) || cyclesFlattened(chain),
  },
  {
    reason: "some size hints have an upper bound once the source has ended",
    allowance: "tighterHints",
    applies: uses(`dedup dedupBy dedupWithCount coalesce cartesianProduct combinations
      combinationsWithReplacement permutations`),
  },
  {
    reason: "size hints over text count UTF-16 units, and are exact once the back end is used",
    allowance: "otherHints",
    applies: uses(`chars charIndices lines split splitWhitespace splitAsciiWhitespace splitInclusive
      rsplit matches rmatches matchIndices rmatchIndices`),
  },
];

export function allowancesFor(chain: Chain, differences = DIFFERENCES): Set<Allowance> {
  return new Set(differences.filter(({ applies }) => applies(chain)).map((d) => d.allowance));
}
