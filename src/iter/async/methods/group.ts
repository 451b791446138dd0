import { checkWhole } from "../../core/arguments.ts";
import { equal } from "../../core/equality.ts";
import { itself } from "../../core/key.ts";
import { END } from "../../core/source.ts";
import { WRAP } from "../../core/symbols.ts";
import type { Maybe, Truthy, Tuple } from "../../types/items.ts";
import { batching } from "../adapters/batching.ts";
import { chunks, splitOn, windows, wrapAround } from "../adapters/chunks.ts";
import { divide } from "../adapters/deferred.ts";
import { map } from "../adapters/map.ts";
import { chunkBy, dedupWithCount, runs } from "../adapters/runs.ts";
import type { AsyncIter, AsyncPeekable } from "../async-iter.ts";
import { sameBy } from "../callbacks.ts";
import { checkDelay } from "../pace/arguments.ts";
import { ChunksTimeout } from "../pace/chunks-timeout.ts";
import { TAKE_ASYNC } from "../source.ts";
import type { Awaitable } from "../types.ts";
import { AsyncTakeable, takeCalling, takeCounting } from "./taking.ts";

export abstract class AsyncGroupMethods<T> extends AsyncTakeable<T> {
  /** Cuts into groups of exactly `size` items, and drops any leftover items. */
  arrayChunks<N extends number>(size: N): AsyncIter<Tuple<T, N>>;
  arrayChunks(size: number): AsyncIter<T[]> {
    return this[WRAP](chunks(takeCounting(this, "arrayChunks", "size", size, 1), size, true));
  }

  /** Computes one value from each sliding window. */
  mapWindows<N extends number, U>(size: N, f: (window: Tuple<T, N>) => U): AsyncIter<Awaited<U>>;
  mapWindows<U>(size: number, f: (window: T[]) => Awaitable<U>): AsyncIter<U> {
    checkWhole("mapWindows", "size", size, 1);
    return this[WRAP](map<T[], U>(windows(takeCalling(this, "mapWindows", "f", f), size), f));
  }

  /** Cuts into batches of `size` items. The last batch may be shorter. */
  chunks(size: number): AsyncIter<T[]> {
    return this[WRAP](chunks(takeCounting(this, "chunks", "size", size, 1), size, false));
  }

  /**
   * Cuts into batches. A batch ends when it has `size` items, or `ms` milliseconds after its first
   * item.
   *
   * No batch is empty. If the source ends or fails, the items gathered so far come first.
   *
   * @param size The largest number of items in a batch.
   * @param ms The longest time that a batch waits for more items, in milliseconds.
   */
  chunksTimeout(size: number, ms: number): AsyncIter<T[]> {
    checkWhole("chunksTimeout", "size", size, 1);
    checkDelay("chunksTimeout", ms);
    return this[WRAP](new ChunksTimeout(this[TAKE_ASYNC]("chunksTimeout"), size, ms));
  }

  /** Slides a window of `size` neighbouring items along, one item at a time. */
  windows<N extends number>(size: N): AsyncIter<Tuple<T, N>>;
  windows(size: number): AsyncIter<T[]> {
    return this[WRAP](windows(takeCounting(this, "windows", "size", size, 1), size));
  }

  /**
   * Slides a window along, and wraps from the end to the start, as if the items were in a ring.
   *
   * There is one window for each item.
   */
  circularWindows<N extends number>(size: N): AsyncIter<Tuple<T, N>>;
  circularWindows(size: number): AsyncIter<T[]> {
    const ring = wrapAround(takeCounting(this, "circularWindows", "size", size, 1), size - 1);
    return this[WRAP](windows(ring, size));
  }

  /**
   * Cuts into exactly `n` parts whose sizes are as even as possible.
   *
   * Larger parts come first. It reads everything on the first pull.
   */
  divide(n: number): AsyncIter<T[]> {
    return this[WRAP](divide(takeCounting(this, "divide", "n", n, 1), n));
  }

  /**
   * Cuts into the groups that lie between separators.
   *
   * The separators are dropped. There is always one more group than separators, so some may be empty.
   */
  splitOn(isSeparator: (item: T) => Awaitable<Truthy>): AsyncIter<T[]> {
    return this[WRAP](
      splitOn(takeCalling(this, "splitOn", "isSeparator", isSeparator), isSeparator),
    );
  }

  /** Groups neighbours that share a key. */
  chunkBy<K>(key: (item: T) => Awaitable<K>): AsyncIter<[key: K, items: T[]]> {
    return this[WRAP](chunkBy(takeCalling(this, "chunkBy", "key", key), key));
  }

  /** Turns each run of equal neighbours into a count and the item. */
  dedupWithCount(): AsyncIter<[count: number, item: T]> {
    return this[WRAP](dedupWithCount(this[TAKE_ASYNC]("dedupWithCount"), equal));
  }

  /**
   * Turns each run of neighbours that your test says are the same into a count and its first item.
   *
   * Each item is compared with the first of its run.
   */
  dedupByWithCount(
    same: (kept: T, item: T) => Awaitable<boolean>,
  ): AsyncIter<[count: number, item: T]> {
    const isSame = sameBy("dedupByWithCount", same);
    return this[WRAP](dedupWithCount(this[TAKE_ASYNC]("dedupByWithCount"), isSame));
  }

  /**
   * Joins neighbours into one item wherever your function can merge them.
   *
   * `null` keeps two items apart, as `undefined` does.
   */
  coalesce(merge: (previous: T, item: T) => Awaitable<Maybe<T>>): AsyncIter<T> {
    const source = takeCalling(this, "coalesce", "merge", merge, 2);
    return this[WRAP](
      runs<T, T>(source, itself, async (run, item) => (await merge(run, item)) ?? END),
    );
  }

  /**
   * Builds each new item with your function, which takes as many items as it needs.
   *
   * `f` is lent the iterator each time, until its promise settles, and can also peek. Return `null`
   * or `undefined` to end.
   */
  batching<U>(f: (items: AsyncPeekable<T>) => U): AsyncIter<NonNullable<Awaited<U>>>;
  batching<U>(f: (items: AsyncPeekable<T>) => Awaitable<Maybe<U>>): AsyncIter<U> {
    const batches = batching<T, U>(takeCalling(this, "batching", "f", f), (rest) => {
      const owner = this[WRAP](rest);
      return () => f(owner[WRAP](rest).peekable());
    });
    return this[WRAP](batches);
  }
}
