import { type Arrange, best } from "../../adapters/sorted.ts";
import { checkWhole } from "../../core/arguments.ts";
import { itself } from "../../core/key.ts";
import type { Comparable, Comparator } from "../../core/order.ts";
import { WRAP } from "../../core/symbols.ts";
import { sample, sortedBy, sortedByKey } from "../adapters/deferred.ts";
import type { AsyncIter } from "../async-iter.ts";
import { comparator, randomSource, type Step } from "../callbacks.ts";
import { TAKE_ASYNC } from "../source.ts";
import type { Awaitable } from "../types.ts";
import { AsyncTakeable, takeCalling } from "./taking.ts";

function inKeyOrder<T>(
  it: AsyncTakeable<T>,
  method: string,
  key: Step<T, unknown>,
  arrange?: Arrange,
): AsyncIter<T> {
  return it[WRAP](sortedByKey(method, takeCalling(it, method, "key", key), key, arrange));
}

function inOrderBy<T>(
  it: AsyncTakeable<T>,
  method: string,
  compare: Comparator<T>,
  arrange?: Arrange,
): AsyncIter<T> {
  const order = comparator(method, compare);
  return it[WRAP](sortedBy(it[TAKE_ASYNC](method), order, arrange));
}

export abstract class AsyncOrderMethods<T> extends AsyncTakeable<T> {
  /**
   * Sorts from smallest to largest.
   *
   * It reads everything on the first pull. Numbers sort as numbers.
   */
  sorted(this: AsyncIter<Comparable>): AsyncIter<T> {
    return inKeyOrder(this, "sorted", itself) as AsyncIter<T>;
  }

  /** Sorts with a comparator. Items that tie keep their order. */
  sortedBy(compare: Comparator<T>): AsyncIter<T> {
    return inOrderBy(this, "sortedBy", compare);
  }

  /** Sorts by a key. Items that tie keep their order. */
  sortedByKey(key: (item: T) => Awaitable<Comparable>): AsyncIter<T> {
    return inKeyOrder(this, "sortedByKey", key);
  }

  /**
   * Keeps the `k` smallest items, smallest first.
   *
   * Ties are unstable: equal items may change order, and any of them may be left out.
   */
  kSmallest(this: AsyncIter<Comparable>, k: number): AsyncIter<T> {
    checkWhole("kSmallest", "k", k);
    return inKeyOrder(this, "kSmallest", itself, best(k, 1)) as AsyncIter<T>;
  }

  /**
   * Keeps the `k` smallest items according to a comparator, smallest first.
   *
   * Ties are unstable: equal items may change order, and any of them may be left out.
   */
  kSmallestBy(k: number, compare: Comparator<T>): AsyncIter<T> {
    checkWhole("kSmallestBy", "k", k);
    return inOrderBy(this, "kSmallestBy", compare, best(k, 1));
  }

  /**
   * Keeps the `k` items with the smallest keys, smallest first.
   *
   * Ties are unstable: items with equal keys may change order, and any of them may be left out.
   */
  kSmallestByKey(k: number, key: (item: T) => Awaitable<Comparable>): AsyncIter<T> {
    checkWhole("kSmallestByKey", "k", k);
    return inKeyOrder(this, "kSmallestByKey", key, best(k, 1));
  }

  /**
   * Keeps the `k` largest items, largest first.
   *
   * Ties are unstable: equal items may change order, and any of them may be left out.
   */
  kLargest(this: AsyncIter<Comparable>, k: number): AsyncIter<T> {
    checkWhole("kLargest", "k", k);
    return inKeyOrder(this, "kLargest", itself, best(k, -1)) as AsyncIter<T>;
  }

  /**
   * Keeps the `k` largest items according to a comparator, largest first.
   *
   * Ties are unstable: equal items may change order, and any of them may be left out.
   */
  kLargestBy(k: number, compare: Comparator<T>): AsyncIter<T> {
    checkWhole("kLargestBy", "k", k);
    return inOrderBy(this, "kLargestBy", compare, best(k, -1));
  }

  /**
   * Keeps the `k` items with the largest keys, largest first.
   *
   * Ties are unstable: items with equal keys may change order, and any of them may be left out.
   */
  kLargestByKey(k: number, key: (item: T) => Awaitable<Comparable>): AsyncIter<T> {
    checkWhole("kLargestByKey", "k", k);
    return inKeyOrder(this, "kLargestByKey", key, best(k, -1));
  }

  /**
   * Puts the items in a random order.
   *
   * It reads everything on the first pull.
   */
  shuffled(random?: () => number): AsyncIter<T> {
    const draw = randomSource("shuffled", random);
    return this[WRAP](sample("shuffled", this[TAKE_ASYNC]("shuffled"), Infinity, draw));
  }
}
