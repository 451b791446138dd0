import { Enumerate } from "../adapters/enumerate.ts";
import { filterMap } from "../adapters/filter-map.ts";
import { Flatten, FlattenOk } from "../adapters/flatten.ts";
import { Scan } from "../adapters/scan.ts";
import { mapped } from "../adapters/stage.ts";
import { WithPosition } from "../adapters/with-position.ts";
import { passes } from "../core/callbacks.ts";
import { deepCopy, shallowCopy } from "../core/copy.ts";
import { ok, type Result } from "../core/result.ts";
import type { Source } from "../core/source.ts";
import { TAKE, WRAP } from "../core/symbols.ts";
import type { Iter } from "../iter.ts";
import type {
  AbilitiesOf,
  AllAbilities,
  BackIfSized,
  Cloneable,
  DoubleEnded,
  ExactSize,
} from "../types/abilities.ts";
import type { IntoIterator, ItemOf, Maybe, Nested, Position, Ref, Truthy } from "../types/items.ts";
import { results, Takeable, takeAsking, takeCalling } from "./taking.ts";

export abstract class TransformMethods<T, A extends AllAbilities> extends Takeable<T> {
  /** Pairs each item with its index, counting from 0. */
  enumerate(): Iter<[index: number, item: T], BackIfSized<A>> {
    return this[WRAP](new Enumerate(this[TAKE]("enumerate")));
  }

  /**
   * Replaces each item with what a function returns for it.
   *
   * @param f Gets each item, but no index. Return the new item.
   */
  map<U>(f: (item: T) => U): Iter<U, A> {
    return this[WRAP](mapped(takeCalling(this, "map", f), f));
  }

  /**
   * Joins a sequence of sequences into one flat sequence, a single level deep.
   *
   * A string item is refused: use `flatMap(chars)` for its characters.
   */
  flatten(this: Iter<Nested>): Iter<ItemOf<T>, Exclude<A & AbilitiesOf<T>, ExactSize>> {
    return this[WRAP](
      new Flatten(this[TAKE]("flatten") as Source<IntoIterator<ItemOf<T>>>, "flatten"),
    );
  }

  /**
   * Replaces each item with a shallow copy.
   *
   * It cannot copy `#private` fields: for a class that has them, use `cloned` and a `clone` method.
   */
  copied(): Iter<T, A> {
    return this[WRAP](mapped(this[TAKE]("copied"), shallowCopy));
  }

  /**
   * Replaces each item with a deep copy.
   *
   * An object with a `clone` method is asked to copy itself.
   * Nothing else can copy its `#private` fields.
   */
  cloned(): Iter<T, A> {
    return this[WRAP](mapped(this[TAKE]("cloned"), deepCopy));
  }

  /**
   * Replaces each item with any number of items.
   *
   * @param f Gets each item. Return an array or another iterable with the items that replace it,
   *   but not a string.
   */
  flatMap<S extends Nested>(
    f: (item: T) => S,
  ): Iter<ItemOf<S>, Exclude<A & AbilitiesOf<S>, ExactSize>> {
    return this[WRAP](
      new Flatten(
        mapped(takeCalling(this, "flatMap", f), f) as Source<IntoIterator<ItemOf<S>>>,
        "flatMap",
      ),
    );
  }

  /**
   * Converts each item, and drops the results that are `null` or `undefined`.
   *
   * Other falsy results, such as `0` and `""`, are kept.
   *
   * @param f Gets each item. Return the new item, or `null` or `undefined` to drop it.
   */
  filterMap<U>(f: (item: T) => Maybe<U>): Iter<U, Exclude<A, ExactSize>> {
    return this[WRAP](filterMap(takeAsking(this, "filterMap", "f", f), f));
  }

  /**
   * Converts items until a result is `null` or `undefined`, then stops.
   *
   * @param f Gets each item. Return the new item, or `null` or `undefined` to stop.
   */
  mapWhile<U>(f: (item: T) => Maybe<U>): Iter<U, A & Cloneable> {
    return this[WRAP](
      new Scan(takeAsking(this, "mapWhile", "f", f), { value: undefined }, (_, item) => f(item)),
    );
  }

  /**
   * Converts each item while keeping state between items, as for a running total.
   *
   * @param init The first value of `state.value`.
   * @param f Gets the state and the next item, and may change `state.value`. Return the new item,
   *   or `null` or `undefined` to stop.
   */
  scan<S, U>(init: S, f: (state: Ref<S>, item: T) => Maybe<U>): Iter<U, A & Cloneable> {
    return this[WRAP](new Scan(takeCalling(this, "scan", f, 2), { value: init }, f));
  }

  /** Labels each item as first, middle, last or only. */
  withPosition(): Iter<[position: Position, item: T], Exclude<A, DoubleEnded>> {
    return this[WRAP](new WithPosition(this[TAKE]("withPosition")));
  }

  /**
   * Yields the index of every item that passes a test.
   *
   * @param predicate Gets each item. Return true to yield its index.
   */
  positions(predicate: (item: T) => Truthy): Iter<number, Exclude<BackIfSized<A>, ExactSize>> {
    return this[WRAP](
      filterMap(
        new Enumerate(takeAsking(this, "positions", "predicate", predicate)),
        ([index, item]) => (passes("positions", predicate(item), item) ? index : undefined),
      ),
    );
  }

  /**
   * Converts the value of each successful `Result`, and passes errors on unchanged.
   *
   * @param f Gets the value of each success. Return the new value, without `ok()` around it.
   */
  mapOk<U = never, E = never, V = never>(
    this: Iter<Result<U, E>>,
    f: (value: U) => V,
  ): Iter<Result<V, E>, A> {
    const source = results("mapOk", takeCalling(this, "mapOk", f));
    return this[WRAP](mapped(source, (item) => (item.ok ? ok(f(item.value)) : item)));
  }

  /**
   * Converts each successful `Result`, and drops it if that gives `null` or `undefined`. Errors
   * stay.
   *
   * Other falsy results, such as `0` and `""`, are kept.
   *
   * @param f Gets the value of each success. Return the new value, or `null` or `undefined` to drop
   *   it.
   */
  filterMapOk<U = never, E = never, V = never>(
    this: Iter<Result<U, E>>,
    f: (value: U) => Maybe<V>,
  ): Iter<Result<V, E>, Exclude<A, ExactSize>> {
    const source = results("filterMapOk", takeAsking(this, "filterMapOk", "f", f));
    return this[WRAP](
      filterMap(source, (item): Maybe<Result<V, E>> => {
        if (!item.ok) return item;
        const value = f(item.value);
        return value === undefined || value === null ? undefined : ok(value);
      }),
    );
  }

  /**
   * Turns each successful `Result` that holds a sequence into one success for each item. Errors
   * stay.
   */
  flattenOk<S extends Nested = never, E = never>(
    this: Iter<Result<S, E>>,
  ): Iter<Result<ItemOf<S>, E>, Exclude<A & AbilitiesOf<S>, ExactSize>> {
    const source = results("flattenOk", this[TAKE]("flattenOk")) as Source<unknown>;
    return this[WRAP](new FlattenOk<ItemOf<S>, E>(source as Source<never>, "flattenOk"));
  }
}
