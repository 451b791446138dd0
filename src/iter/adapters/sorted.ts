import { heapify, sink, swap } from "../core/heap.ts";
import { checkOrdered, type Comparator, totalOrder } from "../core/order.ts";
import { isEnd, pullMany, type Source } from "../core/source.ts";
import { Deferred } from "../sources/deferred.ts";
import { Fuse } from "./fuse.ts";
import { Mapped } from "./map.ts";

type Keyed<T> = [key: unknown, item: T];

/** Sorts boxed items, because `Array.prototype.sort` moves `undefined` last without asking. */
export function sortedBy<T>(source: Source<T>, compare: Comparator<T>): Source<T> {
  return new Deferred(new Mapped(source, (item): [T] => [item]), (boxes) =>
    pullMany(boxes, Infinity)
      .sort((a, b) => compare(a[0], b[0]))
      .map((box) => box[0]),
  );
}

/** Works out each key once, and lets `arrange` order the keyed items. */
function byKey<T>(
  method: string,
  source: Source<T>,
  key: (item: T) => unknown,
  arrange: (items: Source<Keyed<T>>, compare: Comparator<Keyed<T>>) => Keyed<T>[],
): Source<T> {
  const order = totalOrder(method);
  const keyed = new Mapped(source, (item): Keyed<T> => [checkOrdered(method, key(item)), item]);
  return new Deferred(keyed, (items) =>
    arrange(items, (a, b) => order(a[0], b[0])).map((entry) => entry[1]),
  );
}

export function sortedByKey<T>(
  method: string,
  source: Source<T>,
  key: (item: T) => unknown,
): Source<T> {
  return byKey(method, source, key, (items, compare) => pullMany(items, Infinity).sort(compare));
}

/** The `k` items that go first, by a heap of `k` with the worst of them on top. */
export function best<T>(
  method: string,
  source: Source<T>,
  k: number,
  key: (item: T) => unknown,
  direction: 1 | -1,
): Source<T> {
  return byKey(method, new Fuse(source), key, (items, compare) => {
    const worse = (a: Keyed<T>, b: Keyed<T>): boolean => direction * compare(a, b) > 0;
    const heap = pullMany(items, k);
    heapify(heap, worse);
    for (let item = items.pull(); !isEnd(item); item = items.pull()) {
      if (!heap[0] || !worse(heap[0], item)) continue;
      heap[0] = item;
      sink(heap, worse);
    }
    for (let size = heap.length - 1; size > 0; size--) {
      swap(heap, 0, size);
      sink(heap, worse, 0, size);
    }
    return heap;
  });
}
