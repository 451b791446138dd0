import { sourceTextOf } from "../core/built-ins.ts";
import { passes } from "../core/callbacks.ts";
import type { Sink } from "../core/sink.ts";
import { isEnd } from "../core/source.ts";
import type { Link } from "./pieces.ts";

/** Runs a chain's links, the sink's first, over one slice of the items. Says whether to call it again. */
type Loop = (links: Link[], sink: Sink) => boolean;

export const MOST_LOOPS = 256;

/** The least recently used comes first. */
const loops = new Map<string, Loop>();
let generated = 0;
let allowed: boolean | undefined;

/** Gives `undefined` where a content security policy, or the like, forbids generating code. */
function generate(links: Link[]): Loop | undefined {
  const names = links.map((_, at) => `{ state: s${at}, callback: f${at} }`);
  const body = links.reduce((rest, { piece }, at) => piece({ s: `s${at}`, f: `f${at}`, rest }), "");
  // The number keeps the engine from sharing what it has learnt between loops of the same text.
  const text = `"use strict";
    return function loop${generated++}(links, sink) {
      const [${names.join()}] = links;
      let item, paused = false, { count, total, stopped, result } = sink;
      chain: { ${body} paused = true; }
      sink.count = count; sink.total = total; sink.stopped = stopped; sink.result = result;
      return paused;
    };`;
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval, no-new-func -- only fixed pieces and numbers
    const make = new Function("isEnd", "passes", text) as (...helpers: unknown[]) => Loop;
    return make(isEnd, passes);
  } catch (error) {
    // Each host refuses with an error of its own. This one would be a fault in a piece.
    if ((error as Error | undefined)?.name === "SyntaxError") throw error;
    allowed = false;
    return undefined;
  }
}

/** Asks only once, since a browser reports each refusal. */
export function canGenerate(): boolean {
  return (allowed ??= generate([]) !== undefined);
}

/**
 * An engine inlines a callback only where a call always meets the same one, so chains that have the
 * same shape but other callbacks need loops of their own. A callback's text tells them apart, even
 * when each run makes a new closure. It is only ever a key, and no part of a loop.
 */
function keyOf(links: Link[]): string {
  let key = "";
  for (const { piece, callback } of links) {
    const text = callback ? sourceTextOf(callback) : "";
    key += `${piece.name} ${text.length} ${text}`;
  }
  return key;
}

export function loopFor(links: Link[]): Loop | undefined {
  const key = keyOf(links);
  const loop = loops.get(key) ?? (allowed ? generate(links) : undefined);
  if (!loop) return undefined;
  loops.delete(key);
  loops.set(key, loop);
  if (loops.size > MOST_LOOPS) loops.delete(loops.keys().next().value as string);
  return loop;
}
