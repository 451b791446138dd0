import { type Extreme, extremeOf, extremeSet, type Found, minmax } from "../consumers/extremes.ts";
import { gather } from "../consumers/gather.ts";
import { closeAfter } from "../core/closing.ts";
import { itself, type Key } from "../core/key.ts";
import {
  checkedComparator,
  checkOrdered,
  type Comparable,
  type Comparator,
  partialOrder,
  totalOrder,
} from "../core/order.ts";
import type { Iter } from "../iter.ts";
import { Takeable, takeAsking, takeComparing } from "./taking.ts";

export function findExtreme<T>(
  it: Takeable<T>,
  method: string,
  extreme: Extreme,
  key: Key<T>,
): Found<T> | undefined {
  return closeAfter(takeAsking(it, method, "key", key), (source) =>
    extremeOf(source, extreme, (item) => checkOrdered(method, key(item)), totalOrder(method)),
  );
}

export function findExtremeBy<T>(
  it: Takeable<T>,
  method: string,
  extreme: Extreme,
  compare: Comparator<T>,
): Found<T> | undefined {
  return closeAfter(takeComparing(it, method, "compare", compare), (source) =>
    extremeOf(source, extreme, itself, checkedComparator(method, compare)),
  );
}

function bothExtremes<T>(it: Takeable<T>, method: string, key: Key<T>): [T, T] | undefined {
  return closeAfter(takeAsking(it, method, "key", key), (source) =>
    minmax(source, key, partialOrder(method)),
  );
}

function tiedByKey<T>(it: Takeable<T>, method: string, extreme: Extreme, key: Key<T>): T[] {
  return gather(
    takeAsking(it, method, "key", key),
    extremeSet(extreme, (item) => checkOrdered(method, key(item)), totalOrder(method)),
  );
}

function tiedBy<T>(it: Takeable<T>, method: string, extreme: Extreme, compare: Comparator<T>): T[] {
  return gather(
    takeComparing(it, method, "compare", compare),
    extremeSet(extreme, itself, checkedComparator(method, compare)),
  );
}

export abstract class ExtremesMethods<T> extends Takeable<T> {
  /**
   * Gives the largest item.
   *
   * If several items are equal, it picks the last. NaN throws a TypeError.
   */
  max(this: Iter<Comparable>): T | undefined {
    return findExtreme(this, "max", "max", itself)?.item as T | undefined;
  }

  /**
   * Gives the largest item according to a comparator.
   *
   * If several items are equal, it picks the last.
   *
   * @param compare Gets two items. Return a negative number if `a` is smaller, a positive one if it
   *   is larger, or 0 for a tie.
   */
  maxBy(compare: Comparator<T>): T | undefined {
    return findExtremeBy(this, "maxBy", "max", compare)?.item;
  }

  /**
   * Gives the item with the largest key.
   *
   * If several keys are equal, it picks the last.
   *
   * @param key Gets each item. Return the value to compare, such as a number, a string, a Date or
   *   an array of these.
   */
  maxByKey(key: (item: T) => Comparable): T | undefined {
    return findExtreme(this, "maxByKey", "max", key)?.item;
  }

  /**
   * Gives every item that ties for the largest, not only one of them.
   *
   * They keep their order. NaN throws a TypeError.
   */
  maxSet(this: Iter<Comparable>): T[] {
    return tiedByKey(this, "maxSet", "max", itself) as T[];
  }

  /**
   * Gives every item that ties for the largest according to a comparator.
   *
   * @param compare Gets two items. Return a negative number if `a` is smaller, a positive one if it
   *   is larger, or 0 for a tie.
   */
  maxSetBy(compare: Comparator<T>): T[] {
    return tiedBy(this, "maxSetBy", "max", compare);
  }

  /**
   * Gives every item that ties for the largest key.
   *
   * @param key Gets each item. Return the value to compare, such as a number, a string, a Date or
   *   an array of these.
   */
  maxSetByKey(key: (item: T) => Comparable): T[] {
    return tiedByKey(this, "maxSetByKey", "max", key);
  }

  /**
   * Gives the smallest item.
   *
   * If several items are equal, it picks the first. NaN throws a TypeError.
   */
  min(this: Iter<Comparable>): T | undefined {
    return findExtreme(this, "min", "min", itself)?.item as T | undefined;
  }

  /**
   * Gives the smallest item according to a comparator.
   *
   * If several items are equal, it picks the first.
   *
   * @param compare Gets two items. Return a negative number if `a` is smaller, a positive one if it
   *   is larger, or 0 for a tie.
   */
  minBy(compare: Comparator<T>): T | undefined {
    return findExtremeBy(this, "minBy", "min", compare)?.item;
  }

  /**
   * Gives the item with the smallest key.
   *
   * If several keys are equal, it picks the first.
   *
   * @param key Gets each item. Return the value to compare, such as a number, a string, a Date or
   *   an array of these.
   */
  minByKey(key: (item: T) => Comparable): T | undefined {
    return findExtreme(this, "minByKey", "min", key)?.item;
  }

  /**
   * Gives every item that ties for the smallest, not only one of them.
   *
   * They keep their order. NaN throws a TypeError.
   */
  minSet(this: Iter<Comparable>): T[] {
    return tiedByKey(this, "minSet", "min", itself) as T[];
  }

  /**
   * Gives every item that ties for the smallest according to a comparator.
   *
   * @param compare Gets two items. Return a negative number if `a` is smaller, a positive one if it
   *   is larger, or 0 for a tie.
   */
  minSetBy(compare: Comparator<T>): T[] {
    return tiedBy(this, "minSetBy", "min", compare);
  }

  /**
   * Gives every item that ties for the smallest key.
   *
   * @param key Gets each item. Return the value to compare, such as a number, a string, a Date or
   *   an array of these.
   */
  minSetByKey(key: (item: T) => Comparable): T[] {
    return tiedByKey(this, "minSetByKey", "min", key);
  }

  /**
   * Gives the smallest and the largest item in one pass.
   *
   * If several items are equal, the first counts as the smallest and the last as the largest. NaN
   * does not throw, and can make the answer wrong.
   */
  minmax(this: Iter<Comparable>): [min: T, max: T] | undefined {
    return bothExtremes(this, "minmax", itself) as [T, T] | undefined;
  }

  /**
   * Gives the smallest and the largest item according to a comparator.
   *
   * If several items are equal, the first counts as the smallest and the last as the largest.
   *
   * @param compare Gets two items. Return a negative number if `a` is smaller, a positive one if it
   *   is larger, or 0 for a tie.
   */
  minmaxBy(compare: Comparator<T>): [min: T, max: T] | undefined {
    return closeAfter(takeComparing(this, "minmaxBy", "compare", compare), (source) =>
      minmax(source, itself, checkedComparator("minmaxBy", compare)),
    );
  }

  /**
   * Gives the items with the smallest and the largest key.
   *
   * If several keys are equal, the first counts as the smallest and the last as the largest. A key
   * of NaN does not throw, and can make the answer wrong.
   *
   * @param key Gets each item. Return the value to compare, such as a number, a string, a Date or
   *   an array of these.
   */
  minmaxByKey(key: (item: T) => Comparable): [min: T, max: T] | undefined {
    return bothExtremes(this, "minmaxByKey", key);
  }
}
