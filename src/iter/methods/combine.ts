import { CartesianProduct } from "../adapters/cartesian-product.ts";
import { Interleave, InterleaveShortest } from "../adapters/interleave.ts";
import { KMerge } from "../adapters/kmerge.ts";
import { join } from "../adapters/lookup.ts";
import { Merge, MergeJoin } from "../adapters/merge.ts";
import { MultiProduct } from "../adapters/multi-product.ts";
import {
  combinationRule,
  permutationRule,
  powersetRule,
  Selections,
} from "../adapters/selections.ts";
import { Zip } from "../adapters/zip.ts";
import { ZipEq } from "../adapters/zip-eq.ts";
import { ZipLongest } from "../adapters/zip-longest.ts";
import { checkDeciding, checkRule, settledKey } from "../core/callbacks.ts";
import type { Key } from "../core/key.ts";
import {
  checkedComparator,
  type Comparable,
  type Comparator,
  orderTest,
  partialOrder,
} from "../core/order.ts";
import type { Source } from "../core/source.ts";
import { TAKE, WRAP } from "../core/symbols.ts";
import type { Iter } from "../iter.ts";
import type {
  AbilitiesOf,
  AllAbilities,
  BackIfSized,
  Cloneable,
  ExactSize,
} from "../types/abilities.ts";
import type { EitherOrBoth, IntoIterator, ItemOf, Tuple } from "../types/items.ts";
import { Takeable, takeComparing, takeCounting, takeWith } from "./taking.ts";
import { tuples } from "./tuples.ts";

type OrderRule<T> = (a: T, b: T) => boolean | number;

function merge<T>(
  it: Takeable<T>,
  method: string,
  other: IntoIterator<T>,
  goesFirst: OrderRule<T>,
): Iter<T, AllAbilities> {
  checkRule(method, "goesFirst", goesFirst);
  return it[WRAP](new Merge<T>(...takeWith(it, method, other), orderTest(method, goesFirst, true)));
}

function kmerge<U>(it: Takeable<unknown>, method: string, goesFirst: OrderRule<U>): Iter<U> {
  const sequences = takeComparing(it, method, "goesFirst", goesFirst) as Source<IntoIterator<U>>;
  return it[WRAP](new KMerge(sequences, method, orderTest(method, goesFirst, false)));
}

function joinOnKey<T>(
  it: Takeable<T>,
  method: string,
  other: IntoIterator,
  key: Key<T>,
  otherKey = key as Key<unknown>,
): Source<[T, unknown]> {
  checkDeciding(method, "key", key);
  checkDeciding(method, "otherKey", otherKey);
  const unmatched = method === "leftJoin" ? [undefined] : [];
  return join(
    method,
    takeWith(it, method, other),
    settledKey(method, key),
    settledKey(method, otherKey),
    unmatched,
  );
}

export abstract class CombineMethods<T, A extends AllAbilities> extends Takeable<T> {
  /**
   * Pairs up the items of two sequences, and ends when the shorter one ends.
   *
   * @param other The iterable that gives the second item of each pair.
   */
  zip<S extends IntoIterator>(other: S): Iter<[T, ItemOf<S>], BackIfSized<A & AbilitiesOf<S>>> {
    return this[WRAP](new Zip(...takeWith(this, "zip", other)));
  }

  /**
   * Pairs up the items of two sequences, and continues to the end of the longer one.
   *
   * @param other The iterable that gives the `right` side of each pair.
   */
  zipLongest<S extends IntoIterator>(
    other: S,
  ): Iter<EitherOrBoth<T, ItemOf<S>>, BackIfSized<A & AbilitiesOf<S>>> {
    return this[WRAP](new ZipLongest(...takeWith(this, "zipLongest", other)));
  }

  /**
   * Pairs up the items of two sequences, and throws if their lengths differ.
   *
   * @param other The iterable that gives the second item of each pair. It must have as many items
   *   as this one.
   */
  zipEq<S extends IntoIterator>(other: S): Iter<[T, ItemOf<S>], A & AbilitiesOf<S>> {
    return this[WRAP](new ZipEq(...takeWith(this, "zipEq", other)));
  }

  /**
   * Takes an item from each of two sequences in turn, until both have ended.
   *
   * @param other The iterable to take turns with. This iterator has the first turn.
   */
  interleave<S extends IntoIterator>(
    other: S,
  ): Iter<T | ItemOf<S>, A & AbilitiesOf<S> & Cloneable> {
    return this[WRAP]<T | ItemOf<S>>(
      new Interleave<T | ItemOf<S>>(...takeWith(this, "interleave", other)),
    );
  }

  /**
   * Takes an item from each of two sequences in turn, and stops as soon as one has none to give.
   *
   * @param other The iterable to take turns with. This iterator has the first turn.
   */
  interleaveShortest<S extends IntoIterator>(
    other: S,
  ): Iter<T | ItemOf<S>, A & AbilitiesOf<S> & Cloneable> {
    return this[WRAP](
      new InterleaveShortest<T | ItemOf<S>>(...takeWith(this, "interleaveShortest", other)),
    );
  }

  /**
   * Pairs each item with every item of another sequence that has the same key.
   *
   * `other` is read into memory on the first pull.
   *
   * @param other The iterable in which to look for matches.
   * @param key Gets each item of this iterator. Return the key to match on.
   * @param otherKey Gets each item of `other`. Return the key to match on. Default: the same
   *   function as `key`.
   */
  innerJoin<U>(
    other: IntoIterator<U>,
    key: (item: T | U) => unknown,
  ): Iter<[item: T, match: U], Exclude<A, ExactSize>>;
  innerJoin<U, K>(
    other: IntoIterator<U>,
    key: (item: T) => K,
    otherKey: (item: U) => K,
  ): Iter<[item: T, match: U], Exclude<A, ExactSize>>;
  innerJoin(
    other: IntoIterator,
    key: Key<T>,
    otherKey?: Key<unknown>,
  ): Iter<[T, unknown], Exclude<A, ExactSize>> {
    return this[WRAP](joinOnKey(this, "innerJoin", other, key, otherKey));
  }

  /**
   * Pairs each item with its matches by key, or with `undefined` if it has none.
   *
   * `other` is read into memory on the first pull.
   *
   * @param other The iterable in which to look for matches.
   * @param key Gets each item of this iterator. Return the key to match on.
   * @param otherKey Gets each item of `other`. Return the key to match on. Default: the same
   *   function as `key`.
   */
  leftJoin<U>(
    other: IntoIterator<U>,
    key: (item: T | U) => unknown,
  ): Iter<[item: T, match: U | undefined], Exclude<A, ExactSize>>;
  leftJoin<U, K>(
    other: IntoIterator<U>,
    key: (item: T) => K,
    otherKey: (item: U) => K,
  ): Iter<[item: T, match: U | undefined], Exclude<A, ExactSize>>;
  leftJoin(
    other: IntoIterator,
    key: Key<T>,
    otherKey?: Key<unknown>,
  ): Iter<[T, unknown], Exclude<A, ExactSize>> {
    return this[WRAP](joinOnKey(this, "leftJoin", other, key, otherKey));
  }

  /**
   * Merges two sorted sequences into one sorted sequence.
   *
   * @param other An iterable that is sorted from smallest to largest, as this one must be.
   */
  merge<S extends IntoIterator<T>>(
    this: Iter<Comparable>,
    other: S,
  ): Iter<T, A & AbilitiesOf<S> & Cloneable> {
    return merge(this as Takeable<unknown> as Takeable<T>, "merge", other, partialOrder("merge"));
  }

  /**
   * Merges two sequences that are sorted by your own rule.
   *
   * @param other An iterable that is sorted by the same rule as this one.
   * @param goesFirst Gets `a` from this iterator and `b` from `other`. Return true if `a` goes
   *   first. A comparator works too.
   */
  mergeBy<S extends IntoIterator<T>>(
    other: S,
    goesFirst: (a: T, b: T) => boolean | number,
  ): Iter<T, A & AbilitiesOf<S> & Cloneable> {
    return merge(this, "mergeBy", other, goesFirst);
  }

  /**
   * Matches up two sorted sequences, and says which items are in only one and which are in both.
   *
   * It yields what `zipLongest` yields. Two items that tie come out together, and each only once.
   *
   * @param other An iterable that is sorted in the same order as this one.
   * @param compare Gets `a` from this iterator and `b` from `other`. Return a negative number if
   *   `a` comes first, a positive one if `b` does, or 0 if they match.
   */
  mergeJoinBy<S extends IntoIterator>(
    other: S,
    compare: Comparator<T, ItemOf<S>>,
  ): Iter<EitherOrBoth<T, ItemOf<S>>, A & AbilitiesOf<S> & Cloneable> {
    checkRule("mergeJoinBy", "compare", compare);
    return this[WRAP](
      new MergeJoin(
        ...takeWith(this, "mergeJoinBy", other),
        checkedComparator("mergeJoinBy", compare),
      ),
    );
  }

  /** Merges any number of sorted sequences into one. */
  kmerge(this: Iter<IntoIterator<Comparable>>): Iter<ItemOf<T>> {
    return kmerge<ItemOf<T>>(this, "kmerge", partialOrder("kmerge"));
  }

  /**
   * Merges any number of sequences sorted by your own rule.
   *
   * Ties are unstable: they need not follow the order of the sequences.
   *
   * @param goesFirst Gets two items. Return true if `a` must go before `b`, and false for a tie. A
   *   comparator works too.
   */
  kmergeBy(
    this: Iter<IntoIterator>,
    goesFirst: (a: ItemOf<T>, b: ItemOf<T>) => boolean | number,
  ): Iter<ItemOf<T>> {
    return kmerge(this, "kmergeBy", goesFirst);
  }

  /**
   * Pairs every item with every item of another sequence.
   *
   * @param other The iterable that gives the second item of each pair.
   */
  cartesianProduct<S extends IntoIterator>(
    other: S,
  ): Iter<[T, ItemOf<S>], A & AbilitiesOf<S> & Cloneable> {
    return this[WRAP](new CartesianProduct(...takeWith(this, "cartesianProduct", other)));
  }

  /** Yields every way to pick one item from each of several lists. */
  multiCartesianProduct(this: Iter<IntoIterator>): Iter<ItemOf<T>[]> {
    return this[WRAP](
      new MultiProduct(this[TAKE]("multiCartesianProduct") as Source<IntoIterator<ItemOf<T>>>),
    );
  }

  /**
   * Yields every way to choose `k` items, when their order does not matter.
   *
   * @param k How many items each combination has.
   */
  combinations<K extends number>(k: K): Iter<Tuple<T, K>, A & Cloneable> {
    return this[WRAP](
      tuples<T, K>(
        new Selections(takeCounting(this, "combinations", "k", k), combinationRule(k, 1)),
      ),
    );
  }

  /**
   * Yields every way to choose `k` items when repeats are allowed.
   *
   * @param k How many items each combination has. It may be more than the number of items.
   */
  combinationsWithReplacement<K extends number>(k: K): Iter<Tuple<T, K>, A & Cloneable> {
    return this[WRAP](
      tuples<T, K>(
        new Selections(
          takeCounting(this, "combinationsWithReplacement", "k", k),
          combinationRule(k, 0),
        ),
      ),
    );
  }

  /**
   * Yields every way to arrange `k` of the items in order.
   *
   * @param k How many items each arrangement has. To arrange all the items, pass their number.
   */
  permutations<K extends number>(k: K): Iter<Tuple<T, K>, A & Cloneable> {
    return this[WRAP](
      tuples<T, K>(new Selections(takeCounting(this, "permutations", "k", k), permutationRule(k))),
    );
  }

  /** Yields every subset, smallest first. */
  powerset(): Iter<T[], A & Cloneable> {
    return this[WRAP](new Selections(this[TAKE]("powerset"), powersetRule));
  }
}
