import { reject } from "../core/arguments.ts";
import { checkOrdered } from "../core/order.ts";
import { Sink } from "../core/sink.ts";
import { fed, isEnd, type Source } from "../core/source.ts";
import { ArraySource } from "../sources/indexed.ts";
import { gather, type Gatherer } from "./gather.ts";

/** Adds or multiplies numbers, or bigints, and refuses what `+` and `*` would coerce. `item` is the first. */
export function total(
  method: "sum" | "product",
  source: Source<unknown>,
  item: unknown = source.pull(),
): number {
  const adding = method === "sum";
  const big = typeof item === "bigint";
  // The operators work alike on bigints, so one loop typed for numbers serves both.
  let result = (big ? BigInt(adding ? 0 : 1) : adding ? 0 : 1) as number;
  for (; big ? typeof item === "bigint" : typeof item === "number"; item = source.pull()) {
    result = adding ? result + (item as number) : result * (item as number);
  }
  if (!isEnd(item)) reject(method, "each item", `a ${typeof result}`, item);
  return result;
}

/** `total`, with a faster loop for numbers. */
export function sum(source: Source<unknown>): number {
  const { stopped, count, result, total: numbers } = fed(source, new Sink("add"));
  if (!stopped) return numbers;
  if (count > 0 || typeof result !== "bigint") reject("sum", "each item", "a number", result);
  return total("sum", source, result);
}

/** For a running total that is not kept by one loop. */
export function totalOf<N>(method: "sum" | "product", ...values: N[]): N {
  return total(method, new ArraySource(values)) as N;
}

function checkNumber(method: string, item: unknown): number {
  return typeof item === "number" ? item : reject(method, "each item", "a number", item);
}

/** Dividing by a power of two is exact, and leaves room for any count of the largest numbers. */
const SCALE = 2 ** 64;

export function mean(): Gatherer<unknown, number | undefined> {
  let count = 0;
  let plainSum = 0;
  let scaledSum = 0;
  return [
    (item) => {
      count++;
      plainSum += checkNumber("mean", item);
      scaledSum += (item as number) / SCALE;
    },
    () => {
      if (count === 0) return undefined;
      return Number.isFinite(plainSum) ? plainSum / count : (scaledSum / count) * SCALE;
    },
  ];
}

export function median(): Gatherer<unknown, number | undefined> {
  const numbers: number[] = [];
  return [
    (item) => numbers.push(checkOrdered("median", checkNumber("median", item))),
    () => {
      const { length } = numbers;
      const middle = new Float64Array(numbers)
        .sort()
        .subarray((length - 1) >> 1, (length >> 1) + 1);
      return gather(new ArraySource(middle), mean());
    },
  ];
}
