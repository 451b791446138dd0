import type { Comparator } from "./order.ts";

/** Merges two neighbouring runs of indices, from `runs` into the same places of `merged`. */
function merge<K>(
  keys: readonly K[],
  order: Comparator<K>,
  runs: Uint32Array,
  merged: Uint32Array,
  start: number,
  width: number,
): void {
  const middle = Math.min(start + width, runs.length);
  const end = Math.min(middle + width, runs.length);
  let left = start;
  let right = middle;
  let at = start;
  // Input is often in order already, and then one comparison joins two runs.
  const overlap =
    middle < end &&
    order(keys[runs[middle - 1] as number] as K, keys[runs[middle] as number] as K) > 0;
  while (overlap && left < middle && right < end) {
    const first = runs[left] as number;
    const second = runs[right] as number;
    const a = keys[first] as K;
    const b = keys[second] as K;
    // 1 to take from the right. Arithmetic stands in for a branch, which no processor can predict here.
    const fromRight =
      typeof a === "number" && typeof b === "number" ? +(a > b) : +(order(a, b) > 0);
    merged[at++] = first + fromRight * (second - first);
    right += fromRight;
    left += 1 - fromRight;
  }
  while (left < middle) merged[at++] = runs[left++] as number;
  while (right < end) merged[at++] = runs[right++] as number;
}

/**
 * The items in the order of their keys, by a stable sort. The built-in sort calls a function for every
 * comparison, which takes most of its time. This one compares numbers itself.
 */
export function sortedByKeys<T, K>(
  items: readonly T[],
  keys: readonly K[],
  order: Comparator<K>,
): T[] {
  let runs = new Uint32Array(keys.length);
  for (let index = 0; index < runs.length; index++) runs[index] = index;
  let merged = runs.slice();
  for (let width = 1; width < keys.length; width *= 2) {
    for (let start = 0; start < keys.length; start += 2 * width) {
      merge(keys, order, runs, merged, start, width);
    }
    [runs, merged] = [merged, runs];
  }
  const sorted = items.slice();
  for (let at = 0; at < runs.length; at++) sorted[at] = items[runs[at] as number] as T;
  return sorted;
}
