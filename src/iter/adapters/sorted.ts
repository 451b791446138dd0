import { forEach } from "../consumers/fold.ts";
import { heapify, sink, swap } from "../core/heap.ts";
import type { Comparator } from "../core/order.ts";
import { pullMany, type Source } from "../core/source.ts";
import { Deferred } from "../sources/deferred.ts";
import { Fuse } from "./fuse.ts";
import { mapped } from "./stage.ts";

/** Reads items and puts some or all of them in order. */
export type Arrange = <T>(items: Source<T>, compare: Comparator<T>) => T[];

/**
 * Works out each key once. The box around each item matters even where it is its own key, because
 * `Array.prototype.sort` moves `undefined` last without asking.
 */
export function sorted<T, K>(
  source: Source<T>,
  key: (item: T) => K,
  order: Comparator<K>,
  arrange: Arrange = (items, compare) => pullMany(items).sort(compare),
): Source<T> {
  return new Deferred(
    mapped(source, (item): [K, T] => [key(item), item]),
    (items) => arrange(items, (a, b) => order(a[0], b[0])).map((entry) => entry[1]),
  );
}

/** The `k` items that go first, by a heap of `k` with the worst of them on top. */
export function best(k: number, direction: 1 | -1): Arrange {
  return <T>(source: Source<T>, compare: Comparator<T>) => {
    const items = new Fuse(source);
    const worse = (a: T, b: T): boolean => direction * compare(a, b) > 0;
    const heap = pullMany(items, k);
    heapify(heap, worse);
    forEach(items, (item) => {
      if (heap.length > 0 && worse(heap[0] as T, item)) {
        heap[0] = item;
        sink(heap, worse);
      }
    });
    for (let size = heap.length - 1; size > 0; size--) {
      swap(heap, 0, size);
      sink(heap, worse, 0, size);
    }
    return heap;
  };
}
