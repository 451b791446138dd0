import type { Comparator } from "./order.ts";

/**
 * The indices of `keys`, in the order of a stable sort. The built-in sort calls a function for every
 * comparison, which takes most of its time. This one compares numbers itself.
 */
export function sortedIndices<K>(keys: readonly K[], order: Comparator<K>): number[] {
  const { length } = keys;
  let runs = keys.map((_, index) => index);
  let merged = runs.slice();
  const keyAt = (place: number): K => keys[runs[place] as number] as K;
  for (let width = 1; width < length; width *= 2) {
    for (let start = 0; start < length; start += 2 * width) {
      const middle = Math.min(start + width, length);
      const end = Math.min(middle + width, length);
      let left = start;
      let right = middle;
      let at = start;
      // Input is often in order already, and then one comparison joins two runs.
      const overlap = middle < end && order(keyAt(middle - 1), keyAt(middle)) > 0;
      while (overlap && left < middle && right < end) {
        const a = keyAt(left);
        const b = keyAt(right);
        const inOrder = typeof a === "number" && typeof b === "number" ? a <= b : order(a, b) <= 0;
        merged[at++] = runs[inOrder ? left++ : right++] as number;
      }
      while (left < middle) merged[at++] = runs[left++] as number;
      while (right < end) merged[at++] = runs[right++] as number;
    }
    [runs, merged] = [merged, runs];
  }
  return runs;
}
