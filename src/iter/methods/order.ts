import { Rev } from "../adapters/rev.ts";
import { sample } from "../adapters/sample.ts";
import { type Arrange, best, naturalOrdering, ordering } from "../adapters/sorted.ts";
import { gather } from "../consumers/gather.ts";
import { checkWhole } from "../core/arguments.ts";
import { itself, type Key } from "../core/key.ts";
import { checkedComparator, type Comparable, type Comparator } from "../core/order.ts";
import { BACK } from "../core/source.ts";
import { TAKE, WRAP } from "../core/symbols.ts";
import type { Iter } from "../iter.ts";
import { Deferred } from "../sources/deferred.ts";
import type { AllAbilities, DoubleEnded } from "../types/abilities.ts";
import type { Needs } from "./needs.ts";
import { Takeable, takeAsking, takeComparing, takeDrawing } from "./taking.ts";

function inKeyOrder<T>(
  it: Takeable<T>,
  method: string,
  key: Key<T>,
  arrange?: Arrange,
): Iter<T, AllAbilities> {
  return it[WRAP](
    new Deferred(takeAsking(it, method, "key", key), (source) =>
      gather(source, naturalOrdering(method, key, arrange)),
    ),
  );
}

function inOrderBy<T>(
  it: Takeable<T>,
  method: string,
  compare: Comparator<T>,
  arrange?: Arrange,
): Iter<T, AllAbilities> {
  return it[WRAP](
    new Deferred(takeComparing(it, method, "compare", compare), (source) =>
      gather(source, ordering<T, T>(itself, checkedComparator(method, compare), arrange)),
    ),
  );
}

export abstract class OrderMethods<T, A extends AllAbilities> extends Takeable<T> {
  /** Goes backwards, from the last item to the first. */
  rev(this: Needs<T, DoubleEnded>): Iter<T, A> {
    return this[WRAP](new Rev(this[TAKE]("rev", BACK)));
  }

  /**
   * Sorts from smallest to largest.
   *
   * It reads everything on the first pull. Numbers sort as numbers.
   */
  sorted(this: Iter<Comparable>): Iter<T, AllAbilities> {
    return inKeyOrder(this as Takeable<unknown> as Takeable<T>, "sorted", itself);
  }

  /**
   * Sorts with a comparator. Items that tie keep their order.
   *
   * @param compare Gets two items. Return a negative number if `a` goes first, a positive one if
   *   `b` does, or 0 for a tie.
   */
  sortedBy(compare: Comparator<T>): Iter<T, AllAbilities> {
    return inOrderBy(this, "sortedBy", compare);
  }

  /**
   * Sorts by a key. Items that tie keep their order.
   *
   * @param key Gets each item, once. Return the value to sort by. Return an array to sort by
   *   several values.
   */
  sortedByKey(key: (item: T) => Comparable): Iter<T, AllAbilities> {
    return inKeyOrder(this, "sortedByKey", key);
  }

  /**
   * Keeps the `k` smallest items, smallest first.
   *
   * Ties are unstable: equal items may change order, and any of them may be left out.
   *
   * @param k How many items to keep. If there are fewer, all are kept.
   */
  kSmallest(this: Iter<Comparable>, k: number): Iter<T, AllAbilities> {
    checkWhole("kSmallest", "k", k);
    return inKeyOrder(this as Takeable<unknown> as Takeable<T>, "kSmallest", itself, best(k, 1));
  }

  /**
   * Keeps the `k` smallest items according to a comparator, smallest first.
   *
   * Ties are unstable: equal items may change order, and any of them may be left out.
   *
   * @param k How many items to keep. If there are fewer, all are kept.
   * @param compare Gets two items. Return a negative number if `a` is smaller, a positive one if it
   *   is larger, or 0 for a tie.
   */
  kSmallestBy(k: number, compare: Comparator<T>): Iter<T, AllAbilities> {
    checkWhole("kSmallestBy", "k", k);
    return inOrderBy(this, "kSmallestBy", compare, best(k, 1));
  }

  /**
   * Keeps the `k` items with the smallest keys, smallest first.
   *
   * Ties are unstable: items with equal keys may change order, and any of them may be left out.
   *
   * @param k How many items to keep. If there are fewer, all are kept.
   * @param key Gets each item. Return the value to compare, such as a number, a string, a Date or
   *   an array of these.
   */
  kSmallestByKey(k: number, key: (item: T) => Comparable): Iter<T, AllAbilities> {
    checkWhole("kSmallestByKey", "k", k);
    return inKeyOrder(this, "kSmallestByKey", key, best(k, 1));
  }

  /**
   * Keeps the `k` largest items, largest first.
   *
   * Ties are unstable: equal items may change order, and any of them may be left out.
   *
   * @param k How many items to keep. If there are fewer, all are kept.
   */
  kLargest(this: Iter<Comparable>, k: number): Iter<T, AllAbilities> {
    checkWhole("kLargest", "k", k);
    return inKeyOrder(this as Takeable<unknown> as Takeable<T>, "kLargest", itself, best(k, -1));
  }

  /**
   * Keeps the `k` largest items according to a comparator, largest first.
   *
   * Ties are unstable: equal items may change order, and any of them may be left out.
   *
   * @param k How many items to keep. If there are fewer, all are kept.
   * @param compare Gets two items. Return a negative number if `a` is smaller, a positive one if it
   *   is larger, or 0 for a tie.
   */
  kLargestBy(k: number, compare: Comparator<T>): Iter<T, AllAbilities> {
    checkWhole("kLargestBy", "k", k);
    return inOrderBy(this, "kLargestBy", compare, best(k, -1));
  }

  /**
   * Keeps the `k` items with the largest keys, largest first.
   *
   * Ties are unstable: items with equal keys may change order, and any of them may be left out.
   *
   * @param k How many items to keep. If there are fewer, all are kept.
   * @param key Gets each item. Return the value to compare, such as a number, a string, a Date or
   *   an array of these.
   */
  kLargestByKey(k: number, key: (item: T) => Comparable): Iter<T, AllAbilities> {
    checkWhole("kLargestByKey", "k", k);
    return inKeyOrder(this, "kLargestByKey", key, best(k, -1));
  }

  /**
   * Puts the items in a random order, leaving the source as it is.
   *
   * It reads everything on the first pull.
   *
   * @param random Returns a number from 0 up to, but not including, 1. Pass your own for results
   *   that you can repeat. Default: `Math.random`.
   */
  shuffled(random?: () => number): Iter<T, AllAbilities> {
    return this[WRAP](sample("shuffled", takeDrawing(this, "shuffled", random), Infinity, random));
  }
}
