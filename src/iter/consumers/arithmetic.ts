import { reject } from "../core/arguments.ts";
import { isEnd, type Source } from "../core/source.ts";

/** Adds or multiplies numbers, or bigints, and refuses what `+` and `*` would coerce. */
export function total(method: "sum" | "product", source: Source<unknown>): number {
  const adding = method === "sum";
  let item = source.pull();
  const big = typeof item === "bigint";
  // The operators work alike on bigints, so one loop typed for numbers serves both.
  let result = (big ? BigInt(adding ? 0 : 1) : adding ? 0 : 1) as number;
  for (; !isEnd(item); item = source.pull()) {
    if (big ? typeof item !== "bigint" : typeof item !== "number") {
      reject(method, "each item", big ? "a bigint" : "a number", item);
    }
    result = adding ? result + (item as number) : result * (item as number);
  }
  return result;
}
