import { type Extreme, extremeSet, type Found } from "../../consumers/extremes.ts";
import { itself } from "../../core/key.ts";
import {
  checkOrdered,
  type Comparable,
  type Comparator,
  partialOrder,
  totalOrder,
} from "../../core/order.ts";
import type { AsyncIter } from "../async-iter.ts";
import { comparator, type Step } from "../callbacks.ts";
import { closeAfter } from "../closing.ts";
import { extremeOf, minmax } from "../consumers/extremes.ts";
import { gather, gatherBy } from "../consumers/gather.ts";
import { TAKE_ASYNC } from "../source.ts";
import type { Awaitable } from "../types.ts";
import { AsyncTakeable, takeCalling } from "./taking.ts";

export function findExtreme<T>(
  it: AsyncTakeable<T>,
  method: string,
  extreme: Extreme,
  key: Step<T, unknown>,
): Promise<Found<T> | undefined> {
  return closeAfter(takeCalling(it, method, "key", key), (source) =>
    extremeOf(
      source,
      extreme,
      async (item) => checkOrdered(method, await key(item)),
      totalOrder(method),
    ),
  );
}

export function findExtremeBy<T>(
  it: AsyncTakeable<T>,
  method: string,
  extreme: Extreme,
  compare: Comparator<T>,
): Promise<Found<T> | undefined> {
  const order = comparator(method, compare);
  return closeAfter(it[TAKE_ASYNC](method), (source) =>
    extremeOf<T, T>(source, extreme, itself, order),
  );
}

function itemOf<T>(found: Found<T> | undefined): T | undefined {
  return found?.item;
}

function bothExtremes<T>(
  it: AsyncTakeable<T>,
  method: string,
  key: Step<T, unknown>,
): Promise<[T, T] | undefined> {
  return closeAfter(takeCalling(it, method, "key", key), (source) =>
    minmax(source, key, partialOrder(method)),
  );
}

function tiedByKey<T>(
  it: AsyncTakeable<T>,
  method: string,
  extreme: Extreme,
  key: Step<T, unknown>,
): Promise<T[]> {
  return gatherBy(takeCalling(it, method, "key", key), key, (answer) =>
    extremeSet(extreme, () => checkOrdered(method, answer()), totalOrder(method)),
  );
}

function tiedBy<T>(
  it: AsyncTakeable<T>,
  method: string,
  extreme: Extreme,
  compare: Comparator<T>,
): Promise<T[]> {
  const order = comparator(method, compare);
  return gather(it[TAKE_ASYNC](method), extremeSet<T, T>(extreme, itself, order));
}

export abstract class AsyncExtremesMethods<T> extends AsyncTakeable<T> {
  /**
   * Gives the largest item.
   *
   * If several items are equal, it picks the last. NaN throws a TypeError.
   */
  max(this: AsyncIter<Comparable>): Promise<T | undefined> {
    return findExtreme(this, "max", "max", itself).then(itemOf) as Promise<T | undefined>;
  }

  /**
   * Gives the largest item according to a comparator.
   *
   * If several items are equal, it picks the last.
   */
  maxBy(compare: Comparator<T>): Promise<T | undefined> {
    return findExtremeBy(this, "maxBy", "max", compare).then(itemOf);
  }

  /**
   * Gives the item with the largest key.
   *
   * If several keys are equal, it picks the last.
   */
  maxByKey(key: (item: T) => Awaitable<Comparable>): Promise<T | undefined> {
    return findExtreme(this, "maxByKey", "max", key).then(itemOf);
  }

  /**
   * Gives every item that ties for the largest, not only one of them.
   *
   * They keep their order. NaN throws a TypeError.
   */
  maxSet(this: AsyncIter<Comparable>): Promise<T[]> {
    return tiedByKey(this, "maxSet", "max", itself) as Promise<T[]>;
  }

  /** Gives every item that ties for the largest according to a comparator. */
  maxSetBy(compare: Comparator<T>): Promise<T[]> {
    return tiedBy(this, "maxSetBy", "max", compare);
  }

  /** Gives every item that ties for the largest key. */
  maxSetByKey(key: (item: T) => Awaitable<Comparable>): Promise<T[]> {
    return tiedByKey(this, "maxSetByKey", "max", key);
  }

  /**
   * Gives the smallest item.
   *
   * If several items are equal, it picks the first. NaN throws a TypeError.
   */
  min(this: AsyncIter<Comparable>): Promise<T | undefined> {
    return findExtreme(this, "min", "min", itself).then(itemOf) as Promise<T | undefined>;
  }

  /**
   * Gives the smallest item according to a comparator.
   *
   * If several items are equal, it picks the first.
   */
  minBy(compare: Comparator<T>): Promise<T | undefined> {
    return findExtremeBy(this, "minBy", "min", compare).then(itemOf);
  }

  /**
   * Gives the item with the smallest key.
   *
   * If several keys are equal, it picks the first.
   */
  minByKey(key: (item: T) => Awaitable<Comparable>): Promise<T | undefined> {
    return findExtreme(this, "minByKey", "min", key).then(itemOf);
  }

  /**
   * Gives every item that ties for the smallest, not only one of them.
   *
   * They keep their order. NaN throws a TypeError.
   */
  minSet(this: AsyncIter<Comparable>): Promise<T[]> {
    return tiedByKey(this, "minSet", "min", itself) as Promise<T[]>;
  }

  /** Gives every item that ties for the smallest according to a comparator. */
  minSetBy(compare: Comparator<T>): Promise<T[]> {
    return tiedBy(this, "minSetBy", "min", compare);
  }

  /** Gives every item that ties for the smallest key. */
  minSetByKey(key: (item: T) => Awaitable<Comparable>): Promise<T[]> {
    return tiedByKey(this, "minSetByKey", "min", key);
  }

  /**
   * Gives the smallest and the largest item in one pass.
   *
   * If several items are equal, the first counts as the smallest and the last as the largest. NaN
   * does not throw, and can make the answer wrong.
   */
  minmax(this: AsyncIter<Comparable>): Promise<[min: T, max: T] | undefined> {
    return bothExtremes(this, "minmax", itself) as Promise<[T, T] | undefined>;
  }

  /**
   * Gives the smallest and the largest item according to a comparator.
   *
   * If several items are equal, the first counts as the smallest and the last as the largest.
   */
  minmaxBy(compare: Comparator<T>): Promise<[min: T, max: T] | undefined> {
    const order = comparator("minmaxBy", compare);
    return closeAfter(this[TAKE_ASYNC]("minmaxBy"), (source) =>
      minmax<T, T>(source, itself, order),
    );
  }

  /**
   * Gives the items with the smallest and the largest key.
   *
   * If several keys are equal, the first counts as the smallest and the last as the largest. A key
   * of NaN does not throw, and can make the answer wrong.
   */
  minmaxByKey(key: (item: T) => Awaitable<Comparable>): Promise<[min: T, max: T] | undefined> {
    return bothExtremes(this, "minmaxByKey", key);
  }
}
