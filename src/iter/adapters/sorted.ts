import type { Gatherer } from "../consumers/gather.ts";
import { heapify, sink, swap } from "../core/heap.ts";
import type { Key } from "../core/key.ts";
import { sortedByKeys } from "../core/merge-sort.ts";
import { checkOrdered, type Comparator, totalOrder } from "../core/order.ts";

/** Puts some or all of the items in order. */
export type Arrange = <T>(compare: Comparator<T>) => Gatherer<T, T[]>;

function everything<T>(compare: Comparator<T>): Gatherer<T, T[]> {
  const items: T[] = [];
  return [(item) => items.push(item), () => items.sort(compare)];
}

/**
 * Works out each key once. The box around each item matters even where it is its own key, because
 * `Array.prototype.sort` moves `undefined` last without asking.
 */
export function ordering<T, K>(
  key: (item: T) => K,
  order: Comparator<K>,
  arrange: Arrange = everything,
): Gatherer<T, T[]> {
  const [step, finish] = arrange<[K, T]>((a, b) => order(a[0], b[0]));
  return [(item) => step([key(item), item]), () => finish().map((entry) => entry[1])];
}

/** For keys in their natural order, where no caller can see which of them are compared. */
export function naturalOrdering<T>(
  method: string,
  key: Key<T>,
  arrange: Arrange | undefined,
): Gatherer<T, T[]> {
  const order = totalOrder(method);
  if (arrange) return ordering((item) => checkOrdered(method, key(item)), order, arrange);
  const items: T[] = [];
  const keys: unknown[] = [];
  return [
    (item) => {
      keys.push(checkOrdered(method, key(item)));
      items.push(item);
    },
    () => sortedByKeys(items, keys, order),
  ];
}

/** The `k` items that go first, by a heap of `k` with the worst of them on top. */
export function best(k: number, direction: 1 | -1): Arrange {
  return <T>(compare: Comparator<T>): Gatherer<T, T[]> => {
    const worse = (a: T, b: T): boolean => direction * compare(a, b) > 0;
    const heap: T[] = [];
    return [
      (item) => {
        if (heap.length < k) {
          if (heap.push(item) === k) heapify(heap, worse);
        } else if (k > 0 && worse(heap[0] as T, item)) {
          heap[0] = item;
          sink(heap, worse);
        }
      },
      () => {
        if (heap.length < k) heapify(heap, worse);
        for (let size = heap.length - 1; size > 0; size--) {
          swap(heap, 0, size);
          sink(heap, worse, 0, size);
        }
        return heap;
      },
    ];
  };
}
