import { checkWhole } from "../../core/arguments.ts";
import { ok, type Result } from "../../core/result.ts";
import { isEnd } from "../../core/source.ts";
import type { AbortSignal } from "../abort-signal.ts";
import { closeAfter } from "../closing.ts";
import { forEach, tryFold } from "../consumers/fold.ts";
import { checkTask } from "../pace/arguments.ts";
import { Pool } from "../pace/pool.ts";
import { TAKE_ASYNC } from "../source.ts";
import { follow } from "../stopping.ts";
import type { Awaitable } from "../types.ts";
import { AsyncTakeable, takeCalling } from "./taking.ts";

export abstract class AsyncRunMethods<T> extends AsyncTakeable<T> {
  /** Calls a function on every item, waiting for each call to finish. */
  forEach(f: (item: T) => unknown): Promise<void> {
    return closeAfter(takeCalling(this, "forEach", "f", f), (source) => forEach(source, f));
  }

  /**
   * Calls a function on every item, with up to `limit` calls at once.
   *
   * The first failure aborts the `signal` of each other call, and is reported without waiting for them.
   *
   * @param limit The largest number of calls of `f` that may run at the same time.
   * @param f Gets each item, and a signal that aborts if the work is no longer needed. A promise that
   *   it returns is awaited.
   */
  forEachConcurrent(limit: number, f: (item: T, signal: AbortSignal) => unknown): Promise<void> {
    checkWhole("forEachConcurrent", "limit", limit, 1);
    checkTask("forEachConcurrent", f);
    const source = this[TAKE_ASYNC]("forEachConcurrent");
    return closeAfter(follow(source, new Pool(source, limit, f, "as finished")), async (calls) => {
      while (!isEnd(await calls.pull()));
    });
  }

  /** Calls a function on each item, stopping at the first error. */
  tryForEach<E = never>(
    f: (item: T) => Awaitable<Result<unknown, E>>,
  ): Promise<Result<undefined, E>> {
    const folded = closeAfter(takeCalling(this, "tryForEach", "f", f), (source) =>
      tryFold<T, unknown, E>("tryForEach", source, undefined, (_, item) => f(item)),
    );
    return folded.then((result) => (result.ok ? ok() : result));
  }
}
