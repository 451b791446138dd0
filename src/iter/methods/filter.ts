import { PeekingTakeWhile } from "../adapters/borrow.ts";
import { Fuse } from "../adapters/fuse.ts";
import { membership } from "../adapters/lookup.ts";
import { Occurrence } from "../adapters/occurrence.ts";
import { dedup } from "../adapters/runs.ts";
import { sample } from "../adapters/sample.ts";
import { Skip } from "../adapters/skip.ts";
import { SkipLast } from "../adapters/skip-last.ts";
import { SkipWhile } from "../adapters/skip-while.ts";
import { Stage } from "../adapters/stage.ts";
import { StepBy } from "../adapters/step-by.ts";
import { tail } from "../adapters/tail.ts";
import { Take } from "../adapters/take.ts";
import { TakeWhile } from "../adapters/take-while.ts";
import { checkWhole } from "../core/arguments.ts";
import { checkDeciding, passes, sameBy, settledKey } from "../core/callbacks.ts";
import { equal } from "../core/equality.ts";
import { itself, type Key } from "../core/key.ts";
import type { Result } from "../core/result.ts";
import type { Source } from "../core/source.ts";
import { BORROW, TAKE, WRAP } from "../core/symbols.ts";
import type { Iter } from "../iter.ts";
import type {
  AllAbilities,
  BackIfSized,
  Cloneable,
  DoubleEnded,
  ExactSize,
} from "../types/abilities.ts";
import type { IntoIterator, Truthy } from "../types/items.ts";
import {
  results,
  Takeable,
  takeAsking,
  takeComparing,
  takeCounting,
  takeDrawing,
  takeWith,
} from "./taking.ts";

function byMembership<T>(
  it: Takeable<T>,
  method: string,
  other: IntoIterator<T>,
  key: Key<T> = itself,
): Source<T> {
  checkDeciding(method, "key", key);
  return membership(
    ...takeWith(it, method, other),
    settledKey(method, key),
    method === "intersection",
  );
}

export abstract class FilterMethods<T, A extends AllAbilities> extends Takeable<T> {
  /**
   * Keeps the items that pass a test.
   *
   * @param predicate Gets each item. Return true to keep it.
   */
  filter<U extends T>(predicate: (item: T) => item is U): Iter<U, Exclude<A, ExactSize>>;
  filter(predicate: (item: T) => Truthy): Iter<T, Exclude<A, ExactSize>>;
  filter(predicate: (item: T) => Truthy): Iter<T, Exclude<A, ExactSize>> {
    return this[WRAP](new Stage(takeAsking(this, "filter", "predicate", predicate), predicate));
  }

  /**
   * Keeps the first item, then every `step`th one after it.
   *
   * @param step The distance from one kept item to the next. 1 keeps every item, and 2 keeps every
   *   second one.
   */
  stepBy(step: number): Iter<T, BackIfSized<A>> {
    return this[WRAP](new StepBy(takeCounting(this, "stepBy", "step", step, 1), step));
  }

  /**
   * Drops the first `n` items.
   *
   * @param n How many items to drop. If there are fewer, all are dropped.
   */
  skip(n: number): Iter<T, BackIfSized<A>> {
    return this[WRAP](new Skip(takeCounting(this, "skip", "n", n), n));
  }

  /**
   * Drops items until one fails a test, then keeps the rest.
   *
   * @param predicate Gets each item, until it first returns false. Return true to drop the item.
   */
  skipWhile(predicate: (item: T) => Truthy): Iter<T, A & Cloneable> {
    return this[WRAP](
      new SkipWhile(takeAsking(this, "skipWhile", "predicate", predicate), predicate),
    );
  }

  /**
   * Keeps the first `n` items.
   *
   * @param n How many items to keep. If there are fewer, all are kept.
   */
  take(n: number): Iter<T, BackIfSized<A>> {
    return this[WRAP](new Take(takeCounting(this, "take", "n", n), n));
  }

  /**
   * Keeps items until one fails a test, then stops.
   *
   * The item that fails has been pulled, and is dropped.
   *
   * @param predicate Gets each item. Return true to keep it and continue, or false to stop.
   */
  takeWhile<U extends T>(predicate: (item: T) => item is U): Iter<U, A & Cloneable>;
  takeWhile(predicate: (item: T) => Truthy): Iter<T, A & Cloneable>;
  takeWhile(predicate: (item: T) => Truthy): Iter<T, A & Cloneable> {
    return this[WRAP](
      new TakeWhile(takeAsking(this, "takeWhile", "predicate", predicate), predicate, false),
    );
  }

  /** Stops for good at the first end, even if the source would resume and give more items. */
  fuse(): Iter<T, A> {
    return this[WRAP](new Fuse(this[TAKE]("fuse")));
  }

  /**
   * Keeps items up to and including the first that fails a test.
   *
   * @param predicate Gets each item. Return true to continue, or false to make this item the last
   *   one.
   */
  takeWhileInclusive(predicate: (item: T) => Truthy): Iter<T, A & Cloneable> {
    return this[WRAP](
      new TakeWhile(
        takeAsking(this, "takeWhileInclusive", "predicate", predicate),
        predicate,
        true,
      ),
    );
  }

  /**
   * Takes items while they pass a test, and leaves the first one that fails in place.
   *
   * It borrows this iterator, which stays open and usable afterwards.
   *
   * @param predicate Gets each item. Return true to take it, or false to stop and leave it in the
   *   iterator.
   */
  peekingTakeWhile<U extends T>(predicate: (item: T) => item is U): Iter<U>;
  peekingTakeWhile(predicate: (item: T) => Truthy): Iter<T>;
  peekingTakeWhile(predicate: (item: T) => Truthy): Iter<T> {
    checkDeciding("peekingTakeWhile", "predicate", predicate);
    return this[WRAP](new PeekingTakeWhile(this[BORROW]("peekingTakeWhile"), predicate));
  }

  /**
   * Keeps the last `n` items.
   *
   * It reads to the end on the first pull, holding `n` items at most.
   *
   * @param n How many items to keep. If there are fewer, all are kept.
   */
  tail(n: number): Iter<T, AllAbilities> {
    return this[WRAP](tail(takeCounting(this, "tail", "n", n), n));
  }

  /**
   * Drops the last `n` items.
   *
   * It stays `n` items behind its source, and holds only those.
   *
   * @param n How many items to drop. If there are fewer, all are dropped.
   */
  skipLast(n: number): Iter<T, Exclude<A, DoubleEnded>> {
    return this[WRAP](new SkipLast(takeCounting(this, "skipLast", "n", n), n));
  }

  /**
   * Picks `n` items at random, none of them twice.
   *
   * It reads to the end on the first pull, holding `n` items at most. They come in a random order.
   *
   * @param n How many items to pick. If there are fewer, all are picked.
   * @param random Returns a number from 0 up to, but not including, 1. Pass your own for results
   *   that you can repeat. Default: `Math.random`.
   */
  sample(n: number, random?: () => number): Iter<T, AllAbilities> {
    checkWhole("sample", "n", n);
    return this[WRAP](sample("sample", takeDrawing(this, "sample", random), n, random));
  }

  /** Collapses each run of equal neighbours, so that only one item of the run stays. */
  dedup(): Iter<T, A & Cloneable> {
    return this[WRAP](dedup(this[TAKE]("dedup"), equal));
  }

  /**
   * Collapses each run of neighbours that your test says are the same.
   *
   * Each item is compared with the first of its run, which is the one kept.
   *
   * @param same Gets the first item of the current run, and the next item. Return true to drop that
   *   next item.
   */
  dedupBy(same: (kept: T, item: T) => boolean): Iter<T, A & Cloneable> {
    return this[WRAP](dedup(takeComparing(this, "dedupBy", "same", same), sameBy("dedupBy", same)));
  }

  /**
   * Collapses each run of neighbours that share a key, and keeps its first item.
   *
   * @param key Gets an item. Return the value to compare with the value of its neighbour.
   */
  dedupByKey(key: (item: T) => unknown): Iter<T, A & Cloneable> {
    const keyOf = settledKey("dedupByKey", key);
    return this[WRAP](
      dedup(takeAsking(this, "dedupByKey", "key", key), (kept, item) =>
        equal(keyOf(kept), keyOf(item)),
      ),
    );
  }

  /** Drops every item that has been seen before. */
  unique(): Iter<T, Exclude<A, ExactSize>> {
    return this[WRAP](new Occurrence(this[TAKE]("unique"), itself, 1));
  }

  /**
   * Keeps the first item for each key.
   *
   * @param key Gets each item. Return the value that says which items are the same, such as an id.
   */
  uniqueBy(key: (item: T) => unknown): Iter<T, Exclude<A, ExactSize>> {
    return this[WRAP](
      new Occurrence(takeAsking(this, "uniqueBy", "key", key), settledKey("uniqueBy", key), 1),
    );
  }

  /** Yields each repeated item once, when it appears for the second time. */
  duplicates(): Iter<T, Exclude<A, ExactSize>> {
    return this[WRAP](new Occurrence(this[TAKE]("duplicates"), itself, 2));
  }

  /**
   * Yields the second item for each key that repeats.
   *
   * @param key Gets each item. Return the value that says which items are the same, such as an id.
   */
  duplicatesBy(key: (item: T) => unknown): Iter<T, Exclude<A, ExactSize>> {
    return this[WRAP](
      new Occurrence(
        takeAsking(this, "duplicatesBy", "key", key),
        settledKey("duplicatesBy", key),
        2,
      ),
    );
  }

  /**
   * Keeps the items that are not in another sequence.
   *
   * Order and repeats are kept. `other` is read on the first pull, and only its keys are held.
   *
   * @param other The iterable with the items to leave out.
   * @param key Gets each item of both sides. Return the value to compare. Default: the items
   *   themselves are compared.
   */
  difference(other: IntoIterator<T>): Iter<T, Exclude<A, ExactSize>>;
  difference<U>(
    other: IntoIterator<U>,
    key: (item: T | U) => unknown,
  ): Iter<T, Exclude<A, ExactSize>>;
  difference(other: IntoIterator<T>, key?: Key<T>): Iter<T, Exclude<A, ExactSize>> {
    return this[WRAP](byMembership(this, "difference", other, key));
  }

  /**
   * Keeps the items that are in another sequence too.
   *
   * Order and repeats are kept. `other` is read on the first pull, and only its keys are held.
   *
   * @param other The iterable with the items to keep.
   * @param key Gets each item of both sides. Return the value to compare. Default: the items
   *   themselves are compared.
   */
  intersection(other: IntoIterator<T>): Iter<T, Exclude<A, ExactSize>>;
  intersection<U>(
    other: IntoIterator<U>,
    key: (item: T | U) => unknown,
  ): Iter<T, Exclude<A, ExactSize>>;
  intersection(other: IntoIterator<T>, key?: Key<T>): Iter<T, Exclude<A, ExactSize>> {
    return this[WRAP](byMembership(this, "intersection", other, key));
  }

  /**
   * Drops the successful `Result` items whose value fails a test, and keeps every error.
   *
   * @param predicate Gets the value of each success. Return true to keep it.
   */
  filterOk<U = never, E = never>(
    this: Iter<Result<U, E>>,
    predicate: (value: U) => Truthy,
  ): Iter<T, Exclude<A, ExactSize>> {
    const source = results("filterOk", takeAsking(this, "filterOk", "predicate", predicate));
    const keeps = (item: Result<U, E>): boolean =>
      !item.ok || passes("filterOk", predicate(item.value), item.value);
    return this[WRAP](new Stage<Result<U, E>, T>(source, keeps));
  }
}
