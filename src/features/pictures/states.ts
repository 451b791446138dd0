import type { Basis } from "./links.ts";
import { lookedUpIn } from "./lookups.ts";
import type { Cell, Link, Match, State } from "./model.ts";
import { eventsOf, givesPositions } from "./recording/log.ts";
import { cellOf, type Draft } from "./rows.ts";

function anyTwo(links: Link[], test: (a: Link, b: Link) => boolean): boolean {
  return links.some((a) => links.some((b) => a.from !== b.from && a.to === b.to && test(a, b)));
}

function isCopy(from: Cell, to: Cell, draft: Draft): boolean {
  const pull = eventsOf(draft.log, "pull").find((each) => cellOf(draft, each) === from);
  const trace = draft.output.traces.get(to);
  return trace?.isObject === true && (trace.fullText ?? to.text) === (pull?.fullText ?? from.text);
}

/** The item that a callback or a method had just been given when it threw. */
export function failedCell(draft: Draft): Cell | undefined {
  const [thrown] = eventsOf(draft.log, "throw");
  const last = eventsOf(draft.log, "pull", "skip", "end", "yield").at(-1);
  return thrown && thrown.by !== "input" && last?.kind === "pull" ? cellOf(draft, last) : undefined;
}

/** Where a record breaks off, an item that has reached no output may only have been waiting. */
function isUndecided(cell: Cell, draft: Draft): boolean {
  const { log, ending } = draft;
  if (ending === "whole") return false;
  const pull = eventsOf(log, "pull").findLast((each) => cellOf(draft, each) === cell);
  const since = log.events.filter(({ time }) => pull && time > pull.time);
  const isRefused =
    /^(filter|skipWhile)/.test(log.name) &&
    since.some(({ kind }) => kind === "pull" || kind === "call");
  return !isRefused && !since.some(({ kind }) => kind === "yield" || kind === "done");
}

/** Says what a stage did with each of its inputs. */
export function judge(
  draft: Draft,
  basis: Basis,
  links: Link[],
  matches: Match[],
): (cell: Cell) => State {
  const { log } = draft;
  const returned = eventsOf(log, "return")[0]?.returned;
  const cellsOf = (kind: "pull" | "skip"): Cell[] =>
    eventsOf(log, kind).map((event) => cellOf(draft, event));
  const [pulled, skipped] = [cellsOf("pull"), cellsOf("skip")];
  // These are asked of the whole stage, so that the short last chunk is a group like the others.
  const combines = anyTwo(links, (a, b) => a.at === b.at);
  const groups = anyTwo(links, () => true);
  const parts = links.filter(({ carries }) => carries === "part");
  const unpacks = new Set(parts.map(({ from }) => from)).size < parts.length;
  const picks =
    !returned ||
    basis === "index" ||
    basis === "nudged" ||
    links.some(({ carries }) => carries !== "result");
  const table = lookedUpIn(draft);

  const unlinked = (cell: Cell): State => {
    // `count` passes over its items too, and only a consumer's result tells that from dropping them.
    if (skipped.includes(cell)) return log.kind === "consumer" && !returned ? "read" : "dropped";
    if (!pulled.includes(cell)) return "unpulled";
    if (table.includes(cell))
      return matches.some(({ from }) => from === cell) ? "matched" : "unmatched";
    if (log.held && cellOf(draft, log.held) === cell) return "held";
    return picks && !isUndecided(cell, draft) ? "dropped" : "read";
  };

  return (cell) => {
    if (cell === failedCell(draft)) return "failed";
    const own = links.filter(({ from }) => from === cell);
    const [first] = own;
    if (!first) return unlinked(cell);
    if (givesPositions(log.name)) return "located";
    if (basis === "early stop") return "decisive";
    if (basis === "whole input") return typeof returned?.value === "boolean" ? "read" : "combined";
    if (own.every(({ carries, at }) => carries === "item" && at === undefined)) return "kept";
    if (isCopy(cell, first.to, draft)) return "copied";
    if (first.carries === "part" && (unpacks || first.at === undefined)) return "unpacked";
    if (combines) return "combined";
    if (groups) return "grouped";
    return returned && first.carries === "item" ? "kept" : "changed";
  };
}
