import { Descending } from "../core/descending.ts";
import { checkNoExtras } from "../core/extra-arguments.ts";
import type { Comparable } from "../core/order.ts";

/**
 * Reverses the order of a sort key, so that the largest comes first.
 *
 * It wraps a value, not a function: `sortedByKey((p) => [p.city, descending(p.name)])`.
 *
 * @param key The value whose order to reverse, such as `person.age`. Not a function.
 */
export function descending<K extends Comparable>(key: K): Descending<K> {
  checkNoExtras("descending", arguments, 1);
  if (typeof key === "function") {
    throw new TypeError(
      "descending: it wraps a value, not a function. Write (item) => descending(item.age).",
    );
  }
  return new Descending(key);
}
