import { checkWhole } from "../../core/arguments.ts";
import { WRAP } from "../../core/symbols.ts";
import type { AbortSignal } from "../abort-signal.ts";
import type { AsyncIter } from "../async-iter.ts";
import { checkDelay, checkSignal, checkTask } from "../pace/arguments.ts";
import { Pool } from "../pace/pool.ts";
import { Throttle } from "../pace/throttle.ts";
import { Timeout } from "../pace/timeout.ts";
import { WithSignal } from "../pace/with-signal.ts";
import { TAKE_ASYNC } from "../source.ts";
import { AsyncTakeable } from "./taking.ts";

export abstract class AsyncPaceMethods<T> extends AsyncTakeable<T> {
  /**
   * Runs up to `limit` calls at once, and gives their results in the order of the items.
   *
   * While one call is slow the others go on, up to 16 times `limit` items ahead. The first failure,
   * or stopping early, aborts the `signal` of each call that is still running.
   *
   * @param limit The largest number of calls of `f` that may run at the same time.
   * @param f Gets each item, and a signal that aborts if the result is no longer needed. Return the
   *   new item, or a promise of it.
   */
  mapConcurrent<U>(limit: number, f: (item: T, signal: AbortSignal) => U): AsyncIter<Awaited<U>> {
    checkWhole("mapConcurrent", "limit", limit, 1);
    checkTask("mapConcurrent", f);
    const source = this[TAKE_ASYNC]("mapConcurrent");
    return this[WRAP](new Pool<T, Awaited<U>>(source, limit, f, "in order"));
  }

  /**
   * Runs up to `limit` calls at once, and gives each result as soon as it is ready.
   *
   * It reads at most `limit` items ahead. The first failure, or stopping early, aborts the `signal`
   * of each call that is still running.
   *
   * @param limit The largest number of calls of `f` that may run at the same time.
   * @param f Gets each item, and a signal that aborts if the result is no longer needed. Return the
   *   new item, or a promise of it.
   */
  mapUnordered<U>(limit: number, f: (item: T, signal: AbortSignal) => U): AsyncIter<Awaited<U>> {
    checkWhole("mapUnordered", "limit", limit, 1);
    checkTask("mapUnordered", f);
    const source = this[TAKE_ASYNC]("mapUnordered");
    return this[WRAP](new Pool<T, Awaited<U>>(source, limit, f, "as finished"));
  }

  /**
   * Leaves at least `ms` milliseconds between items, and drops none.
   *
   * The first item and the end come with no delay. To limit the rate of calls, put it before them.
   *
   * @param ms The shortest time between two items, in milliseconds.
   */
  throttle(ms: number): AsyncIter<T> {
    checkDelay("throttle", ms);
    return this[WRAP](new Throttle(this[TAKE_ASYNC]("throttle"), ms));
  }

  /**
   * Fails with a `TimeoutError` if the wait for an item takes longer than `ms` milliseconds.
   *
   * Only the wait counts, and it starts again for each item. For a deadline on the whole chain, use
   * `withSignal(AbortSignal.timeout(ms))`.
   *
   * @param ms The longest time to wait for each item, in milliseconds.
   */
  timeout(ms: number): AsyncIter<T> {
    checkDelay("timeout", ms);
    return this[WRAP](new Timeout(this[TAKE_ASYNC]("timeout"), ms));
  }

  /**
   * Stops the chain as soon as an `AbortSignal` aborts, and fails with the signal's reason.
   *
   * That closes the source, and aborts the concurrent calls that are running before or after it in
   * the chain.
   *
   * @param signal The signal to watch, such as `controller.signal` or `AbortSignal.timeout(5000)`.
   */
  withSignal(signal: AbortSignal): AsyncIter<T> {
    checkSignal("withSignal", signal);
    return this[WRAP](new WithSignal(this[TAKE_ASYNC]("withSignal"), signal));
  }
}
