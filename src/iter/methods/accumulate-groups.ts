import { mapped } from "../adapters/stage.ts";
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
} from "../consumers/divide.ts";
import { gather } from "../consumers/gather.ts";
import { GroupingMap } from "../consumers/grouping-map.ts";
import { checkPair } from "../core/arguments.ts";
import { settledKey } from "../core/callbacks.ts";
import { itself } from "../core/key.ts";
import type { Result } from "../core/result.ts";
import type { Source } from "../core/source.ts";
import { TAKE, WRAP } from "../core/symbols.ts";
import type { Iter } from "../iter.ts";
import type { Either, Truthy } from "../types/items.ts";
import { results, Takeable, takeAsking, takeCalling } from "./taking.ts";

function grouping<T, K, V>(
  it: Takeable<T>,
  source: Source<T>,
  toEntry: (item: T) => readonly [K, V],
): GroupingMap<K, V> {
  const entries = it[WRAP](mapped(source, toEntry));
  return new GroupingMap((method, gatherer) => gather(entries[TAKE](method), gatherer));
}

export abstract class GroupsMethods<T> extends Takeable<T> {
  /** Splits pairs into two arrays. */
  unzip<L, R>(this: Iter<readonly [L, R]>): [L[], R[]] {
    return gather(this[TAKE]("unzip"), unzip());
  }

  /**
   * Splits rows of any length into one array for each column.
   *
   * With no rows the number of columns is unknown, so the answer is `[]`.
   */
  multiunzip<Row extends readonly unknown[]>(
    this: Iter<Row>,
  ): { -readonly [I in keyof Row]: Row[I][] } | [];
  multiunzip(): unknown[][] {
    return gather(this[TAKE]("multiunzip"), multiunzip());
  }

  /**
   * Splits the items into those that pass a test and those that fail.
   *
   * @param predicate Gets each item. Return true to put it in the first array, or false for the
   *   second.
   */
  partition<U extends T>(predicate: (item: T) => item is U): [passed: U[], failed: Exclude<T, U>[]];
  partition(predicate: (item: T) => Truthy): [passed: T[], failed: T[]];
  partition(predicate: (item: T) => Truthy): [T[], T[]] {
    return gather(takeAsking(this, "partition", "predicate", predicate), partition(predicate));
  }

  /**
   * Converts each item and sends it to one of two arrays, left or right.
   *
   * @param f Gets each item. Return `{ kind: "left", left: value }` or
   *   `{ kind: "right", right: value }`.
   */
  partitionMap<L = never, R = never>(f: (item: T) => Either<L, R>): [left: L[], right: R[]] {
    return gather(takeCalling(this, "partitionMap", f), partitionMap(f));
  }

  /** Splits `Result` items into the values and the errors. */
  partitionResult<U = never, E = never>(this: Iter<Result<U, E>>): [values: U[], errors: E[]] {
    return gather(results("partitionResult", this[TAKE]("partitionResult")), partitionResult());
  }

  /** Counts how often each item appears. */
  counts(): Map<T, number> {
    return gather(this[TAKE]("counts"), countsBy(itself));
  }

  /**
   * Counts how many items have each key.
   *
   * @param key Gets each item. Return the key to count it under.
   */
  countsBy<K>(key: (item: T) => K): Map<K, number> {
    return gather(takeAsking(this, "countsBy", "key", key), countsBy(settledKey("countsBy", key)));
  }

  /** Groups `[key, value]` pairs into a Map of arrays. */
  intoGroupMap<K, V>(this: Iter<readonly [K, V]>): Map<K, V[]> {
    return gather(this[TAKE]("intoGroupMap"), groupPairs());
  }

  /**
   * Groups the items by key into a Map of arrays.
   *
   * @param key Gets each item. Return the key of its group.
   */
  intoGroupMapBy<K>(key: (item: T) => K): Map<K, T[]> {
    const keyOf = settledKey("intoGroupMapBy", key);
    return gather(takeAsking(this, "intoGroupMapBy", "key", key), groupMap(keyOf, itself));
  }

  /**
   * Makes a Map in which each item can be looked up by its key.
   *
   * If several items share a key, the last one is kept.
   *
   * @param key Gets each item. Return the key to store it under, such as its id.
   */
  keyBy<K>(key: (item: T) => K): Map<K, T> {
    return gather(takeAsking(this, "keyBy", "key", key), keyBy(settledKey("keyBy", key)));
  }

  /**
   * Calculates a total or another result for each key of `[key, value]` pairs.
   *
   * Follow it with `sum`, `max`, `fold` or another method of `GroupingMap`, which reads the items.
   */
  intoGroupingMap<K, V>(this: Iter<readonly [K, V]>): GroupingMap<K, V> {
    return grouping(this, this[TAKE]("intoGroupingMap"), (pair) =>
      checkPair("intoGroupingMap", pair),
    );
  }

  /**
   * Calculates one result for each group of items that share a key.
   *
   * Follow it with `maxByKey`, `fold` or another method of `GroupingMap`, which reads the items.
   *
   * @param key Gets each item. Return the key of its group.
   */
  intoGroupingMapBy<K>(key: (item: T) => K): GroupingMap<K, T> {
    const keyOf = settledKey("intoGroupingMapBy", key);
    return grouping(this, takeAsking(this, "intoGroupingMapBy", "key", key), (item) => [
      keyOf(item),
      item,
    ]);
  }
}
