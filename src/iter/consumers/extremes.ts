import { checkOrdered, partialOrder, totalOrder } from "../core/order.ts";
import { isEnd, type Source } from "../core/source.ts";

export type Extreme = "min" | "max";

/** Rust's tie rule: the first of equal minima wins, and the last of equal maxima. */
export function replaces(extreme: Extreme, championToItem: number): boolean {
  return extreme === "max" ? championToItem <= 0 : championToItem > 0;
}

export function extremeByKey<T>(
  method: string,
  source: Source<T>,
  extreme: Extreme,
  key: (item: T) => unknown,
): { index: number; item: T } | undefined {
  const order = totalOrder(method);
  let best: { index: number; item: T; key: unknown } | undefined;
  for (let index = 0, item = source.pull(); !isEnd(item); index++, item = source.pull()) {
    const itemKey = checkOrdered(method, key(item));
    if (!best || replaces(extreme, order(best.key, itemKey))) best = { index, item, key: itemKey };
  }
  return best;
}

/** Takes items in twos and orders each pair first, which saves one comparison in four. */
export function minmax<T>(
  method: string,
  source: Source<T>,
  key: (item: T) => unknown,
): [T, T] | undefined {
  type Keyed = [key: unknown, item: T];
  const order = partialOrder(method);
  const less = (a: Keyed, b: Keyed): boolean => order(a[0], b[0]) < 0;
  let min: Keyed | undefined;
  let max: Keyed | undefined;
  for (let first = source.pull(); !isEnd(first); first = source.pull()) {
    const second = source.pull();
    if (!min && isEnd(second)) return [first, first];
    const a: Keyed = [key(first), first];
    const b: Keyed = isEnd(second) ? a : [key(second), second];
    const [low, high] = less(b, a) ? [b, a] : [a, b];
    if (!min || less(low, min)) min = low;
    // An odd last item is never both, which only shows when a NaN holds the other place.
    if (!max || (min !== high && !less(high, max))) max = high;
    if (isEnd(second)) break;
  }
  return min && max && [min[1], max[1]];
}
