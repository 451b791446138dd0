import type { Branch, Cell } from "./model.ts";
import { eventsOf } from "./recording/log.ts";
import { cellOf, type Draft } from "./rows.ts";

/**
 * The calls of a callback that is given two of its own results. They form a tree, which notes under
 * the items could not show. The last one made the result. Any other run has no branches.
 */
export function branchesOf(draft: Draft, stepAt: Map<number, number>): Branch[] {
  /** The latest result that each item has gone into. */
  const tops = new Map<Cell, Branch>();
  const branches = eventsOf(draft.log, "call").map(({ origins, text, given, time }) => {
    const parts = origins.map((origin) => {
      const cell = cellOf(draft, origin);
      return (origin.carries === "result" && tops.get(cell)) || cell;
    });
    const branch = { parts: [...new Set(parts)], value: text, given, step: stepAt.get(time) ?? 0 };
    for (const origin of origins) tops.set(cellOf(draft, origin), branch);
    return branch;
  });
  const forks = branches.some(({ parts }) => parts.filter((part) => "parts" in part).length > 1);
  const hasOneRoot = new Set(tops.values()).size === 1 && draft.output.cells.length === 1;
  const used = branches.flatMap(({ parts }) => parts.filter((part) => "parts" in part));
  const isTree = hasOneRoot && new Set(used).size === used.length;
  return forks && isTree && draft.ending === "whole" ? branches : [];
}
