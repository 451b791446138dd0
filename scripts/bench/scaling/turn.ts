// One chain at each size, in a process of its own that is run with --expose-gc.
import { median, medianTime } from "../median-time.ts";
import { BUFFERING, numbers, STREAMING } from "./chains.ts";

export interface Cost {
  milliseconds: number;
  heldBytes: number;
}

const ROUNDS = 7;
const TURN_MS = 50;

function liveBytes(): number {
  if (!globalThis.gc) throw new Error("Run this with --expose-gc.");
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const [name = "", ...lengths] = process.argv.slice(2);
const chain = STREAMING[name] ?? BUFFERING[name];
if (!chain) throw new Error(`There is no chain called ${name}.`);

const sizes = lengths.map(Number);

// The sizes take turns, so that a slow spell on the machine cannot fall on one of them alone.
const rounds = Array.from({ length: ROUNDS }, () =>
  sizes.map((length) => medianTime(() => chain(numbers(length)), TURN_MS)),
);

const costs = sizes.map((length, at): Cost => {
  // Weighed as the source runs out, when the chain has seen everything and let go of nothing.
  const before = liveBytes();
  let heldBytes = NaN;
  chain(numbers(length, () => (heldBytes = liveBytes() - before)));
  if (Number.isNaN(heldBytes)) throw new Error(`${name} did not read to the end.`);
  return { milliseconds: median(rounds.map((times) => times[at] ?? NaN)), heldBytes };
});
console.log(JSON.stringify(costs));
