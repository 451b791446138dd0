import { printValue } from "../../../snippets/print.ts";
import { givesPositions, type Place, type Returned, type Traced } from "./log.ts";
import type { Tags } from "./tags.ts";
import { partsOf } from "./values.ts";

/** Orders places as they stand in a row: those from the back come last. */
export function byPlace(a: Place, b: Place): number {
  return Number(a < 0) - Number(b < 0) || a - b;
}

/** Tags keep equal keys apart, so they are merged here as the real collection merges them. */
function entriesOf(result: unknown, tags: Tags): Traced[] {
  const print = (part: unknown): string => printValue(tags.untag(part));
  if (Array.isArray(result)) return result.map((entry) => tags.trace(entry));
  const entries = new Map<unknown, Traced>();
  if (result instanceof Set) {
    for (const item of result) {
      if (!entries.has(tags.untag(item))) entries.set(tags.untag(item), tags.trace(item));
    }
  } else if (result instanceof Map) {
    for (const [key, item] of result) {
      // A key is tagged with the first item that had it, which says nothing of whose value stayed.
      const isTraced = tags.trace(item).origins.length > 0;
      const entry = [isTraced ? tags.untag(key) : key, item];
      entries.set(tags.untag(key), tags.trace(entry, `${print(key)} => ${print(item)}`));
    }
  }
  return [...entries.values()];
}

/** Takes a consumer's result apart into the pieces that are drawn. */
export function describeResult(method: string, result: unknown, tags: Tags): Returned {
  const value = tags.untag(result);
  const rewritten = tags.rewritten().sort(([a], [b]) => byPlace(a, b));
  if (rewritten.length > 0) {
    const entries = rewritten.map(([, item]) => tags.trace(item));
    return { value, label: "afterwards", open: "", entries, close: `returns ${printValue(value)}` };
  }
  const whole = tags.trace(result);
  const isBuiltFromParts =
    whole.origins.some(({ at }) => at !== undefined) ||
    (whole.origins.length === 0 && (result instanceof Map || givesPositions(method)));
  const entries = isBuiltFromParts && partsOf(result).length > 0 ? entriesOf(result, tags) : [];
  if (entries.length === 0)
    return { value, label: "result", open: "", entries: [whole], close: "" };
  const open = /^.*?[[{]/.exec(whole.text)?.[0] ?? "";
  return { value, label: "result", open, entries, close: whole.text.slice(-1) };
}
