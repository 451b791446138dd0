import { itemsOf, type Picture, type State, STATES, suppliedBy } from "../model.ts";

export type Mark = State | "supplied";

/** A shape for each state, drawn round the origin, so that none is told by colour alone. */
export const SHAPES: Record<Mark, string> = {
  kept: "M-4-3h8l-4 7z",
  copied: "M-4-4h5v5h-5zM4-1v5h-5",
  changed: "M0-4.5l4.5 4.5-4.5 4.5-4.5-4.5z",
  unpacked: "M0-4l4 7h-8z",
  grouped: "M-3.5 0a3.5 3.5 0 107 0 3.5 3.5 0 10-7 0",
  combined: "M-3.5-3.5h7v7h-7z",
  located: "M-2-4v8M2-4v8M-4-2h8M-4 2h8",
  matched: "M-4-2h8M-4 2h8",
  unmatched: "M-4-2h8M-4 2h8M2-5l-4 10",
  read: "M-3.5 0a3.5 3.5 0 107 0 3.5 3.5 0 10-7 0",
  decisive: "M0-5l1.5 3.5 3.5 1.5-3.5 1.5-1.5 3.5-1.5-3.5-3.5-1.5 3.5-1.5z",
  held: "M-2-4v8M2-4v8",
  dropped: "M-3.5-3.5l7 7m0-7l-7 7",
  failed: "M0-5v5.5M0 4v.5",
  ended: "M-5-2h10M-3 2h6",
  unpulled: "M-5.5-4.5h11v9h-11z",
  supplied: "M-4 0h8M0-4v8",
};

/** The marks that a picture uses, with their names. */
export function legendOf({ stages }: Picture): { mark: Mark; label: string }[] {
  const cells = stages.flatMap(({ inputs }) => inputs.flatMap(itemsOf));
  const used = (Object.keys(STATES) as State[])
    .filter((state) => cells.some((cell) => cell.state?.value === state))
    .map((mark) => ({ mark, label: STATES[mark] }));
  const supplies = stages.some((stage) => suppliedBy(stage).length > 0);
  return supplies ? [...used, { mark: "supplied", label: "from the call" }] : used;
}
