import { partialComparator, toPartialOrdering } from "../../consumers/compare.ts";
import { equal } from "../../core/equality.ts";
import {
  checkOrdered,
  type Comparable,
  type Comparator,
  type Ordering,
  partialOrder,
  totalOrder,
} from "../../core/order.ts";
import type { Maybe } from "../../types/items.ts";
import type { AsyncIter } from "../async-iter.ts";
import { comparator, promptRule, type Same, sameBy } from "../callbacks.ts";
import { compareSources } from "../consumers/compare.ts";
import { TAKE_BOTH } from "../source.ts";
import type { AsyncItemOf, Awaitable, IntoAsyncIterator } from "../types.ts";
import { AsyncTakeable } from "./taking.ts";

function partialCmp(
  it: AsyncTakeable<unknown>,
  method: string,
  other: IntoAsyncIterator,
): Promise<number> {
  return compareSources(...it[TAKE_BOTH](method, other), partialOrder(method));
}

function itemsMatch<T, S>(
  it: AsyncTakeable<T>,
  method: string,
  other: S,
  same: Same<T, AsyncItemOf<S>>,
): Promise<boolean> {
  const compare = async (a: T, b: AsyncItemOf<S>): Promise<number> => ((await same(a, b)) ? 0 : 1);
  return compareSources(...it[TAKE_BOTH](method, other), compare).then((order) => order === 0);
}

export abstract class AsyncCompareMethods<T> extends AsyncTakeable<T> {
  /** Compares two sequences item by item, as a dictionary orders words: -1, 0 or 1. */
  cmp(this: AsyncIter<Comparable>, other: IntoAsyncIterator<T>): Promise<Ordering> {
    const order = totalOrder("cmp");
    return compareSources(...this[TAKE_BOTH]("cmp", other), (a, b) =>
      order(checkOrdered("cmp", a), checkOrdered("cmp", b)),
    ) as Promise<Ordering>;
  }

  /** Compares the order of two sequences, with a comparator for their items. */
  cmpBy<S extends IntoAsyncIterator>(
    other: S,
    compare: Comparator<T, AsyncItemOf<S>>,
  ): Promise<Ordering> {
    const order = comparator("cmpBy", compare);
    return compareSources(...this[TAKE_BOTH]("cmpBy", other), order) as Promise<Ordering>;
  }

  /**
   * Compares the order of two sequences, or gives `undefined` if an item such as NaN has no order.
   *
   * Items of different types, such as a number and a string, have no order either.
   */
  partialCmp(
    this: AsyncIter<Comparable>,
    other: IntoAsyncIterator<T>,
  ): Promise<Ordering | undefined> {
    return partialCmp(this, "partialCmp", other).then(toPartialOrdering);
  }

  /** Compares the order of two sequences, with a comparator that may have no answer. */
  partialCmpBy<S extends IntoAsyncIterator>(
    other: S,
    compare: (a: T, b: AsyncItemOf<S>) => Maybe<number>,
  ): Promise<Ordering | undefined> {
    const order = partialComparator(promptRule("partialCmpBy", "compare", compare));
    return compareSources(...this[TAKE_BOTH]("partialCmpBy", other), order).then(toPartialOrdering);
  }

  /** Tells whether two sequences have equal items in the same order. */
  eq(other: IntoAsyncIterator<T>): Promise<boolean> {
    return itemsMatch(this, "eq", other, equal);
  }

  /** Tells whether two sequences match item by item, according to your test. */
  eqBy<S extends IntoAsyncIterator>(
    other: S,
    same: (a: T, b: AsyncItemOf<S>) => Awaitable<boolean>,
  ): Promise<boolean> {
    return itemsMatch(this, "eqBy", other, sameBy("eqBy", same));
  }

  /** Tells whether two sequences differ anywhere. */
  ne(other: IntoAsyncIterator<T>): Promise<boolean> {
    return itemsMatch(this, "ne", other, equal).then((match) => !match);
  }

  /** Tells whether this sequence sorts before another. */
  lt(this: AsyncIter<Comparable>, other: IntoAsyncIterator<T>): Promise<boolean> {
    return partialCmp(this, "lt", other).then((order) => order < 0);
  }

  /** Tells whether this sequence sorts before another or is equal to it. */
  le(this: AsyncIter<Comparable>, other: IntoAsyncIterator<T>): Promise<boolean> {
    return partialCmp(this, "le", other).then((order) => order <= 0);
  }

  /** Tells whether this sequence sorts after another. */
  gt(this: AsyncIter<Comparable>, other: IntoAsyncIterator<T>): Promise<boolean> {
    return partialCmp(this, "gt", other).then((order) => order > 0);
  }

  /** Tells whether this sequence sorts after another or is equal to it. */
  ge(this: AsyncIter<Comparable>, other: IntoAsyncIterator<T>): Promise<boolean> {
    return partialCmp(this, "ge", other).then((order) => order >= 0);
  }
}
