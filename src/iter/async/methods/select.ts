import { one, shortfall } from "../../consumers/select.ts";
import { checkWhole } from "../../core/arguments.ts";
import { err, ok, type Result } from "../../core/result.ts";
import { orUndefined } from "../../core/source.ts";
import { ArraySource } from "../../sources/indexed.ts";
import type { Tuple } from "../../types/items.ts";
import { closeAfter } from "../closing.ts";
import { advance, pullMany, reduce } from "../consumers/fold.ts";
import { nth } from "../consumers/search.ts";
import { type AsyncSource, LEND_ASYNC, TAKE_ASYNC } from "../source.ts";
import { AsyncTakeable, takeCounting } from "./taking.ts";

function onlyItem<T>(source: AsyncSource<T>, least: 0 | 1): Promise<Result<T | undefined, T[]>> {
  return closeAfter(source, async (items) => one(new ArraySource(await pullMany(items, 2)), least));
}

export abstract class AsyncSelectMethods<T> extends AsyncTakeable<T> {
  /** Gives the final item. */
  last(): Promise<T | undefined> {
    return closeAfter(this[TAKE_ASYNC]("last"), (source) => reduce(source, (_, item) => item));
  }

  /** Gives the item at an index, counting from 0. */
  nth(n: number): Promise<T | undefined> {
    return closeAfter(takeCounting(this, "nth", "n", n), (source) => nth(source, n)).then(
      orUndefined,
    );
  }

  /**
   * Takes exactly `n` items and leaves the rest.
   *
   * If there are too few, the error holds the ones that there were.
   */
  nextChunk<N extends number>(n: N): Promise<Result<Tuple<T, N>, T[]>>;
  nextChunk(n: number): Promise<Result<T[], T[]>> {
    checkWhole("nextChunk", "n", n);
    const chunk = this[LEND_ASYNC]("nextChunk").step((source) => pullMany(source, n));
    return chunk.then((items) => (items.length === n ? ok(items) : err(items)));
  }

  /**
   * Discards `n` items from the front, right now.
   *
   * If there are too few, the error is how many were missing.
   */
  advanceBy(n: number): Promise<Result<undefined, number>> {
    checkWhole("advanceBy", "n", n);
    return this[LEND_ASYNC]("advanceBy").step(async (source) =>
      shortfall(n, await advance(source, n)),
    );
  }

  /**
   * Gives the only item, or an error result if there are none or several.
   *
   * The error holds the items seen: none, or the first two.
   */
  exactlyOne(): Promise<Result<T, T[]>> {
    return onlyItem(this[TAKE_ASYNC]("exactlyOne"), 1) as Promise<Result<T, T[]>>;
  }

  /**
   * Gives the only item if there is one, or an error result if there are several.
   *
   * The error holds the first two items.
   */
  atMostOne(): Promise<Result<T | undefined, T[]>> {
    return onlyItem(this[TAKE_ASYNC]("atMostOne"), 0);
  }
}
