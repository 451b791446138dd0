import { equal } from "../../core/equality.ts";
import { itself } from "../../core/key.ts";
import { type Comparable, orderTest, partialOrder } from "../../core/order.ts";
import { err, ok, type Result } from "../../core/result.ts";
import { isEnd } from "../../core/source.ts";
import type { Truthy } from "../../types/items.ts";
import { map } from "../adapters/map.ts";
import { occurrence } from "../adapters/slot.ts";
import type { AsyncIter } from "../async-iter.ts";
import { orderRule, type Step } from "../callbacks.ts";
import { closeAfter } from "../closing.ts";
import { all, any, find, isSorted } from "../consumers/search.ts";
import { TAKE_ASYNC } from "../source.ts";
import type { Awaitable } from "../types.ts";
import { AsyncTakeable, takeCalling } from "./taking.ts";

function keysAreSorted<T>(
  it: AsyncTakeable<T>,
  method: string,
  key: Step<T, unknown>,
): Promise<boolean> {
  return closeAfter(map(takeCalling(it, method, "key", key), key), (keys) =>
    isSorted(keys, orderTest(method, partialOrder(method), true)),
  );
}

export abstract class AsyncValidateMethods<T> extends AsyncTakeable<T> {
  /** Tells whether every item passes a test. */
  all(predicate: (item: T) => Awaitable<Truthy>): Promise<boolean> {
    return closeAfter(takeCalling(this, "all", "predicate", predicate), (source) =>
      all(source, predicate),
    );
  }

  /** Tells whether at least one item passes a test. */
  any(predicate: (item: T) => Awaitable<Truthy>): Promise<boolean> {
    return closeAfter(takeCalling(this, "any", "predicate", predicate), (source) =>
      any(source, predicate),
    );
  }

  /** Tells whether the items are sorted, so that they never go down. */
  isSorted(this: AsyncIter<Comparable>): Promise<boolean> {
    return keysAreSorted(this, "isSorted", itself);
  }

  /** Tells whether every two neighbours are in order by your rule. */
  isSortedBy(inOrder: (a: T, b: T) => boolean | number): Promise<boolean> {
    const test = orderRule("isSortedBy", "inOrder", inOrder, true);
    return closeAfter(this[TAKE_ASYNC]("isSortedBy"), (source) => isSorted(source, test));
  }

  /** Tells whether the items are sorted by a key, so that the keys never go down. */
  isSortedByKey(key: (item: T) => Awaitable<Comparable>): Promise<boolean> {
    return keysAreSorted(this, "isSortedByKey", key);
  }

  /** Tells whether all the items that pass a test come before all that fail it. */
  isPartitioned(predicate: (item: T) => Awaitable<Truthy>): Promise<boolean> {
    return closeAfter(
      takeCalling(this, "isPartitioned", "predicate", predicate),
      async (source) => (await all(source, predicate)) || !(await any(source, predicate)),
    );
  }

  /** Tells whether every item is the same. */
  allEqual(): Promise<boolean> {
    return closeAfter(this[TAKE_ASYNC]("allEqual"), (source) => isSorted(source, equal));
  }

  /**
   * Gives the value that every item has, or an error result if they differ.
   *
   * The error is the first item and the first that differs from it, or `undefined` for no items.
   */
  allEqualValue(): Promise<Result<T, [first: T, other: T] | undefined>> {
    return closeAfter(this[TAKE_ASYNC]("allEqualValue"), async (source) => {
      const first = await source.pull();
      if (isEnd(first)) return err(undefined);
      const other = await find(source, (item) => !equal(item, first));
      return isEnd(other) ? ok(first) : err<[T, T]>([first, other]);
    });
  }

  /** Tells whether no item appears twice. */
  allUnique(): Promise<boolean> {
    return closeAfter(this[TAKE_ASYNC]("allUnique"), (source) =>
      occurrence(source, itself, 2).pull().then(isEnd),
    );
  }
}
