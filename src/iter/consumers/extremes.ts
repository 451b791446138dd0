import type { Comparator } from "../core/order.ts";
import { isEnd, type Source } from "../core/source.ts";
import { forEach } from "./fold.ts";
import type { Gatherer } from "./gather.ts";

export type Extreme = "min" | "max";

/** Rust's tie rule: the first of equal minima wins, and the last of equal maxima. */
export function replaces(extreme: Extreme, championToItem: number): boolean {
  return extreme === "max" ? championToItem <= 0 : championToItem > 0;
}

export interface Found<T> {
  index: number;
  item: T;
}

export function extremeOf<T, K>(
  source: Source<T>,
  extreme: Extreme,
  key: (item: T) => K,
  order: Comparator<K>,
): Found<T> | undefined {
  let best: (Found<T> & { key: K }) | undefined;
  let index = 0;
  forEach(source, (item) => {
    const itemKey = key(item);
    if (!best || replaces(extreme, order(best.key, itemKey))) best = { index, item, key: itemKey };
    index++;
  });
  return best;
}

/** Every item that ties for the extreme, in order. */
export function extremeSet<T, K>(
  extreme: Extreme,
  key: (item: T) => K,
  order: Comparator<K>,
): Gatherer<T, T[]> {
  let items: T[] = [];
  let bestKey: K;
  return [
    (item) => {
      const itemKey = key(item);
      const rank =
        items.length === 0
          ? -1
          : extreme === "min"
            ? order(itemKey, bestKey)
            : order(bestKey, itemKey);
      if (rank < 0) [items, bestKey] = [[], itemKey];
      if (rank <= 0) items.push(item);
    },
    () => items,
  ];
}

export type Keyed<K, T> = [key: K, item: T];

/** The smallest and the largest so far. */
export type Ends<K, T> = Partial<Record<Extreme, Keyed<K, T>>>;

/** Orders a pair of items first, which saves one comparison in four. A lone item comes as both. */
export function widen<K, T>(
  ends: Ends<K, T>,
  a: Keyed<K, T>,
  b: Keyed<K, T>,
  order: Comparator<K>,
): void {
  const swapped = a !== b && order(b[0], a[0]) < 0;
  const low = swapped ? b : a;
  const high = swapped ? a : b;
  if (!ends.min || order(low[0], ends.min[0]) < 0) ends.min = low;
  // An odd last item is never both, which only shows when a NaN holds the other place.
  if (!ends.max || (ends.min !== high && !(order(high[0], ends.max[0]) < 0))) ends.max = high;
}

export function minmax<T, K>(
  source: Source<T>,
  key: (item: T) => K,
  order: Comparator<K>,
): [T, T] | undefined {
  const ends: Ends<K, T> = {};
  for (let first = source.pull(); !isEnd(first); first = source.pull()) {
    const second = source.pull();
    if (!ends.min && isEnd(second)) return [first, first];
    const a: Keyed<K, T> = [key(first), first];
    widen(ends, a, isEnd(second) ? a : [key(second), second], order);
    if (isEnd(second)) break;
  }
  return ends.min && ends.max && [ends.min[1], ends.max[1]];
}
