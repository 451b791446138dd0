import { err, ok } from "../../index.ts";

/** A method and its arguments, fit for numbers on both `Iter` and `AsyncIter`. */
export type Call = [method: string, ...args: unknown[]];

export const ADAPTERS: Call[] = [
  ["filter", (n: number) => n % 2 === 0],
  ["stepBy", 3],
  ["skip", 2],
  ["skipWhile", (n: number) => n < 3],
  ["take", 2],
  ["take", 0],
  ["takeWhile", (n: number) => n < 3],
  ["enumerate"],
  ["map", (n: number) => n * 2],
  ["flatMap", (n: number) => Array(n % 3).fill(n)],
  ["filterMap", (n: number) => (n % 2 ? null : n - 2)],
  ["mapWhile", (n: number) => (n < 4 ? n - 1 : undefined)],
  ["scan", 0, (sum: { value: number }, n: number) => (n < 5 ? (sum.value += n) : null)],
  ["inspect", () => 0],
  ["chain", [8, 9]],
  ["zip", "abc"],
  ["chunks", 2],
  ["windows", 3],
];

export const CONSUMERS: Call[] = [
  ["last"],
  ["nth", 2],
  ["find", (n: number) => n > 2],
  ["findMap", (n: number) => (n > 2 ? n - 3 : null)],
  ["position", (n: number) => n > 2],
  ["all", (n: number) => n < 4],
  ["any", (n: number) => n > 3],
  ["fold", "", (text: string, n: number) => text + n],
  ["reduce", (a: number, b: number) => 2 * a - b],
  ["count"],
  ["sum"],
  ["collect"],
  ["join", "-"],
  ["forEach", () => true],
  ["tryForEach", (n: number) => (n < 4 ? ok() : err(n))],
];

export const isCallback = (arg: unknown) => typeof arg === "function";

/** Makes the call, and collects if that gives an iterator. */
export function run(it: any, [method, ...args]: Call) {
  const result = it[method](...args);
  return result?.collect ? result.collect() : result;
}

export function withCallback([method, ...args]: Call, wrap: (f: any) => unknown): Call {
  return [method, ...args.map((arg) => (isCallback(arg) ? wrap(arg) : arg))];
}
