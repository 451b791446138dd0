import { partitionInPlace } from "../consumers/divide.ts";
import { forEach, tryFold } from "../consumers/fold.ts";
import { closeAfter } from "../core/closing.ts";
import { ok, type Result } from "../core/result.ts";
import { BACK } from "../core/source.ts";
import type { Iter } from "../iter.ts";
import type { DoubleEnded } from "../types/abilities.ts";
import type { Ref, Truthy } from "../types/items.ts";
import { Takeable, takeAsking, takeCalling } from "./taking.ts";

export abstract class RunMethods<T> extends Takeable<T> {
  /**
   * Calls a function on every item, for a side effect such as printing.
   *
   * @param f Gets each item. What it returns is ignored.
   */
  forEach(f: (item: T) => unknown): void {
    closeAfter(takeCalling(this, "forEach", f), (source) => forEach(source, f));
  }

  /**
   * Calls a function on each item, stopping at the first error.
   *
   * @param f Gets each item. Return `ok()` to continue, or `err(error)` to stop.
   */
  tryForEach<E = never>(f: (item: T) => Result<unknown, E>): Result<undefined, E> {
    const result = closeAfter(takeCalling(this, "tryForEach", f), (source) =>
      tryFold<T, unknown, E>("tryForEach", source, undefined, (_, item) => f(item)),
    );
    return result.ok ? ok() : result;
  }

  /**
   * Moves the items that pass a test to the front of their array.
   *
   * Call it on `iterMut(array)`. It returns how many passed, and does not keep their order.
   *
   * @param predicate Gets the value in each slot. Return true to move it to the front.
   */
  partitionInPlace<U>(this: Iter<Ref<U>, DoubleEnded>, predicate: (item: U) => Truthy): number {
    return closeAfter(
      takeAsking(this, "partitionInPlace", "predicate", predicate, BACK),
      (source) => partitionInPlace(source, predicate),
    );
  }
}
