import { combinationRule, permutationRule, powersetRule } from "../../adapters/selections.ts";
import { checkFunction } from "../../core/callbacks.ts";
import { type Comparable, type Comparator, partialOrder } from "../../core/order.ts";
import { WRAP } from "../../core/symbols.ts";
import type { EitherOrBoth, Tuple } from "../../types/items.ts";
import { join } from "../adapters/lookup.ts";
import { kmerge, merge, mergeJoin } from "../adapters/merge.ts";
import { cartesianProduct, multiProduct } from "../adapters/products.ts";
import { selections } from "../adapters/selections.ts";
import { interleave, interleaveShortest, zip, zipEq, zipLongest } from "../adapters/zip.ts";
import type { AsyncIter } from "../async-iter.ts";
import { comparator, type OrderRule, orderRule, type Step } from "../callbacks.ts";
import { type AsyncSource, TAKE_ASYNC, TAKE_BOTH } from "../source.ts";
import type { AsyncItemOf, Awaitable, IntoAsyncIterator } from "../types.ts";
import { AsyncTakeable, takeCounting } from "./taking.ts";

function mergeWith<T>(
  it: AsyncTakeable<T>,
  method: string,
  other: IntoAsyncIterator,
  goesFirst: OrderRule<T>,
): AsyncIter<T> {
  const test = orderRule(method, "goesFirst", goesFirst, true);
  const [left, right] = it[TAKE_BOTH](method, other);
  return it[WRAP](merge(left, right as AsyncSource<T>, test));
}

function mergeAll<U>(
  it: AsyncTakeable<unknown>,
  method: string,
  goesFirst: OrderRule<U>,
): AsyncIter<U> {
  const test = orderRule(method, "goesFirst", goesFirst, false);
  return it[WRAP](kmerge(method, it[TAKE_ASYNC](method), test));
}

function joinOnKey<T>(
  it: AsyncTakeable<T>,
  method: string,
  other: IntoAsyncIterator,
  key: Step<T, unknown>,
  otherKey: Step<never, unknown> = key,
): AsyncSource<[T, unknown]> {
  checkFunction(method, "key", key);
  checkFunction(method, "otherKey", otherKey);
  const unmatched = method === "leftJoin" ? [undefined] : [];
  return join<T, unknown>(
    method,
    it[TAKE_BOTH](method, other),
    key,
    otherKey as Step<unknown, unknown>,
    unmatched,
  );
}

export abstract class AsyncCombineMethods<T> extends AsyncTakeable<T> {
  /** Pairs up the items of two sequences, and ends when the shorter one ends. */
  zip<S extends IntoAsyncIterator>(other: S): AsyncIter<[T, AsyncItemOf<S>]> {
    return this[WRAP](zip(...this[TAKE_BOTH]("zip", other)));
  }

  /** Pairs up the items of two sequences, and continues to the end of the longer one. */
  zipLongest<S extends IntoAsyncIterator>(other: S): AsyncIter<EitherOrBoth<T, AsyncItemOf<S>>> {
    return this[WRAP](zipLongest(...this[TAKE_BOTH]("zipLongest", other)));
  }

  /** Pairs up the items of two sequences, and throws if their lengths differ. */
  zipEq<S extends IntoAsyncIterator>(other: S): AsyncIter<[T, AsyncItemOf<S>]> {
    return this[WRAP](zipEq(...this[TAKE_BOTH]("zipEq", other)));
  }

  /** Takes an item from each of two sequences in turn, until both have ended. */
  interleave<S extends IntoAsyncIterator>(other: S): AsyncIter<T | AsyncItemOf<S>> {
    return this[WRAP](interleave<T | AsyncItemOf<S>>(...this[TAKE_BOTH]("interleave", other)));
  }

  /**
   * Takes an item from each of two sequences in turn, and stops as soon as one has none to give.
   */
  interleaveShortest<S extends IntoAsyncIterator>(other: S): AsyncIter<T | AsyncItemOf<S>> {
    return this[WRAP](
      interleaveShortest<T | AsyncItemOf<S>>(...this[TAKE_BOTH]("interleaveShortest", other)),
    );
  }

  /**
   * Pairs each item with every item of another sequence that has the same key.
   *
   * `other` is read into memory on the first pull.
   */
  innerJoin<S extends IntoAsyncIterator>(
    other: S,
    key: (item: T | AsyncItemOf<S>) => unknown,
  ): AsyncIter<[item: T, match: AsyncItemOf<S>]>;
  innerJoin<S extends IntoAsyncIterator, K>(
    other: S,
    key: (item: T) => Awaitable<K>,
    otherKey: (item: AsyncItemOf<S>) => Awaitable<K>,
  ): AsyncIter<[item: T, match: AsyncItemOf<S>]>;
  innerJoin(
    other: IntoAsyncIterator,
    key: Step<T, unknown>,
    otherKey?: Step<never, unknown>,
  ): AsyncIter<[T, unknown]> {
    return this[WRAP](joinOnKey(this, "innerJoin", other, key, otherKey));
  }

  /**
   * Pairs each item with its matches by key, or with `undefined` if it has none.
   *
   * `other` is read into memory on the first pull.
   */
  leftJoin<S extends IntoAsyncIterator>(
    other: S,
    key: (item: T | AsyncItemOf<S>) => unknown,
  ): AsyncIter<[item: T, match: AsyncItemOf<S> | undefined]>;
  leftJoin<S extends IntoAsyncIterator, K>(
    other: S,
    key: (item: T) => Awaitable<K>,
    otherKey: (item: AsyncItemOf<S>) => Awaitable<K>,
  ): AsyncIter<[item: T, match: AsyncItemOf<S> | undefined]>;
  leftJoin(
    other: IntoAsyncIterator,
    key: Step<T, unknown>,
    otherKey?: Step<never, unknown>,
  ): AsyncIter<[T, unknown]> {
    return this[WRAP](joinOnKey(this, "leftJoin", other, key, otherKey));
  }

  /** Merges two sorted sequences into one sorted sequence. */
  merge(this: AsyncIter<Comparable>, other: IntoAsyncIterator<T>): AsyncIter<T> {
    return mergeWith(this, "merge", other, partialOrder("merge")) as AsyncIter<T>;
  }

  /** Merges two sequences that are sorted by your own rule. */
  mergeBy(other: IntoAsyncIterator<T>, goesFirst: (a: T, b: T) => boolean | number): AsyncIter<T> {
    return mergeWith(this, "mergeBy", other, goesFirst);
  }

  /**
   * Matches up two sorted sequences, and says which items are in only one and which are in both.
   *
   * It yields what `zipLongest` yields. Two items that tie come out together, and each only once.
   */
  mergeJoinBy<S extends IntoAsyncIterator>(
    other: S,
    compare: Comparator<T, AsyncItemOf<S>>,
  ): AsyncIter<EitherOrBoth<T, AsyncItemOf<S>>> {
    const order = comparator("mergeJoinBy", compare);
    return this[WRAP](mergeJoin(...this[TAKE_BOTH]("mergeJoinBy", other), order));
  }

  /** Merges any number of sorted sequences into one. */
  kmerge(this: AsyncIter<IntoAsyncIterator<Comparable>>): AsyncIter<AsyncItemOf<T>> {
    return mergeAll<AsyncItemOf<T>>(this, "kmerge", partialOrder("kmerge"));
  }

  /**
   * Merges any number of sequences sorted by your own rule.
   *
   * Ties are unstable: they need not follow the order of the sequences.
   */
  kmergeBy(
    this: AsyncIter<IntoAsyncIterator>,
    goesFirst: (a: AsyncItemOf<T>, b: AsyncItemOf<T>) => boolean | number,
  ): AsyncIter<AsyncItemOf<T>> {
    return mergeAll(this, "kmergeBy", goesFirst);
  }

  /** Pairs every item with every item of another sequence. */
  cartesianProduct<S extends IntoAsyncIterator>(other: S): AsyncIter<[T, AsyncItemOf<S>]> {
    return this[WRAP](cartesianProduct(...this[TAKE_BOTH]("cartesianProduct", other)));
  }

  /** Yields every way to pick one item from each of several lists. */
  multiCartesianProduct(this: AsyncIter<IntoAsyncIterator>): AsyncIter<AsyncItemOf<T>[]> {
    return this[WRAP](multiProduct<AsyncItemOf<T>>(this[TAKE_ASYNC]("multiCartesianProduct")));
  }

  /** Yields every way to choose `k` items, when their order does not matter. */
  combinations<K extends number>(k: K): AsyncIter<Tuple<T, K>>;
  combinations(k: number): AsyncIter<T[]> {
    return this[WRAP](
      selections(takeCounting(this, "combinations", "k", k), combinationRule(k, 1)),
    );
  }

  /** Yields every way to choose `k` items when repeats are allowed. */
  combinationsWithReplacement<K extends number>(k: K): AsyncIter<Tuple<T, K>>;
  combinationsWithReplacement(k: number): AsyncIter<T[]> {
    return this[WRAP](
      selections(takeCounting(this, "combinationsWithReplacement", "k", k), combinationRule(k, 0)),
    );
  }

  /** Yields every way to arrange `k` of the items in order. */
  permutations<K extends number>(k: K): AsyncIter<Tuple<T, K>>;
  permutations(k: number): AsyncIter<T[]> {
    return this[WRAP](selections(takeCounting(this, "permutations", "k", k), permutationRule(k)));
  }

  /** Yields every subset, smallest first. */
  powerset(): AsyncIter<T[]> {
    return this[WRAP](selections(this[TAKE_ASYNC]("powerset"), powersetRule));
  }
}
