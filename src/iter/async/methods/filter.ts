import { checkWhole } from "../../core/arguments.ts";
import { checkFunction } from "../../core/callbacks.ts";
import { equal } from "../../core/equality.ts";
import { itself } from "../../core/key.ts";
import type { Result } from "../../core/result.ts";
import { WRAP } from "../../core/symbols.ts";
import type { Truthy } from "../../types/items.ts";
import { fuse } from "../adapters/adapt.ts";
import { Loan } from "../adapters/borrow.ts";
import { sample, tail } from "../adapters/deferred.ts";
import { membership } from "../adapters/lookup.ts";
import { filter, results } from "../adapters/map.ts";
import { dedup, dedupByKey } from "../adapters/runs.ts";
import { passOver, skipWhile, take, takeWhile } from "../adapters/slice.ts";
import { occurrence, skipLast } from "../adapters/slot.ts";
import type { AsyncIter } from "../async-iter.ts";
import { randomSource, sameBy, type Step } from "../callbacks.ts";
import { type AsyncSource, LEND_ASYNC, TAKE_ASYNC, TAKE_BOTH } from "../source.ts";
import type { AsyncItemOf, Awaitable, IntoAsyncIterator } from "../types.ts";
import { AsyncTakeable, takeCalling, takeCounting } from "./taking.ts";

function byMembership<T>(
  it: AsyncTakeable<T>,
  method: string,
  other: IntoAsyncIterator<T>,
  key: Step<T, unknown> = itself,
): AsyncSource<T> {
  checkFunction(method, "key", key);
  const [source, others] = it[TAKE_BOTH](method, other);
  return membership(source, others as AsyncSource<T>, key, method === "intersection");
}

export abstract class AsyncFilterMethods<T> extends AsyncTakeable<T> {
  /** Keeps the items that pass a test. */
  filter<U extends T>(predicate: (item: T) => item is U): AsyncIter<U>;
  filter(predicate: (item: T) => Awaitable<Truthy>): AsyncIter<T>;
  filter(predicate: (item: T) => Awaitable<Truthy>): AsyncIter<T> {
    return this[WRAP](filter(takeCalling(this, "filter", "predicate", predicate), predicate));
  }

  /** Keeps the first item, then every `step`th one after it. */
  stepBy(step: number): AsyncIter<T> {
    return this[WRAP](passOver(takeCounting(this, "stepBy", "step", step, 1), 0, step - 1));
  }

  /** Drops the first `n` items. */
  skip(n: number): AsyncIter<T> {
    return this[WRAP](passOver(takeCounting(this, "skip", "n", n), n, 0));
  }

  /** Drops items until one fails a test, then keeps the rest. */
  skipWhile(predicate: (item: T) => Awaitable<Truthy>): AsyncIter<T> {
    return this[WRAP](skipWhile(takeCalling(this, "skipWhile", "predicate", predicate), predicate));
  }

  /** Keeps the first `n` items. */
  take(n: number): AsyncIter<T> {
    return this[WRAP](take(takeCounting(this, "take", "n", n), n));
  }

  /**
   * Keeps items until one fails a test, then stops.
   *
   * The item that fails has been pulled, and is dropped.
   */
  takeWhile<U extends T>(predicate: (item: T) => item is U): AsyncIter<U>;
  takeWhile(predicate: (item: T) => Awaitable<Truthy>): AsyncIter<T>;
  takeWhile(predicate: (item: T) => Awaitable<Truthy>): AsyncIter<T> {
    return this[WRAP](
      takeWhile(takeCalling(this, "takeWhile", "predicate", predicate), predicate, false),
    );
  }

  /** Stops for good at the first end, even if the source would resume and give more items. */
  fuse(): AsyncIter<T> {
    return this[WRAP](fuse(this[TAKE_ASYNC]("fuse")));
  }

  /** Keeps items up to and including the first that fails a test. */
  takeWhileInclusive(predicate: (item: T) => Awaitable<Truthy>): AsyncIter<T> {
    return this[WRAP](
      takeWhile(takeCalling(this, "takeWhileInclusive", "predicate", predicate), predicate, true),
    );
  }

  /**
   * Takes items while they pass a test, and leaves the first one that fails in place.
   *
   * It borrows this iterator, which stays open and usable afterwards.
   */
  peekingTakeWhile<U extends T>(predicate: (item: T) => item is U): AsyncIter<U>;
  peekingTakeWhile(predicate: (item: T) => Awaitable<Truthy>): AsyncIter<T>;
  peekingTakeWhile(predicate: (item: T) => Awaitable<Truthy>): AsyncIter<T> {
    checkFunction("peekingTakeWhile", "predicate", predicate);
    return this[WRAP](new Loan(this[LEND_ASYNC]("peekingTakeWhile"), predicate));
  }

  /**
   * Keeps the last `n` items.
   *
   * It reads to the end on the first pull, holding `n` items at most.
   */
  tail(n: number): AsyncIter<T> {
    return this[WRAP](tail(takeCounting(this, "tail", "n", n), n));
  }

  /**
   * Drops the last `n` items.
   *
   * It stays `n` items behind its source, and holds only those.
   */
  skipLast(n: number): AsyncIter<T> {
    return this[WRAP](skipLast(takeCounting(this, "skipLast", "n", n), n));
  }

  /**
   * Picks `n` items at random, none of them twice.
   *
   * It reads to the end on the first pull, holding `n` items at most. They come in a random order.
   */
  sample(n: number, random?: () => number): AsyncIter<T> {
    checkWhole("sample", "n", n);
    const draw = randomSource("sample", random);
    return this[WRAP](sample("sample", this[TAKE_ASYNC]("sample"), n, draw));
  }

  /** Collapses each run of equal neighbours, so that only one item of the run stays. */
  dedup(): AsyncIter<T> {
    return this[WRAP](dedup(this[TAKE_ASYNC]("dedup"), equal));
  }

  /**
   * Collapses each run of neighbours that your test says are the same.
   *
   * Each item is compared with the first of its run, which is the one kept.
   */
  dedupBy(same: (kept: T, item: T) => Awaitable<boolean>): AsyncIter<T> {
    const isSame = sameBy("dedupBy", same);
    return this[WRAP](dedup(this[TAKE_ASYNC]("dedupBy"), isSame));
  }

  /**
   * Collapses each run of neighbours that share a key, and keeps its first item.
   *
   * `key` is called once for each item.
   */
  dedupByKey(key: (item: T) => unknown): AsyncIter<T> {
    return this[WRAP](dedupByKey(takeCalling(this, "dedupByKey", "key", key), key));
  }

  /** Drops every item that has been seen before. */
  unique(): AsyncIter<T> {
    return this[WRAP](occurrence(this[TAKE_ASYNC]("unique"), itself, 1));
  }

  /** Keeps the first item for each key. */
  uniqueBy(key: (item: T) => unknown): AsyncIter<T> {
    return this[WRAP](occurrence(takeCalling(this, "uniqueBy", "key", key), key, 1));
  }

  /** Yields each repeated item once, when it appears for the second time. */
  duplicates(): AsyncIter<T> {
    return this[WRAP](occurrence(this[TAKE_ASYNC]("duplicates"), itself, 2));
  }

  /** Yields the second item for each key that repeats. */
  duplicatesBy(key: (item: T) => unknown): AsyncIter<T> {
    return this[WRAP](occurrence(takeCalling(this, "duplicatesBy", "key", key), key, 2));
  }

  /**
   * Keeps the items that are not in another sequence.
   *
   * Order and repeats are kept. `other` is read on the first pull, and only its keys are held.
   */
  difference(other: IntoAsyncIterator<T>): AsyncIter<T>;
  difference<S extends IntoAsyncIterator>(
    other: S,
    key: (item: T | AsyncItemOf<S>) => unknown,
  ): AsyncIter<T>;
  difference(other: IntoAsyncIterator<T>, key?: Step<T, unknown>): AsyncIter<T> {
    return this[WRAP](byMembership(this, "difference", other, key));
  }

  /**
   * Keeps the items that are in another sequence too.
   *
   * Order and repeats are kept. `other` is read on the first pull, and only its keys are held.
   */
  intersection(other: IntoAsyncIterator<T>): AsyncIter<T>;
  intersection<S extends IntoAsyncIterator>(
    other: S,
    key: (item: T | AsyncItemOf<S>) => unknown,
  ): AsyncIter<T>;
  intersection(other: IntoAsyncIterator<T>, key?: Step<T, unknown>): AsyncIter<T> {
    return this[WRAP](byMembership(this, "intersection", other, key));
  }

  /** Drops the successful `Result` items whose value fails a test, and keeps every error. */
  filterOk<U = never, E = never>(
    this: AsyncIter<Result<U, E>>,
    predicate: (value: U) => Awaitable<Truthy>,
  ): AsyncIter<T> {
    const source = results("filterOk", takeCalling(this, "filterOk", "predicate", predicate));
    const kept = filter(source, (item) => !item.ok || predicate(item.value));
    return this[WRAP](kept as AsyncSource<T>);
  }
}
