import { Bench } from "tinybench";

/** The median time of `work`, run for about `time` and at least three times. In milliseconds. */
export function medianTime(work: () => unknown, time: number): number {
  const bench = new Bench({ time, iterations: 3, warmup: false, throws: true });
  const [task] = bench.add("work", work, { async: false }).runSync();
  if (task?.result.state !== "completed") throw new Error("A benchmark did not finish.");
  return task.result.latency.p50;
}

/** The middle one of an odd number of values. */
export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}
