import { Stage } from "../adapters/stage.ts";
import { reject } from "../core/arguments.ts";
import { isMap, isObject, tagOf } from "../core/built-ins.ts";
import { checkNoExtras } from "../core/extra-arguments.ts";
import { type Bounds, CLONE, SIZED, type Source, toArray } from "../core/source.ts";
import { Iter } from "../iter.ts";
import { Deferred } from "../sources/deferred.ts";
import { ArraySource } from "../sources/indexed.ts";
import { KeyedSource } from "../sources/keyed.ts";
import { refTo } from "../sources/slots.ts";
import type { AllAbilities, Cloneable, ExactSize } from "../types/abilities.ts";
import type { Ref } from "../types/items.ts";

type Entry = [key: unknown, value: unknown];
type Properties = Record<string, unknown>;

/** The type of the values in a plain object. */
type ValueOf<O> = O[Exclude<keyof O, symbol>];

/** Holds a source to the abilities that its type states, so that Maps and objects act alike. */
class Limited<T, U> extends Stage<T, U> {
  constructor(
    source: Source<T>,
    f: (item: T) => U,
    private able: number,
  ) {
    super(source, undefined, f);
  }

  override abilities(): number {
    return this.able;
  }
}

/** An object's keys, listed at the first pull. One that is deleted before its turn is skipped. */
class OwnKeys extends Stage<string> {
  constructor(object: object) {
    const listed = new Deferred(new ArraySource([]), () => Object.keys(object));
    super(listed, (key) => Object.hasOwn(object, key));
  }

  override bounds(): Bounds {
    return this.source.bounds();
  }
}

/** A Date, a WeakMap and their like keep what they hold out of sight, and would read as empty. */
function hidesContents(object: object): boolean {
  const isOrdinary = tagOf(object) === "[object Object]";
  return !isOrdinary && Object.keys(object).length === 0;
}

/** An object's values are read as they are reached, and never for `keys`, which runs no getter. */
function view<T>(
  method: string,
  map: object,
  reads: "keys" | "values",
  pick: (entry: Entry) => T,
  able = SIZED | CLONE,
): Source<T> {
  if (isMap(map)) return new Limited(new KeyedSource<Entry>(map), pick, able);
  if (!isObject(map) || Symbol.iterator in map || hidesContents(map)) {
    reject(method, "map", "a Map or a plain object", map);
  }
  const valueAt = (key: string): unknown =>
    reads === "keys" ? undefined : (map as Properties)[key];
  return new Limited(new OwnKeys(map), (key) => pick([key, valueAt(key)]), able);
}

function snapshot<T>(source: Source<T>): Source<T> {
  return new ArraySource(toArray(source));
}

/**
 * Goes over the `[key, value]` pairs of a Map or an object.
 *
 * @param map The Map or plain object to read.
 */
export function entries<K, V>(map: ReadonlyMap<K, V>): Iter<[K, V], ExactSize | Cloneable>;
export function entries<O extends object>(
  map: O,
): Iter<[string, ValueOf<O>], ExactSize | Cloneable>;
export function entries(map: object): Iter<Entry, ExactSize | Cloneable> {
  checkNoExtras("entries", arguments, 1);
  return new Iter(view("entries", map, "values", (entry) => entry));
}

/**
 * Goes over the keys of a Map or an object.
 *
 * @param map The Map or plain object to read.
 */
export function keys<K>(map: ReadonlyMap<K, unknown>): Iter<K, ExactSize | Cloneable>;
export function keys(map: object): Iter<string, ExactSize | Cloneable>;
export function keys(map: object): Iter<unknown, ExactSize | Cloneable> {
  checkNoExtras("keys", arguments, 1);
  return new Iter(view("keys", map, "keys", ([key]) => key));
}

/**
 * Goes over the values of a Map or an object.
 *
 * @param map The Map or plain object to read.
 */
export function values<V>(map: ReadonlyMap<unknown, V>): Iter<V, ExactSize | Cloneable>;
export function values<O extends object>(map: O): Iter<ValueOf<O>, ExactSize | Cloneable>;
export function values(map: object): Iter<unknown, ExactSize | Cloneable> {
  checkNoExtras("values", arguments, 1);
  return new Iter(view("values", map, "values", ([, value]) => value));
}

/**
 * Goes over a snapshot of the keys of a Map or an object.
 *
 * @param map The Map or plain object to copy the keys from.
 */
export function intoKeys<K>(map: ReadonlyMap<K, unknown>): Iter<K, AllAbilities>;
export function intoKeys(map: object): Iter<string, AllAbilities>;
export function intoKeys(map: object): Iter<unknown, AllAbilities> {
  checkNoExtras("intoKeys", arguments, 1);
  return new Iter(snapshot(view("intoKeys", map, "keys", ([key]) => key)));
}

/**
 * Goes over a snapshot of the values of a Map or an object.
 *
 * @param map The Map or plain object to copy the values from.
 */
export function intoValues<V>(map: ReadonlyMap<unknown, V>): Iter<V, AllAbilities>;
export function intoValues<O extends object>(map: O): Iter<ValueOf<O>, AllAbilities>;
export function intoValues(map: object): Iter<unknown, AllAbilities> {
  checkNoExtras("intoValues", arguments, 1);
  return new Iter(snapshot(view("intoValues", map, "values", ([, value]) => value)));
}

/**
 * Goes over the values of a Map or an object, so that you can replace them.
 *
 * @param map The Map or plain object whose values you want to change.
 */
export function valuesMut<V>(map: Map<unknown, V>): Iter<Ref<V>, ExactSize>;
export function valuesMut<O extends object>(map: O): Iter<Ref<ValueOf<O>>, ExactSize>;
export function valuesMut(map: object): Iter<Ref<unknown>, ExactSize> {
  checkNoExtras("valuesMut", arguments, 1);
  const toRef = ([key]: Entry): Ref<unknown> =>
    isMap(map)
      ? refTo<unknown>(
          () => map.get(key),
          (value) => map.set(key, value),
        )
      : refTo(
          () => (map as Properties)[key as string],
          (value) => ((map as Properties)[key as string] = value),
        );
  return new Iter(view("valuesMut", map, "keys", toRef, SIZED));
}
