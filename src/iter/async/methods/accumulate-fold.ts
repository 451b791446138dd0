import { checkFinished } from "../../core/callbacks.ts";
import { type Err, ok, type Result } from "../../core/result.ts";
import { END, type End, isEnd } from "../../core/source.ts";
import { WRAP } from "../../core/symbols.ts";
import type { FoldStep } from "../../types/items.ts";
import { fuse } from "../adapters/adapt.ts";
import { map, results } from "../adapters/map.ts";
import type { AsyncIter } from "../async-iter.ts";
import { closeAfter } from "../closing.ts";
import { fold, foldWhile, reduce, treeReduce, tryFold } from "../consumers/fold.ts";
import { TAKE_ASYNC } from "../source.ts";
import type { Awaitable } from "../types.ts";
import { AsyncTakeable, takeCalling } from "./taking.ts";

export abstract class AsyncFoldMethods<T> extends AsyncTakeable<T> {
  /** Combines the items into one value, beginning with a starting value. */
  fold<U>(init: U, f: (acc: U, item: T) => Awaitable<U>): Promise<U> {
    return closeAfter(takeCalling(this, "fold", "f", f, 2), (source) =>
      fold<T, U>(source, init, f),
    );
  }

  /** Combines the items into one value, starting from the first item. */
  reduce(f: (acc: T, item: T) => Awaitable<T>): Promise<T | undefined> {
    return closeAfter(takeCalling(this, "reduce", "f", f, 2), (source) => reduce(source, f));
  }

  /**
   * Combines neighbours in pairs, then the results in pairs, until one is left.
   *
   * It holds one partial result for each doubling of the count.
   */
  treeReduce(f: (left: T, right: T) => Awaitable<T>): Promise<T | undefined> {
    return closeAfter(takeCalling(this, "treeReduce", "f", f, 2), (source) =>
      treeReduce(source, f),
    );
  }

  /** Folds the items into one value with a step that can fail, stopping at the first error. */
  tryFold<U, E = never>(
    init: U,
    f: (acc: U, item: T) => Awaitable<Result<U, E>>,
  ): Promise<Result<U, E>> {
    return closeAfter(takeCalling(this, "tryFold", "f", f, 2), (source) =>
      tryFold("tryFold", source, init, f),
    );
  }

  /** Reduces the items to one value with a step that can fail, stopping at the first error. */
  tryReduce<E = never>(
    f: (acc: T, item: T) => Awaitable<Result<T, E>>,
  ): Promise<Result<T | undefined, E>> {
    return closeAfter(takeCalling(this, "tryReduce", "f", f, 2), async (source) => {
      const first = await source.pull();
      return isEnd(first) ? ok() : tryFold<T, T, E>("tryReduce", source, first, f);
    });
  }

  /**
   * Folds the items into one value, until a step says that it is done.
   *
   * In the result, `done` tells whether a step stopped it.
   */
  foldWhile<U>(init: U, f: (acc: U, item: T) => Awaitable<FoldStep<U>>): Promise<FoldStep<U>> {
    return closeAfter(takeCalling(this, "foldWhile", "f", f, 2), (source) =>
      foldWhile(source, init, f),
    );
  }

  /** Folds the values of `Result` items into one, stopping at the first error. */
  foldOk<R, U = never, E = never>(
    this: AsyncIter<Result<U, E>>,
    init: R,
    f: (acc: R, value: U) => Awaitable<R>,
  ): Promise<Result<R, E>> {
    return closeAfter(results("foldOk", takeCalling(this, "foldOk", "f", f, 2)), async (source) =>
      tryFold<Result<U, E>, R, E>("foldOk", source, await init, async (acc, item) =>
        item.ok ? ok(await f(acc, item.value)) : item,
      ),
    );
  }

  /**
   * Runs a chain on the values of `Result` items, or gives the first error.
   *
   * `f` gets an iterator that ends at the first error, and must finish with it before its
   * promise settles.
   */
  processResults<R, U = never, E = never>(
    this: AsyncIter<Result<U, E>>,
    f: (values: AsyncIter<Awaited<U>>) => R,
  ): Promise<Result<Awaited<R>, E>> {
    return closeAfter(
      results("processResults", takeCalling(this, "processResults", "f", f)),
      async (source) => {
        let failure: Err<E> | undefined;
        const valueOf = async (item: Result<U, E>): Promise<Awaited<U> | End> => {
          if (item.ok) return await item.value;
          failure = item;
          return END;
        };
        const values = this[WRAP](fuse(map<Result<U, E>, Awaited<U>>(source, valueOf)));
        const result = checkFinished("processResults", await f(values), TAKE_ASYNC);
        return failure ?? ok(result);
      },
    );
  }
}
