import { Batching } from "../adapters/batching.ts";
import { Chunks } from "../adapters/chunks.ts";
import { Divide } from "../adapters/divide.ts";
import { Fuse } from "../adapters/fuse.ts";
import { chunkBy, dedupWithCount, Runs } from "../adapters/runs.ts";
import { SplitOn } from "../adapters/split-on.ts";
import { mapped } from "../adapters/stage.ts";
import { Windows } from "../adapters/windows.ts";
import { WrapAround } from "../adapters/wrap-around.ts";
import { checkWhole } from "../core/arguments.ts";
import { checkDeciding, sameBy, settledKey } from "../core/callbacks.ts";
import { equal } from "../core/equality.ts";
import { itself } from "../core/key.ts";
import { END } from "../core/source.ts";
import { TAKE, WRAP } from "../core/symbols.ts";
import type { Iter, Peekable } from "../iter.ts";
import type {
  AllAbilities,
  BackIfSized,
  Cloneable,
  DoubleEnded,
  ExactSize,
} from "../types/abilities.ts";
import type { Maybe, Truthy, Tuple } from "../types/items.ts";
import { Takeable, takeAsking, takeCalling, takeComparing, takeCounting } from "./taking.ts";
import { tuples } from "./tuples.ts";

export abstract class GroupMethods<T, A extends AllAbilities> extends Takeable<T> {
  /**
   * Cuts into groups of exactly `size` items, and drops any leftover items.
   *
   * @param size How many items each group has.
   */
  arrayChunks<N extends number>(size: N): Iter<Tuple<T, N>, BackIfSized<A>> {
    return this[WRAP](
      tuples<T, N>(new Chunks(takeCounting(this, "arrayChunks", "size", size, 1), size, size)),
    );
  }

  /**
   * Computes one value from each sliding window.
   *
   * @param size How many neighbouring items each window has.
   * @param f Gets each window, as one array. Return the new item.
   */
  mapWindows<N extends number, U>(
    size: N,
    f: (window: Tuple<T, N>) => U,
  ): Iter<U, Exclude<A, DoubleEnded>> {
    checkWhole("mapWindows", "size", size, 1);
    const windows = new Windows(new Fuse(takeCalling(this, "mapWindows", f)), size);
    return this[WRAP](mapped(tuples<T, N>(windows), f));
  }

  /**
   * Cuts into batches of `size` items. The last batch may be shorter.
   *
   * @param size How many items each batch has, except perhaps the last.
   */
  chunks(size: number): Iter<T[], BackIfSized<A>> {
    return this[WRAP](new Chunks(new Fuse(takeCounting(this, "chunks", "size", size, 1)), size, 1));
  }

  /**
   * Slides a window of `size` neighbouring items along, one item at a time.
   *
   * @param size How many neighbouring items each window has.
   */
  windows<N extends number>(size: N): Iter<Tuple<T, N>, Exclude<A, DoubleEnded>> {
    return this[WRAP](
      tuples<T, N>(new Windows(takeCounting(this, "windows", "size", size, 1), size)),
    );
  }

  /**
   * Slides a window along, and wraps from the end to the start, as if the items were in a ring.
   *
   * There is one window for each item.
   *
   * @param size How many neighbouring items each window has.
   */
  circularWindows<N extends number>(size: N): Iter<Tuple<T, N>, Exclude<A, DoubleEnded>> {
    const ring = new WrapAround(takeCounting(this, "circularWindows", "size", size, 1), size - 1);
    return this[WRAP](tuples<T, N>(new Windows(ring, size)));
  }

  /**
   * Cuts into exactly `n` parts whose sizes are as even as possible.
   *
   * Larger parts come first. Unless the length is known, it reads everything on the first pull.
   *
   * @param n How many parts to make. If there are fewer items, the last parts are empty.
   */
  divide(n: number): Iter<T[], ExactSize | (A & Cloneable)> {
    return this[WRAP](new Divide(takeCounting(this, "divide", "n", n, 1), n));
  }

  /**
   * Cuts into the groups that lie between separators.
   *
   * The separators are dropped. There is always one more group than separators, so some may be
   * empty.
   *
   * @param isSeparator Gets each item. Return true to cut there and drop the item.
   */
  splitOn(isSeparator: (item: T) => Truthy): Iter<T[], A & Cloneable> {
    return this[WRAP](
      new SplitOn(takeAsking(this, "splitOn", "isSeparator", isSeparator), isSeparator),
    );
  }

  /**
   * Groups neighbours that share a key.
   *
   * @param key Gets each item. Return its key. A new group starts whenever the key changes.
   */
  chunkBy<K>(key: (item: T) => K): Iter<[key: K, items: T[]], A & Cloneable> {
    return this[WRAP](chunkBy(takeAsking(this, "chunkBy", "key", key), settledKey("chunkBy", key)));
  }

  /** Turns each run of equal neighbours into a count and the item. */
  dedupWithCount(): Iter<[count: number, item: T], A & Cloneable> {
    return this[WRAP](dedupWithCount(this[TAKE]("dedupWithCount"), equal));
  }

  /**
   * Turns each run of neighbours that your test says are the same into a count and its first item.
   *
   * Each item is compared with the first of its run.
   *
   * @param same Gets the first item of the current run, and the next item. Return true if that item
   *   belongs to the run.
   */
  dedupByWithCount(
    same: (kept: T, item: T) => boolean,
  ): Iter<[count: number, item: T], A & Cloneable> {
    const source = takeComparing(this, "dedupByWithCount", "same", same);
    return this[WRAP](dedupWithCount(source, sameBy("dedupByWithCount", same)));
  }

  /**
   * Joins neighbours into one item wherever your function can merge them.
   *
   * `null` keeps two items apart, as `undefined` does.
   *
   * @param merge Gets the item built so far, and the next item. Return the two merged, or
   *   `undefined` to keep them apart.
   */
  coalesce(merge: (previous: T, item: T) => Maybe<T>): Iter<T, A & Cloneable> {
    checkDeciding("coalesce", "merge", merge, 2);
    return this[WRAP](
      new Runs<T, T>(this[TAKE]("coalesce"), itself, (run, item) => merge(run, item) ?? END),
    );
  }

  /**
   * Builds each new item with your function, which takes as many items as it needs.
   *
   * `f` may use the iterator until it returns, and can also peek. `null` ends it, as `undefined`
   * does.
   *
   * @param f Gets the iterator. Take items from it and return the new item, or return `undefined`
   *   to end.
   */
  batching<U>(f: (items: Peekable<T, A>) => Maybe<U>): Iter<U, A & Cloneable> {
    const source = takeAsking(this, "batching", "f", f);
    return this[WRAP](new Batching(source, (rest) => f(this[WRAP](rest).peekable())));
  }
}
