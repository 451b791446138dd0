import type { Found } from "../../consumers/extremes.ts";
import { itself } from "../../core/key.ts";
import { type Comparable, type Comparator, partialOrder } from "../../core/order.ts";
import type { Result } from "../../core/result.ts";
import { orUndefined } from "../../core/source.ts";
import type { Maybe, Truthy } from "../../types/items.ts";
import { enumerate, map } from "../adapters/map.ts";
import type { AsyncIter } from "../async-iter.ts";
import { comparator } from "../callbacks.ts";
import { closeAfter } from "../closing.ts";
import { minmax } from "../consumers/extremes.ts";
import { contains, find, findMap, findOr, position, tryFind } from "../consumers/search.ts";
import { type AsyncSource, TAKE_ASYNC } from "../source.ts";
import type { Awaitable } from "../types.ts";
import { findExtreme, findExtremeBy } from "./accumulate-extremes.ts";
import { AsyncTakeable, takeCalling } from "./taking.ts";

function indexOf(found: Found<unknown> | undefined): number | undefined {
  return found?.index;
}

async function extremePositions<T>(
  source: AsyncSource<T>,
  order: Comparator<T>,
): Promise<[number, number] | undefined> {
  const ends = await closeAfter(enumerate(source), (items) =>
    minmax<[number, T], T>(items, ([, item]) => item, order),
  );
  return ends && [ends[0][0], ends[1][0]];
}

export abstract class AsyncSearchMethods<T> extends AsyncTakeable<T> {
  /** Gives the first item that passes a test. */
  find<U extends T>(predicate: (item: T) => item is U): Promise<U | undefined>;
  find(predicate: (item: T) => Awaitable<Truthy>): Promise<T | undefined>;
  find(predicate: (item: T) => Awaitable<Truthy>): Promise<T | undefined> {
    return closeAfter(takeCalling(this, "find", "predicate", predicate), (source) =>
      find(source, predicate).then(orUndefined),
    );
  }

  /**
   * Calls a function on each item, and gives the first result that is not `null` or `undefined`.
   */
  findMap<U>(f: (item: T) => U): Promise<NonNullable<Awaited<U>> | undefined>;
  findMap<U>(f: (item: T) => Awaitable<Maybe<U>>): Promise<U | undefined> {
    return closeAfter(takeCalling(this, "findMap", "f", f), (source) => findMap(source, f));
  }

  /** Gives the first item that passes a test. If none passes, it gives the first item. */
  findOrFirst(predicate: (item: T) => Awaitable<Truthy>): Promise<T | undefined> {
    return closeAfter(takeCalling(this, "findOrFirst", "predicate", predicate), (source) =>
      findOr(source, predicate, "first"),
    );
  }

  /** Gives the first item that passes a test. If none passes, it gives the last item. */
  findOrLast(predicate: (item: T) => Awaitable<Truthy>): Promise<T | undefined> {
    return closeAfter(takeCalling(this, "findOrLast", "predicate", predicate), (source) =>
      findOr(source, predicate, "last"),
    );
  }

  /** Gives the first item that passes a test, where the test can fail with an error. */
  tryFind<E = never>(
    predicate: (item: T) => Awaitable<Result<boolean, E>>,
  ): Promise<Result<T | undefined, E>> {
    return closeAfter(takeCalling(this, "tryFind", "predicate", predicate), (source) =>
      tryFind(source, predicate),
    );
  }

  /** Gives the index of the first item that passes a test. */
  position(predicate: (item: T) => Awaitable<Truthy>): Promise<number | undefined> {
    return closeAfter(takeCalling(this, "position", "predicate", predicate), (source) =>
      position(source, predicate),
    );
  }

  /** Gives the first item that passes a test, together with its index. */
  findPosition<U extends T>(
    predicate: (item: T) => item is U,
  ): Promise<[index: number, item: U] | undefined>;
  findPosition(
    predicate: (item: T) => Awaitable<Truthy>,
  ): Promise<[index: number, item: T] | undefined>;
  findPosition(predicate: (item: T) => Awaitable<Truthy>): Promise<[number, T] | undefined> {
    return closeAfter(
      enumerate(takeCalling(this, "findPosition", "predicate", predicate)),
      (source) => find(source, ([, item]) => predicate(item)).then(orUndefined),
    );
  }

  /** Tells whether any item equals a value. */
  contains(value: T): Promise<boolean> {
    return closeAfter(this[TAKE_ASYNC]("contains"), (source) => contains(source, value));
  }

  /**
   * Gives the index of the largest item.
   *
   * If several items are equal, it picks the last. NaN throws a TypeError.
   */
  positionMax(this: AsyncIter<Comparable>): Promise<number | undefined> {
    return findExtreme(this, "positionMax", "max", itself).then(indexOf);
  }

  /**
   * Gives the index of the largest item according to a comparator.
   *
   * If several items are equal, it picks the last.
   */
  positionMaxBy(compare: Comparator<T>): Promise<number | undefined> {
    return findExtremeBy(this, "positionMaxBy", "max", compare).then(indexOf);
  }

  /**
   * Gives the index of the item with the largest key.
   *
   * If several keys are equal, it picks the last. A key of NaN throws a TypeError.
   */
  positionMaxByKey(key: (item: T) => Awaitable<Comparable>): Promise<number | undefined> {
    return findExtreme(this, "positionMaxByKey", "max", key).then(indexOf);
  }

  /**
   * Gives the index of the smallest item.
   *
   * If several items are equal, it picks the first. NaN throws a TypeError.
   */
  positionMin(this: AsyncIter<Comparable>): Promise<number | undefined> {
    return findExtreme(this, "positionMin", "min", itself).then(indexOf);
  }

  /**
   * Gives the index of the smallest item according to a comparator.
   *
   * If several items are equal, it picks the first.
   */
  positionMinBy(compare: Comparator<T>): Promise<number | undefined> {
    return findExtremeBy(this, "positionMinBy", "min", compare).then(indexOf);
  }

  /**
   * Gives the index of the item with the smallest key.
   *
   * If several keys are equal, it picks the first. A key of NaN throws a TypeError.
   */
  positionMinByKey(key: (item: T) => Awaitable<Comparable>): Promise<number | undefined> {
    return findExtreme(this, "positionMinByKey", "min", key).then(indexOf);
  }

  /**
   * Gives the indexes of the smallest and the largest item in one pass.
   *
   * If several items are equal, the first counts as the smallest and the last as the largest. NaN
   * does not throw, and can make the answer wrong.
   */
  positionMinmax(this: AsyncIter<Comparable>): Promise<[min: number, max: number] | undefined> {
    return extremePositions(this[TAKE_ASYNC]("positionMinmax"), partialOrder("positionMinmax"));
  }

  /**
   * Gives the indexes of the smallest and the largest item according to a comparator.
   *
   * If several items are equal, the first counts as the smallest and the last as the largest.
   */
  positionMinmaxBy(compare: Comparator<T>): Promise<[min: number, max: number] | undefined> {
    const order = comparator("positionMinmaxBy", compare);
    return extremePositions(this[TAKE_ASYNC]("positionMinmaxBy"), order);
  }

  /**
   * Gives the indexes of the items with the smallest and the largest key.
   *
   * If several keys are equal, the first counts as the smallest and the last as the largest. A key
   * of NaN does not throw, and can make the answer wrong.
   */
  positionMinmaxByKey(
    key: (item: T) => Awaitable<Comparable>,
  ): Promise<[min: number, max: number] | undefined> {
    const keys = map(takeCalling(this, "positionMinmaxByKey", "key", key), key);
    return extremePositions(keys, partialOrder("positionMinmaxByKey"));
  }
}
