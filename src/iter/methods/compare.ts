import { compareSources, partialComparator, toPartialOrdering } from "../consumers/compare.ts";
import { checkRule, sameBy } from "../core/callbacks.ts";
import { equal } from "../core/equality.ts";
import {
  checkedComparator,
  checkOrdered,
  type Comparable,
  type Comparator,
  type Ordering,
  partialOrder,
  totalOrder,
} from "../core/order.ts";
import type { Iter } from "../iter.ts";
import type { IntoIterator, Maybe } from "../types/items.ts";
import { Takeable, takeWith } from "./taking.ts";

function partialCmp(it: Takeable<unknown>, method: string, other: IntoIterator): number {
  return compareSources(...takeWith(it, method, other), partialOrder(method));
}

function itemsMatch<T, U>(
  it: Takeable<T>,
  method: string,
  other: IntoIterator<U>,
  same: (a: T, b: U) => boolean,
): boolean {
  checkRule(method, "same", same);
  const isSame = sameBy(method, same);
  return compareSources(...takeWith(it, method, other), (a, b) => (isSame(a, b) ? 0 : 1)) === 0;
}

export abstract class CompareMethods<T> extends Takeable<T> {
  /**
   * Compares two sequences item by item, as a dictionary orders words: -1, 0 or 1.
   *
   * @param other The iterable to compare with.
   */
  cmp(this: Iter<Comparable>, other: IntoIterator<T>): Ordering {
    const order = totalOrder("cmp");
    return compareSources(...takeWith(this, "cmp", other), (a, b) =>
      order(checkOrdered("cmp", a), checkOrdered("cmp", b)),
    ) as Ordering;
  }

  /**
   * Compares the order of two sequences, with a comparator for their items.
   *
   * @param other The iterable to compare with.
   * @param compare Gets `a` from this iterator and `b` from `other`. Return a negative number if
   *   `a` is smaller, a positive one if it is larger, or 0 for a tie.
   */
  cmpBy<U>(other: IntoIterator<U>, compare: Comparator<T, U>): Ordering {
    checkRule("cmpBy", "compare", compare);
    return compareSources(
      ...takeWith(this, "cmpBy", other),
      checkedComparator("cmpBy", compare),
    ) as Ordering;
  }

  /**
   * Compares the order of two sequences, or gives `undefined` if an item such as NaN has no order.
   *
   * Items of different types, such as a number and a string, have no order either.
   *
   * @param other The iterable to compare with.
   */
  partialCmp(this: Iter<Comparable>, other: IntoIterator<T>): Ordering | undefined {
    return toPartialOrdering(partialCmp(this, "partialCmp", other));
  }

  /**
   * Compares the order of two sequences, with a comparator that may have no answer.
   *
   * @param other The iterable to compare with.
   * @param compare Gets `a` from this iterator and `b` from `other`. Return a number as any
   *   comparator does, or `undefined` if the two have no order.
   */
  partialCmpBy<U>(
    other: IntoIterator<U>,
    compare: (a: T, b: U) => Maybe<number>,
  ): Ordering | undefined {
    checkRule("partialCmpBy", "compare", compare);
    return toPartialOrdering(
      compareSources(...takeWith(this, "partialCmpBy", other), partialComparator(compare)),
    );
  }

  /**
   * Tells whether two sequences have equal items in the same order.
   *
   * @param other The iterable to compare with.
   */
  eq(other: IntoIterator<T>): boolean {
    return itemsMatch(this, "eq", other, equal);
  }

  /**
   * Tells whether two sequences match item by item, according to your test.
   *
   * @param other The iterable to compare with.
   * @param same Gets `a` from this iterator and `b` from `other`. Return true if they match.
   */
  eqBy<U>(other: IntoIterator<U>, same: (a: T, b: U) => boolean): boolean {
    return itemsMatch(this, "eqBy", other, same);
  }

  /**
   * Tells whether two sequences differ anywhere.
   *
   * @param other The iterable to compare with.
   */
  ne(other: IntoIterator<T>): boolean {
    return !itemsMatch(this, "ne", other, equal);
  }

  /**
   * Tells whether this sequence sorts before another.
   *
   * @param other The iterable to compare with.
   */
  lt(this: Iter<Comparable>, other: IntoIterator<T>): boolean {
    return partialCmp(this, "lt", other) < 0;
  }

  /**
   * Tells whether this sequence sorts before another or is equal to it.
   *
   * @param other The iterable to compare with.
   */
  le(this: Iter<Comparable>, other: IntoIterator<T>): boolean {
    return partialCmp(this, "le", other) <= 0;
  }

  /**
   * Tells whether this sequence sorts after another.
   *
   * @param other The iterable to compare with.
   */
  gt(this: Iter<Comparable>, other: IntoIterator<T>): boolean {
    return partialCmp(this, "gt", other) > 0;
  }

  /**
   * Tells whether this sequence sorts after another or is equal to it.
   *
   * @param other The iterable to compare with.
   */
  ge(this: Iter<Comparable>, other: IntoIterator<T>): boolean {
    return partialCmp(this, "ge", other) >= 0;
  }
}
