import {
  countsBy,
  groupMap,
  groupPairs,
  keyBy,
  multiunzip,
  partition,
  partitionMap,
  partitionResult,
  unzip,
} from "../../consumers/divide.ts";
import { checkPair } from "../../core/arguments.ts";
import { itself } from "../../core/key.ts";
import type { Result } from "../../core/result.ts";
import { WRAP } from "../../core/symbols.ts";
import type { Either, Truthy } from "../../types/items.ts";
import { keyed, map, results } from "../adapters/map.ts";
import type { AsyncIter } from "../async-iter.ts";
import { gather, gatherBy } from "../consumers/gather.ts";
import { AsyncGroupingMap } from "../consumers/grouping-map.ts";
import { TAKE_ASYNC } from "../source.ts";
import type { Awaitable } from "../types.ts";
import { AsyncTakeable, takeCalling } from "./taking.ts";

export abstract class AsyncGroupsMethods<T> extends AsyncTakeable<T> {
  /** Splits pairs into two arrays. */
  unzip<L, R>(this: AsyncIter<readonly [L, R]>): Promise<[L[], R[]]> {
    return gather(this[TAKE_ASYNC]("unzip"), unzip());
  }

  /**
   * Splits rows of any length into one array for each column.
   *
   * With no rows the number of columns is unknown, so the answer is `[]`.
   */
  multiunzip<Row extends readonly unknown[]>(
    this: AsyncIter<Row>,
  ): Promise<{ -readonly [I in keyof Row]: Row[I][] } | []>;
  multiunzip(): Promise<unknown[][]> {
    return gather(this[TAKE_ASYNC]("multiunzip"), multiunzip());
  }

  /** Splits the items into those that pass a test and those that fail. */
  partition<U extends T>(
    predicate: (item: T) => item is U,
  ): Promise<[passed: U[], failed: Exclude<T, U>[]]>;
  partition(predicate: (item: T) => Awaitable<Truthy>): Promise<[passed: T[], failed: T[]]>;
  partition(predicate: (item: T) => Awaitable<Truthy>): Promise<[T[], T[]]> {
    return gatherBy(
      takeCalling(this, "partition", "predicate", predicate),
      predicate,
      partition<T>,
    );
  }

  /** Converts each item and sends it to one of two arrays, left or right. */
  partitionMap<L = never, R = never>(
    f: (item: T) => Awaitable<Either<L, R>>,
  ): Promise<[left: L[], right: R[]]> {
    return gatherBy(takeCalling(this, "partitionMap", "f", f), f, partitionMap<T, L, R>);
  }

  /** Splits `Result` items into the values and the errors. */
  partitionResult<U = never, E = never>(
    this: AsyncIter<Result<U, E>>,
  ): Promise<[values: U[], errors: E[]]> {
    return gather(
      results("partitionResult", this[TAKE_ASYNC]("partitionResult")),
      partitionResult(),
    );
  }

  /** Counts how often each item appears. */
  counts(): Promise<Map<T, number>> {
    return gather(this[TAKE_ASYNC]("counts"), countsBy<T, T>(itself));
  }

  /** Counts how many items have each key. */
  countsBy<K>(key: (item: T) => Awaitable<K>): Promise<Map<K, number>> {
    return gatherBy(takeCalling(this, "countsBy", "key", key), key, countsBy<T, K>);
  }

  /** Groups `[key, value]` pairs into a Map of arrays. */
  intoGroupMap<K, V>(this: AsyncIter<readonly [K, V]>): Promise<Map<K, V[]>> {
    return gather(this[TAKE_ASYNC]("intoGroupMap"), groupPairs());
  }

  /** Groups the items by key into a Map of arrays. */
  intoGroupMapBy<K>(key: (item: T) => Awaitable<K>): Promise<Map<K, T[]>> {
    return gatherBy(takeCalling(this, "intoGroupMapBy", "key", key), key, (answer) =>
      groupMap(answer, itself<T>),
    );
  }

  /**
   * Makes a Map in which each item can be looked up by its key.
   *
   * If several items share a key, the last one is kept.
   */
  keyBy<K>(key: (item: T) => Awaitable<K>): Promise<Map<K, T>> {
    return gatherBy(takeCalling(this, "keyBy", "key", key), key, keyBy<T, K>);
  }

  /**
   * Calculates a total or another result for each key of `[key, value]` pairs.
   *
   * Follow it with `sum`, `max`, `fold` or another method of `AsyncGroupingMap`, to read the items.
   */
  intoGroupingMap<K, V>(this: AsyncIter<readonly [K, V]>): AsyncGroupingMap<K, V> {
    const entries = map(this[TAKE_ASYNC]("intoGroupingMap"), (pair) =>
      checkPair("intoGroupingMap", pair),
    );
    return new AsyncGroupingMap(this[WRAP](entries));
  }

  /**
   * Calculates one result for each group of items that share a key.
   *
   * Follow it with `maxByKey`, `fold` or another method of `AsyncGroupingMap`, to read the items.
   */
  intoGroupingMapBy<K>(key: (item: T) => Awaitable<K>): AsyncGroupingMap<K, T> {
    const entries = keyed(takeCalling(this, "intoGroupingMapBy", "key", key), key);
    return new AsyncGroupingMap(this[WRAP](entries));
  }
}
