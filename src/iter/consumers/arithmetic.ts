import { reject } from "../core/arguments.ts";
import { isEnd, type Source } from "../core/source.ts";

/** Adds or multiplies numbers, or bigints, and refuses what `+` and `*` would coerce. */
export function total(method: "sum" | "product", source: Source<unknown>): number {
  const adding = method === "sum";
  let item = source.pull();
  const big = typeof item === "bigint";
  // The operators work alike on bigints, so one loop typed for numbers serves both.
  let result = (big ? BigInt(adding ? 0 : 1) : adding ? 0 : 1) as number;
  for (; big ? typeof item === "bigint" : typeof item === "number"; item = source.pull()) {
    result = adding ? result + (item as number) : result * (item as number);
  }
  if (!isEnd(item)) reject(method, "each item", `a ${typeof result}`, item);
  return result;
}
