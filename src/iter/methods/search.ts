import { Enumerate } from "../adapters/enumerate.ts";
import { filterMap } from "../adapters/filter-map.ts";
import { Rev } from "../adapters/rev.ts";
import { mapped } from "../adapters/stage.ts";
import { minmax } from "../consumers/extremes.ts";
import { find, findOr, position, tryFind } from "../consumers/search.ts";
import { contains } from "../consumers/validate.ts";
import { passes } from "../core/callbacks.ts";
import { closeAfter } from "../core/closing.ts";
import { itself } from "../core/key.ts";
import {
  checkedComparator,
  type Comparable,
  type Comparator,
  partialOrder,
} from "../core/order.ts";
import type { Result } from "../core/result.ts";
import { BACK, isEnd, lengthOf, orUndefined, SIZED, type Source } from "../core/source.ts";
import { TAKE } from "../core/symbols.ts";
import type { Iter } from "../iter.ts";
import type { DoubleEnded, ExactSize } from "../types/abilities.ts";
import type { Maybe, Truthy } from "../types/items.ts";
import { findExtreme, findExtremeBy } from "./accumulate-extremes.ts";
import type { Needs } from "./needs.ts";
import { Takeable, takeAsking, takeComparing } from "./taking.ts";

function extremePositions<T>(
  source: Source<T>,
  order: Comparator<T>,
): [number, number] | undefined {
  const ends = closeAfter(new Enumerate(source), (items) =>
    minmax(items, ([, item]) => item, order),
  );
  return ends && [ends[0][0], ends[1][0]];
}

export abstract class SearchMethods<T> extends Takeable<T> {
  /**
   * Gives the first item that passes a test.
   *
   * @param predicate Gets each item. Return true for the item that you are looking for.
   */
  find<U extends T>(predicate: (item: T) => item is U): U | undefined;
  find(predicate: (item: T) => Truthy): T | undefined;
  find(predicate: (item: T) => Truthy): T | undefined {
    return closeAfter(takeAsking(this, "find", "predicate", predicate), (source) =>
      orUndefined(find("find", source, predicate)),
    );
  }

  /**
   * Gives the last item that passes a test.
   *
   * @param predicate Gets each item, last item first. Return true for the item that you are looking
   *   for.
   */
  rfind<U extends T>(this: Needs<T, DoubleEnded>, predicate: (item: T) => item is U): U | undefined;
  rfind(this: Needs<T, DoubleEnded>, predicate: (item: T) => Truthy): T | undefined;
  rfind(predicate: (item: T) => Truthy): T | undefined {
    return closeAfter(takeAsking(this, "rfind", "predicate", predicate, BACK), (source) =>
      orUndefined(find("rfind", new Rev(source), predicate)),
    );
  }

  /**
   * Calls a function on each item, and gives the first result that is not `null` or `undefined`.
   *
   * @param f Gets each item. Return a value to stop with it, or `null` or `undefined` to keep
   *   looking.
   */
  findMap<U>(f: (item: T) => Maybe<U>): U | undefined {
    return closeAfter(takeAsking(this, "findMap", "f", f), (source) =>
      orUndefined(filterMap(source, f).pull()),
    );
  }

  /**
   * Gives the first item that passes a test. If none passes, it gives the first item.
   *
   * @param predicate Gets each item. Return true for the item that you are looking for.
   */
  findOrFirst(predicate: (item: T) => Truthy): T | undefined {
    return closeAfter(takeAsking(this, "findOrFirst", "predicate", predicate), (source) =>
      findOr("findOrFirst", source, predicate, "first"),
    );
  }

  /**
   * Gives the first item that passes a test. If none passes, it gives the last item.
   *
   * @param predicate Gets each item. Return true for the item that you are looking for.
   */
  findOrLast(predicate: (item: T) => Truthy): T | undefined {
    return closeAfter(takeAsking(this, "findOrLast", "predicate", predicate), (source) =>
      findOr("findOrLast", source, predicate, "last"),
    );
  }

  /**
   * Gives the first item that passes a test, where the test can fail with an error.
   *
   * @param predicate Gets each item. Return `ok(true)` for a match, `ok(false)` to keep looking, or
   *   `err(error)` to stop.
   */
  tryFind<E = never>(predicate: (item: T) => Result<boolean, E>): Result<T | undefined, E> {
    return closeAfter(takeAsking(this, "tryFind", "predicate", predicate), (source) =>
      tryFind(source, predicate),
    );
  }

  /**
   * Gives the index of the first item that passes a test.
   *
   * @param predicate Gets each item. Return true for the item that you are looking for.
   */
  position(predicate: (item: T) => Truthy): number | undefined {
    return closeAfter(takeAsking(this, "position", "predicate", predicate), (source) =>
      position("position", source, predicate),
    );
  }

  /**
   * Gives the first item that passes a test, together with its index.
   *
   * @param predicate Gets each item. Return true for the item that you are looking for.
   */
  findPosition<U extends T>(
    predicate: (item: T) => item is U,
  ): [index: number, item: U] | undefined;
  findPosition(predicate: (item: T) => Truthy): [index: number, item: T] | undefined;
  findPosition(predicate: (item: T) => Truthy): [number, T] | undefined {
    return closeAfter(
      new Enumerate(takeAsking(this, "findPosition", "predicate", predicate)),
      (source) =>
        orUndefined(
          find("findPosition", source, ([, item]) => passes("findPosition", predicate(item), item)),
        ),
    );
  }

  /**
   * Gives the index of the last item that passes a test.
   *
   * @param predicate Gets each item, last item first. Return true for the item that you are looking
   *   for.
   */
  rposition(
    this: Needs<T, DoubleEnded | ExactSize>,
    predicate: (item: T) => Truthy,
  ): number | undefined {
    return closeAfter(
      takeAsking(this, "rposition", "predicate", predicate, BACK | SIZED),
      (source) =>
        isEnd(find("rposition", new Rev(source), predicate)) ? undefined : lengthOf(source),
    );
  }

  /**
   * Tells whether any item equals a value.
   *
   * @param value The value to look for. Arrays and Dates are compared by their contents, and other
   *   objects with `===`.
   */
  contains(value: T): boolean {
    return closeAfter(this[TAKE]("contains"), (source) => contains(source, value));
  }

  /**
   * Gives the index of the largest item.
   *
   * If several items are equal, it picks the last. NaN throws a TypeError.
   */
  positionMax(this: Iter<Comparable>): number | undefined {
    return findExtreme(this, "positionMax", "max", itself)?.index;
  }

  /**
   * Gives the index of the largest item according to a comparator.
   *
   * If several items are equal, it picks the last.
   *
   * @param compare Gets two items. Return a negative number if `a` is smaller, a positive one if it
   *   is larger, or 0 for a tie.
   */
  positionMaxBy(compare: Comparator<T>): number | undefined {
    return findExtremeBy(this, "positionMaxBy", "max", compare)?.index;
  }

  /**
   * Gives the index of the item with the largest key.
   *
   * If several keys are equal, it picks the last. A key of NaN throws a TypeError.
   *
   * @param key Gets each item. Return the value to compare, such as a number, a string, a Date or
   *   an array of these.
   */
  positionMaxByKey(key: (item: T) => Comparable): number | undefined {
    return findExtreme(this, "positionMaxByKey", "max", key)?.index;
  }

  /**
   * Gives the index of the smallest item.
   *
   * If several items are equal, it picks the first. NaN throws a TypeError.
   */
  positionMin(this: Iter<Comparable>): number | undefined {
    return findExtreme(this, "positionMin", "min", itself)?.index;
  }

  /**
   * Gives the index of the smallest item according to a comparator.
   *
   * If several items are equal, it picks the first.
   *
   * @param compare Gets two items. Return a negative number if `a` is smaller, a positive one if it
   *   is larger, or 0 for a tie.
   */
  positionMinBy(compare: Comparator<T>): number | undefined {
    return findExtremeBy(this, "positionMinBy", "min", compare)?.index;
  }

  /**
   * Gives the index of the item with the smallest key.
   *
   * If several keys are equal, it picks the first. A key of NaN throws a TypeError.
   *
   * @param key Gets each item. Return the value to compare, such as a number, a string, a Date or
   *   an array of these.
   */
  positionMinByKey(key: (item: T) => Comparable): number | undefined {
    return findExtreme(this, "positionMinByKey", "min", key)?.index;
  }

  /**
   * Gives the indexes of the smallest and the largest item in one pass.
   *
   * If several items are equal, the first counts as the smallest and the last as the largest. NaN
   * does not throw, and can make the answer wrong.
   */
  positionMinmax(this: Iter<Comparable>): [min: number, max: number] | undefined {
    return extremePositions(this[TAKE]("positionMinmax"), partialOrder("positionMinmax"));
  }

  /**
   * Gives the indexes of the smallest and the largest item according to a comparator.
   *
   * If several items are equal, the first counts as the smallest and the last as the largest.
   *
   * @param compare Gets two items. Return a negative number if `a` is smaller, a positive one if it
   *   is larger, or 0 for a tie.
   */
  positionMinmaxBy(compare: Comparator<T>): [min: number, max: number] | undefined {
    const source = takeComparing(this, "positionMinmaxBy", "compare", compare);
    return extremePositions(source, checkedComparator("positionMinmaxBy", compare));
  }

  /**
   * Gives the indexes of the items with the smallest and the largest key.
   *
   * If several keys are equal, the first counts as the smallest and the last as the largest. A key
   * of NaN does not throw, and can make the answer wrong.
   *
   * @param key Gets each item. Return the value to compare, such as a number, a string, a Date or
   *   an array of these.
   */
  positionMinmaxByKey(key: (item: T) => Comparable): [min: number, max: number] | undefined {
    const source = mapped(takeAsking(this, "positionMinmaxByKey", "key", key), key);
    return extremePositions(source, partialOrder("positionMinmaxByKey"));
  }
}
