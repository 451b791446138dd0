import { needsNode } from "../../../snippets/snippet.ts";
import type { Ending as PictureEnding } from "../../pictures/model.ts";
import { MOST_PRINTS } from "../../pictures/reader/limits.ts";
import type { Summary } from "../../pictures/reader/unpack.ts";
import { TIME_LIMIT_MS } from "../limits.ts";
import type { Ending } from "./sandbox.ts";

const REFUSALS: Record<NonNullable<Summary["refusal"]>, string> = {
  "no chain":
    "There is no chain to draw. Draw needs at least one Iterwise method, as in `iter([1, 2, 3]).map((n) => n * 2).collect()`. The methods of an array are not drawn.",
  "not read":
    "There is nothing to draw, because nothing reads the chain. A chain is lazy: end it with a consumer such as `.collect()`, or loop over it with `for…of`.",
  async:
    "An async chain cannot be drawn. To see the same steps, put a few items in an array, and start with `iter` in place of `asyncIter`.",
  threw:
    "There is nothing to draw, because the code has an error before a chain reads any item. Fix the error, then press Draw again.",
  "not repeatable":
    "This chain cannot be drawn, because it does something different each time. Draw runs the code several times, so give it fixed input, and keep nothing in `globalThis`.",
  failed: "This chain could not be drawn. Try it with fewer or simpler items, or press Run.",
};

const INTERRUPTIONS: Partial<Record<Ending, string>> = {
  stopped: "Stopped before there was a picture.",
  "timed-out": `There is no picture, because the code was stopped after ${TIME_LIMIT_MS / 1000} seconds. Draw runs it several times, so take out any endless loop, long wait or heavy work.`,
  unavailable: "Draw could not be loaded. Check your connection, then press Draw again.",
};

export const DAMAGED =
  "This chain could not be drawn, because its recording was damaged. Take out any code that changes built-in objects such as `JSON` or `Array.prototype`.";

export function whyNoPicture(code: string, ending: Ending, summary: Summary | undefined): string {
  if (ending === "threw" && needsNode(code)) {
    return "This code needs Node, so it cannot be drawn in a browser. Put a few items in an array, and start the chain with `iter([…])`.";
  }
  const refusal = summary?.refusal ?? (ending === "threw" ? "threw" : "failed");
  return INTERRUPTIONS[ending] ?? REFUSALS[refusal];
}

/** What to know about the picture that is on show. */
export function aboutPicture(ending: PictureEnding, steps: number): string {
  if (ending === "threw") return "The chain throws an error. The picture shows the steps up to it.";
  if (ending === "whole") return "Press Step to follow the items one at a time.";
  return `The chain is too long to draw whole, or endless, so the picture is cut off after ${steps} steps. To see it finish, use fewer items or add \`.take(5)\`.`;
}

/** What the pictures leave out. There is no summary if the run was stopped after the first. */
export function aboutTheRest(summary: Summary | undefined, isAnyCut: boolean): string[] {
  if (!summary) return ["The code was stopped before its end, so later chains may be missing."];
  const { isHalted, usesAsync, hasMoreChains, hasMorePrints } = summary;
  return [
    isHalted && !isAnyCut && "The code reads very many items, so Draw stopped it early.",
    usesAsync && "Async chains are not drawn.",
    hasMoreChains && "Some other chains in this code are not drawn.",
    hasMorePrints && `Draw shows only the first ${MOST_PRINTS} printed lines.`,
  ].filter((note) => note !== false);
}
