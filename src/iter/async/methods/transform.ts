import { deepCopy, shallowCopy } from "../../core/copy.ts";
import { ok, type Result } from "../../core/result.ts";
import { WRAP } from "../../core/symbols.ts";
import type { Maybe, Position, Ref, Truthy } from "../../types/items.ts";
import { flatten, flattenOk } from "../adapters/flatten.ts";
import { enumerate, filterMap, map, mapWhile, results } from "../adapters/map.ts";
import { withPosition } from "../adapters/with-position.ts";
import type { AsyncIter } from "../async-iter.ts";
import { TAKE_ASYNC } from "../source.ts";
import type { AsyncItemOf, Awaitable, IntoAsyncIterator } from "../types.ts";
import { AsyncTakeable, takeCalling } from "./taking.ts";

export abstract class AsyncTransformMethods<T> extends AsyncTakeable<T> {
  /** Pairs each item with its index, counting from 0. */
  enumerate(): AsyncIter<[index: number, item: T]> {
    return this[WRAP](enumerate(this[TAKE_ASYNC]("enumerate")));
  }

  /** Replaces each item with what a function returns for it. */
  map<U>(f: (item: T) => U): AsyncIter<Awaited<U>>;
  map<U>(f: (item: T) => Awaitable<U>): AsyncIter<U> {
    return this[WRAP](map<T, U>(takeCalling(this, "map", "f", f), f));
  }

  /**
   * Joins a sequence of sequences into one flat sequence, a single level deep.
   *
   * Each may be sync or async. A string item is refused: use `flatMap(chars)` for its characters.
   */
  flatten(this: AsyncIter<IntoAsyncIterator & object>): AsyncIter<AsyncItemOf<T>> {
    return this[WRAP](flatten<AsyncItemOf<T>>("flatten", this[TAKE_ASYNC]("flatten")));
  }

  /**
   * Replaces each item with a shallow copy.
   *
   * It cannot copy `#private` fields: for a class that has them, use `cloned` and a `clone` method.
   */
  copied(): AsyncIter<T> {
    return this[WRAP](map<T, T>(this[TAKE_ASYNC]("copied"), shallowCopy));
  }

  /**
   * Replaces each item with a deep copy.
   *
   * An object with a `clone` method is asked to copy itself.
   * Nothing else can copy its `#private` fields.
   */
  cloned(): AsyncIter<T> {
    return this[WRAP](map<T, T>(this[TAKE_ASYNC]("cloned"), deepCopy));
  }

  /** Replaces each item with any number of items, sync or async. */
  flatMap<S extends IntoAsyncIterator & object>(
    f: (item: T) => Awaitable<S>,
  ): AsyncIter<AsyncItemOf<S>> {
    return this[WRAP](
      flatten<AsyncItemOf<S>>("flatMap", map(takeCalling(this, "flatMap", "f", f), f)),
    );
  }

  /**
   * Converts each item, and drops the results that are `null` or `undefined`.
   *
   * Other falsy results, such as `0` and `""`, are kept.
   */
  filterMap<U>(f: (item: T) => U): AsyncIter<NonNullable<Awaited<U>>>;
  filterMap<U>(f: (item: T) => Awaitable<Maybe<U>>): AsyncIter<U> {
    return this[WRAP](filterMap(takeCalling(this, "filterMap", "f", f), f));
  }

  /** Converts items until a result is `null` or `undefined`, then stops. */
  mapWhile<U>(f: (item: T) => U): AsyncIter<NonNullable<Awaited<U>>>;
  mapWhile<U>(f: (item: T) => Awaitable<Maybe<U>>): AsyncIter<U> {
    return this[WRAP](mapWhile(takeCalling(this, "mapWhile", "f", f), f));
  }

  /** Converts each item while keeping state between items, as for a running total. */
  scan<S, U>(init: S, f: (state: Ref<S>, item: T) => U): AsyncIter<NonNullable<Awaited<U>>>;
  scan<S, U>(init: S, f: (state: Ref<S>, item: T) => Awaitable<Maybe<U>>): AsyncIter<U> {
    const state = { value: init };
    return this[WRAP](mapWhile(takeCalling(this, "scan", "f", f, 2), (item) => f(state, item)));
  }

  /** Labels each item as first, middle, last or only. */
  withPosition(): AsyncIter<[position: Position, item: T]> {
    return this[WRAP](withPosition(this[TAKE_ASYNC]("withPosition")));
  }

  /** Yields the index of every item that passes a test. */
  positions(predicate: (item: T) => Awaitable<Truthy>): AsyncIter<number> {
    const source = enumerate(takeCalling(this, "positions", "predicate", predicate));
    return this[WRAP](
      filterMap(source, async ([index, item]) => ((await predicate(item)) ? index : undefined)),
    );
  }

  /** Converts the value of each successful `Result`, and passes errors on unchanged. */
  mapOk<U = never, E = never, V = never>(
    this: AsyncIter<Result<U, E>>,
    f: (value: U) => V,
  ): AsyncIter<Result<Awaited<V>, E>> {
    const source = results("mapOk", takeCalling(this, "mapOk", "f", f));
    return this[WRAP](
      map<Result<U, E>, Result<Awaited<V>, E>>(source, async (item) =>
        item.ok ? ok(await f(item.value)) : item,
      ),
    );
  }

  /**
   * Converts each successful `Result`, and drops it if that gives `null` or `undefined`. Errors
   * stay.
   *
   * Other falsy results, such as `0` and `""`, are kept.
   */
  filterMapOk<U = never, E = never, V = never>(
    this: AsyncIter<Result<U, E>>,
    f: (value: U) => V,
  ): AsyncIter<Result<NonNullable<Awaited<V>>, E>> {
    const source = results("filterMapOk", takeCalling(this, "filterMapOk", "f", f));
    return this[WRAP](
      filterMap(source, async (item): Promise<Maybe<Result<NonNullable<Awaited<V>>, E>>> => {
        if (!item.ok) return item;
        const value = await f(item.value);
        return value === undefined || value === null ? undefined : ok(value);
      }),
    );
  }

  /**
   * Turns each successful `Result` that holds a sequence into one success for each item. Errors
   * stay.
   */
  flattenOk<S extends IntoAsyncIterator & object = never, E = never>(
    this: AsyncIter<Result<S, E>>,
  ): AsyncIter<Result<AsyncItemOf<S>, E>> {
    return this[WRAP](
      flattenOk<AsyncItemOf<S>, E>(results("flattenOk", this[TAKE_ASYNC]("flattenOk"))),
    );
  }
}
