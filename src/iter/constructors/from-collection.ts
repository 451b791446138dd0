import { mapped } from "../adapters/stage.ts";
import { Zip } from "../adapters/zip.ts";
import { checkWhole, reject } from "../core/arguments.ts";
import { isMap, isObject, isSet, isTypedArray } from "../core/built-ins.ts";
import { closeQuietly } from "../core/closing.ts";
import { checkNoExtras } from "../core/extra-arguments.ts";
import type { Source } from "../core/source.ts";
import { Iter } from "../iter.ts";
import { ArraySource } from "../sources/indexed.ts";
import { Slots } from "../sources/slots.ts";
import { toSource } from "../sources/to-source.ts";
import type {
  AbilitiesOf,
  AllAbilities,
  BackIfSized,
  DoubleEnded,
  ExactSize,
} from "../types/abilities.ts";
import type { IntoIterator, ItemOf, Ref } from "../types/items.ts";

/**
 * Goes over an array, a Set, a generator or any other iterable.
 *
 * It is a live view: changes to the collection show up in the items not yet reached. A bare object
 * with a `next` method works too, and gains abilities from `nextBack` and `len`.
 *
 * @param source An array, string, Set, Map, generator or other iterable, or an object with a `next`
 *   method.
 */
export function iter<T>(source: readonly T[]): Iter<T, AllAbilities>;
export function iter<S extends IntoIterator>(source: S): Iter<ItemOf<S>, AbilitiesOf<S>>;
export function iter<T>(source: IntoIterator<T>): Iter<T>;
export function iter<T>(source: IntoIterator<T>): Iter<T, AllAbilities> {
  checkNoExtras("iter", arguments, 1);
  return new Iter(toSource("iter", "source", source));
}

/**
 * Goes over the slots of an array, so that you can write new values to them.
 *
 * @param array The array or typed array to change.
 */
export function iterMut<T>(array: {
  length: number;
  [index: number]: T;
}): Iter<Ref<T>, DoubleEnded | ExactSize> {
  checkNoExtras("iterMut", arguments, 1);
  if (!Array.isArray(array) && !isTypedArray(array)) {
    reject("iterMut", "array", "an array or a typed array", array);
  }
  return new Iter(new Slots(array));
}

/**
 * Goes over a snapshot of a collection, so that later changes to it have no effect.
 *
 * An iterable with no `length` or `size` may be endless, so it is read lazily, as by `iter`.
 *
 * @param source The array, Set, Map or other iterable to copy the items from.
 */
export function intoIter<T>(source: readonly T[] | ReadonlySet<T>): Iter<T, AllAbilities>;
export function intoIter<K, V>(source: ReadonlyMap<K, V>): Iter<[K, V], AllAbilities>;
export function intoIter<S extends IntoIterator>(source: S): Iter<ItemOf<S>, AbilitiesOf<S>>;
export function intoIter<T>(source: IntoIterator<T>): Iter<T, AllAbilities> {
  checkNoExtras("intoIter", arguments, 1);
  const finite =
    isObject(source) &&
    Symbol.iterator in source &&
    !("next" in source) &&
    ("length" in source || "size" in source);
  return new Iter(toSource("intoIter", "source", finite ? Array.from<T>(source) : source));
}

/**
 * Removes items from a collection and goes over them.
 *
 * They are removed at the call, whether or not they are read. For an array, `start` and `end`
 * choose which part.
 *
 * @param collection The array, Set or Map to remove the items from. It is changed.
 * @param start The index of the first item to remove. Only for an array. Default: `0`.
 * @param end The index to stop before. Only for an array. Default: the length of the array.
 */
export function drain<T>(collection: T[], start?: number, end?: number): Iter<T, AllAbilities>;
export function drain<T>(collection: Set<T>): Iter<T, AllAbilities>;
export function drain<K, V>(collection: Map<K, V>): Iter<[K, V], AllAbilities>;
export function drain(
  collection: unknown[] | Set<unknown> | Map<unknown, unknown>,
  start?: number,
  end?: number,
): Iter<unknown, AllAbilities> {
  checkNoExtras("drain", arguments, 3);
  if (Array.isArray(collection))
    return new Iter(new ArraySource(removeStretch(collection, start, end)));
  if (!isSet(collection) && !isMap(collection)) {
    reject("drain", "collection", "an array, a Set or a Map", collection);
  }
  if (start !== undefined || end !== undefined) {
    reject("drain", "start and end", "left out for a Set or a Map", start ?? end);
  }
  const removed = [...collection];
  collection.clear();
  return new Iter(new ArraySource(removed));
}

function removeStretch<T>(array: T[], start = 0, end = array.length): T[] {
  checkWhole("drain", "start", start);
  checkWhole("drain", "end", end);
  if (end > array.length) reject("drain", "end", `at most ${array.length}`, end, RangeError);
  if (start > end) reject("drain", "start", `at most ${end}`, start, RangeError);
  return array.splice(start, end - start);
}

/**
 * Goes over several sequences side by side, and ends when the shortest one ends.
 *
 * @param sources One or more iterables, each as its own argument. Each gives one column of the
 *   rows.
 */
export function multizip<S extends [IntoIterator, ...IntoIterator[]] | IntoIterator[]>(
  ...sources: S
): Iter<{ [I in keyof S]: ItemOf<S[I]> }, BackIfSized<SharedAbilities<S>>>;
export function multizip(...sources: IntoIterator[]): Iter<unknown[], AllAbilities> {
  let rows: Source<unknown[]> | undefined;
  try {
    for (const [index, value] of sources.entries()) {
      const column = toSource("multizip", `sources[${index}]`, value);
      rows = rows
        ? mapped(new Zip(rows, column), ([row, item]) => [...row, item])
        : mapped(column, (item) => [item]);
    }
  } catch (error) {
    // The sources before the bad one are already taken, so nobody else can close them.
    if (rows) closeQuietly(rows);
    throw error;
  }
  return new Iter(rows ?? reject("multizip", "sources", "one iterable or more", undefined));
}

/** The abilities that every one of the sources `S` has. */
type SharedAbilities<S extends unknown[]> = S extends [infer First, ...infer Rest]
  ? AbilitiesOf<First> & SharedAbilities<Rest>
  : S extends []
    ? AllAbilities
    : AbilitiesOf<S[number]>;
