import { last, one, shortfall } from "../consumers/select.ts";
import { checkWhole } from "../core/arguments.ts";
import { closeAfter } from "../core/closing.ts";
import { err, ok, type Result } from "../core/result.ts";
import { BACK, orUndefined, pullMany, pullNth, pullNthBack } from "../core/source.ts";
import { STEP, TAKE } from "../core/symbols.ts";
import type { DoubleEnded } from "../types/abilities.ts";
import type { Tuple } from "../types/items.ts";
import type { Needs } from "./needs.ts";
import { Takeable, takeCounting } from "./taking.ts";

export abstract class SelectMethods<T> extends Takeable<T> {
  /** Gives the final item. */
  last(): T | undefined {
    return closeAfter(this[TAKE]("last"), last);
  }

  /**
   * Gives the item at an index, counting from 0.
   *
   * @param n The index of the item. 0 is the first item.
   */
  nth(n: number): T | undefined {
    return closeAfter(takeCounting(this, "nth", "n", n), (source) =>
      orUndefined(pullNth(source, n)),
    );
  }

  /**
   * Gives the item at an index counted from the end.
   *
   * @param n The index, counted from the end. 0 is the last item.
   */
  nthBack(this: Needs<T, DoubleEnded>, n: number): T | undefined {
    return closeAfter(takeCounting(this, "nthBack", "n", n, 0, BACK), (source) =>
      orUndefined(pullNthBack(source, n)),
    );
  }

  /**
   * Takes exactly `n` items and leaves the rest.
   *
   * If there are too few, the error holds the ones that there were.
   *
   * @param n How many items to take.
   */
  nextChunk<N extends number>(n: N): Result<Tuple<T, N>, T[]> {
    checkWhole("nextChunk", "n", n);
    const items = this[STEP]("nextChunk", (source) => pullMany(source, n));
    return items.length === n ? ok(items as Tuple<T, N>) : err(items);
  }

  /**
   * Discards `n` items from the front, right now.
   *
   * If there are too few, the error is how many were missing.
   *
   * @param n How many items to discard.
   */
  advanceBy(n: number): Result<undefined, number> {
    checkWhole("advanceBy", "n", n);
    return shortfall(
      n,
      this[STEP]("advanceBy", (source) => source.advance(n)),
    );
  }

  /**
   * Discards `n` items from the end, right now.
   *
   * If there are too few, the error is how many were missing.
   *
   * @param n How many items to discard.
   */
  advanceBackBy(this: Needs<T, DoubleEnded>, n: number): Result<undefined, number> {
    checkWhole("advanceBackBy", "n", n);
    return shortfall(
      n,
      this[STEP]("advanceBackBy", (source) => source.advanceBack(n), BACK),
    );
  }

  /**
   * Gives the only item, or an error result if there are none or several.
   *
   * The error holds the items seen: none, or the first two.
   */
  exactlyOne(): Result<T, T[]> {
    return closeAfter(this[TAKE]("exactlyOne"), (source) => one(source, 1) as Result<T, T[]>);
  }

  /**
   * Gives the only item if there is one, or an error result if there are several.
   *
   * The error holds the first two items.
   */
  atMostOne(): Result<T | undefined, T[]> {
    return closeAfter(this[TAKE]("atMostOne"), (source) => one(source, 0));
  }
}
