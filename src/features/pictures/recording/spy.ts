import { closeQuietly } from "../../../iter/core/closing.ts";
import { END, isEnd, pullMany, REPLAYS, Source } from "../../../iter/core/source.ts";
import { Indexed } from "../../../iter/sources/indexed.ts";
import type { Leftover, Place } from "./log.ts";
import { printShort } from "./values.ts";

export interface Watcher {
  /** Sees an item on its way, and returns what is to be passed on instead. */
  item(item: unknown, place: Place, skipped: boolean): unknown;
  end(): void;
  /** Makes the read itself, to see it throw or to prevent it. */
  read?(pull: () => unknown): unknown;
}

/** Reports every read of a source, and keeps its abilities. It leaves the closing to its maker. */
export function spyOn(
  source: Source<unknown>,
  watcher: Watcher,
  start = { front: 0, back: 0 },
): Source<unknown> {
  const read = { ...start };
  const step = (side: "front" | "back", skipped: boolean): unknown => {
    const pull = (): unknown => (side === "front" ? source.pull() : source.pullBack());
    const item = watcher.read ? watcher.read(pull) : pull();
    if (!isEnd(item)) {
      return watcher.item(item, side === "front" ? read.front++ : -++read.back, skipped);
    }
    watcher.end();
    return END;
  };
  const skip = (side: "front" | "back", n: number): number => {
    let passed = 0;
    while (passed < n && !isEnd(step(side, true))) passed++;
    return passed;
  };
  // `last` takes a shortcut over an indexed source, so the spy on one must pass for one.
  const family = source instanceof Indexed ? Indexed : Source;
  return Object.assign(Object.create(family.prototype) as Source<unknown>, {
    pull: () => step("front", false),
    pullBack: () => step("back", false),
    advance: (n: number) => skip("front", n),
    advanceBack: (n: number) => skip("back", n),
    abilities: () => source.abilities(),
    bounds: () => source.bounds(),
    clone: () => spyOn(source.clone(), watcher, read),
  });
}

const MOST_LEFT = 6;
const SHOWN_OF_MANY = 2;

/** Which sources may be read further than the snippet read them. */
export type ReadOn = "all" | "safe" | "none";

/** A generator or a filter may search for ever for an item that nobody asked it for. */
function isSureToAnswer(source: Source<unknown>): boolean {
  const [low, high] = source.bounds();
  return high < Infinity || (low === Infinity && (source.abilities() & REPLAYS) !== 0);
}

/** Call it before a source is read, and what it returns afterwards, to see what was not pulled. */
export function leftoverOf(
  source: Source<unknown>,
): (pulled: Place[], hasEnded: boolean, readOn: ReadOn) => Leftover {
  const copy = source.abilities() & REPLAYS ? source.clone() : undefined;
  return (pulled, hasEnded, readOn) => {
    const [front, back] = [Math.max(-1, ...pulled) + 1, -Math.min(0, ...pulled)];
    try {
      if (readOn === "none" || (readOn === "safe" && !isSureToAnswer(copy ?? source))) {
        return { items: [], more: !hasEnded };
      }
      copy?.advance(front);
      if (back > 0) copy?.advanceBack(back);
      const items = pullMany(copy ?? source, MOST_LEFT + 1).map(printShort);
      const more = items.length > MOST_LEFT;
      return { items: more ? items.slice(0, SHOWN_OF_MANY) : items, more };
    } catch {
      // A source may be one that fails if it is read too far, which the snippet never did.
      return { items: [], more: !hasEnded };
    } finally {
      closeQuietly(source);
    }
  };
}
