// One contestant's process. It warms up, then times whichever workload it is sent.
import { hash } from "node:crypto";
import { medianTime } from "../median-time.ts";
import { CONTESTANTS, type Name } from "./contestants.ts";
import { WORKLOADS } from "./workloads.ts";

export interface Outcome {
  milliseconds: number;
  /** A digest of the whole result. */
  answer: string;
}

const TURN_MS = 40;

function plain(result: unknown): unknown {
  return result instanceof Map ? Object.fromEntries(result) : result;
}

const contestant = await CONTESTANTS[process.argv[2] as Name]();
const works = new Map(
  Object.entries(WORKLOADS).map(([title, prepare]) => [title, prepare(contestant)]),
);

// Timed at once, the first workload would enjoy call sites that have seen nothing else.
for (const work of [...works.values(), ...works.values()]) medianTime(work, TURN_MS);

process.on("message", (title: string) => {
  const work = works.get(title);
  if (!work) throw new Error(`There is no workload called ${title}.`);
  const milliseconds = medianTime(work, TURN_MS);
  const answer = hash("sha256", JSON.stringify([plain(work())]));
  process.send?.({ milliseconds, answer } satisfies Outcome);
});
process.send?.("ready");
