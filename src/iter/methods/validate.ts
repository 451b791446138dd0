import { Occurrence } from "../adapters/occurrence.ts";
import { mapped } from "../adapters/stage.ts";
import { find } from "../consumers/search.ts";
import { all, any, isSorted } from "../consumers/validate.ts";
import { closeAfter } from "../core/closing.ts";
import { equal } from "../core/equality.ts";
import { itself, type Key } from "../core/key.ts";
import { type Comparable, orderTest, partialOrder } from "../core/order.ts";
import { err, ok, type Result } from "../core/result.ts";
import { isEnd } from "../core/source.ts";
import { TAKE } from "../core/symbols.ts";
import type { Iter } from "../iter.ts";
import type { Truthy } from "../types/items.ts";
import { Takeable, takeAsking, takeComparing } from "./taking.ts";

function keysAreSorted<T>(it: Takeable<T>, method: string, key: Key<T>): boolean {
  return closeAfter(takeAsking(it, method, "key", key), (source) =>
    isSorted(method, mapped(source, key), orderTest(method, partialOrder(method), true)),
  );
}

export abstract class ValidateMethods<T> extends Takeable<T> {
  /**
   * Tells whether every item passes a test.
   *
   * @param predicate Gets each item. Return true if it passes. The first false ends the check.
   */
  all(predicate: (item: T) => Truthy): boolean {
    return closeAfter(takeAsking(this, "all", "predicate", predicate), (source) =>
      all("all", source, predicate),
    );
  }

  /**
   * Tells whether at least one item passes a test.
   *
   * @param predicate Gets each item. Return true if it passes. The first true ends the check.
   */
  any(predicate: (item: T) => Truthy): boolean {
    return closeAfter(takeAsking(this, "any", "predicate", predicate), (source) =>
      any("any", source, predicate),
    );
  }

  /** Tells whether the items are sorted, so that they never go down. */
  isSorted(this: Iter<Comparable>): boolean {
    return keysAreSorted(this, "isSorted", itself);
  }

  /**
   * Tells whether every two neighbours are in order by your rule.
   *
   * @param inOrder Gets each two neighbours. Return true if `b` may come after `a`. A comparator
   *   works too.
   */
  isSortedBy(inOrder: (a: T, b: T) => boolean | number): boolean {
    return closeAfter(takeComparing(this, "isSortedBy", "inOrder", inOrder), (source) =>
      isSorted("isSortedBy", source, orderTest("isSortedBy", inOrder, true)),
    );
  }

  /**
   * Tells whether the items are sorted by a key, so that the keys never go down.
   *
   * @param key Gets each item. Return the value to compare, such as a number, a string, a Date or
   *   an array of these.
   */
  isSortedByKey(key: (item: T) => Comparable): boolean {
    return keysAreSorted(this, "isSortedByKey", key);
  }

  /**
   * Tells whether all the items that pass a test come before all that fail it.
   *
   * @param predicate Gets each item. Return true if it belongs in the first part.
   */
  isPartitioned(predicate: (item: T) => Truthy): boolean {
    return closeAfter(
      takeAsking(this, "isPartitioned", "predicate", predicate),
      (source) =>
        all("isPartitioned", source, predicate) || !any("isPartitioned", source, predicate),
    );
  }

  /** Tells whether every item is the same. */
  allEqual(): boolean {
    return closeAfter(this[TAKE]("allEqual"), (source) => isSorted("allEqual", source, equal));
  }

  /**
   * Gives the value that every item has, or an error result if they differ.
   *
   * The error is the first item and the first that differs from it, or `undefined` for no items.
   */
  allEqualValue(): Result<T, [first: T, other: T] | undefined> {
    return closeAfter(this[TAKE]("allEqualValue"), (source) => {
      const first = source.pull();
      if (isEnd(first)) return err(undefined);
      const other = find("allEqualValue", source, (item) => !equal(item, first));
      return isEnd(other) ? ok(first) : err<[T, T]>([first, other]);
    });
  }

  /** Tells whether no item appears twice. */
  allUnique(): boolean {
    return closeAfter(this[TAKE]("allUnique"), (source) =>
      isEnd(new Occurrence(source, itself, 2).pull()),
    );
  }
}
