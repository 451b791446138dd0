/** Says whether `a` belongs nearer the top of a binary heap than `b`. */
export type Above<T> = (a: T, b: T) => boolean;

export function swap(items: unknown[], i: number, j: number): void {
  const item = items[i];
  items[i] = items[j];
  items[j] = item;
}

/** Moves the item at `index` down until the first `size` items are a heap again. */
export function sink<T>(heap: T[], above: Above<T>, index = 0, size = heap.length): void {
  for (let child = 2 * index + 1; child < size; index = child, child = 2 * index + 1) {
    if (child + 1 < size && above(heap[child + 1] as T, heap[child] as T)) child++;
    if (!above(heap[child] as T, heap[index] as T)) return;
    swap(heap, index, child);
  }
}

export function heapify<T>(heap: T[], above: Above<T>): void {
  for (let index = (heap.length >> 1) - 1; index >= 0; index--) sink(heap, above, index);
}
