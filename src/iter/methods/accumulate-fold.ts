import { Fuse } from "../adapters/fuse.ts";
import { Rev } from "../adapters/rev.ts";
import { Stage } from "../adapters/stage.ts";
import { fold, foldWhile, reduce, treeReduce, tryFold } from "../consumers/fold.ts";
import { checkFinished } from "../core/callbacks.ts";
import { closeAfter } from "../core/closing.ts";
import { type Err, ok, type Result } from "../core/result.ts";
import { BACK, END, type End, isEnd } from "../core/source.ts";
import { WRAP } from "../core/symbols.ts";
import type { Iter } from "../iter.ts";
import type { AllAbilities, DoubleEnded, ExactSize } from "../types/abilities.ts";
import type { FoldStep } from "../types/items.ts";
import type { Needs } from "./needs.ts";
import { results, Takeable, takeAsking, takeCalling } from "./taking.ts";

export abstract class FoldMethods<T, A extends AllAbilities> extends Takeable<T> {
  /**
   * Combines the items into one value, beginning with a starting value.
   *
   * @param init The starting value. The first call of `f` gets it as the value so far.
   * @param f Gets the value so far and the next item. Return the new value so far.
   */
  fold<U>(init: U, f: (acc: U, item: T) => U): U {
    return closeAfter(takeCalling(this, "fold", f, 2), (source) => fold(source, init, f));
  }

  /**
   * Combines the items into one value, last item first.
   *
   * @param init The starting value. The first call of `f` gets it as the value so far.
   * @param f Gets the value so far and the next item, going backwards. Return the new value so far.
   */
  rfold<U>(this: Needs<T, DoubleEnded>, init: U, f: (acc: U, item: T) => U): U {
    return closeAfter(takeCalling(this, "rfold", f, 2, BACK), (source) =>
      fold(new Rev(source), init, f),
    );
  }

  /**
   * Combines the items into one value, starting from the first item.
   *
   * It takes no starting value: for that, use `fold`.
   *
   * @param f Gets the value so far and the next item. Return the new value so far.
   */
  reduce(f: (acc: T, item: T) => T): T | undefined {
    return closeAfter(takeCalling(this, "reduce", f, 2), (source) => reduce(source, f));
  }

  /**
   * Combines neighbours in pairs, then the results in pairs, until one is left.
   *
   * It holds one partial result for each doubling of the count.
   *
   * @param f Gets two neighbours, which are items or earlier results. Return the two combined.
   */
  treeReduce(f: (left: T, right: T) => T): T | undefined {
    return closeAfter(takeCalling(this, "treeReduce", f, 2), (source) => treeReduce(source, f));
  }

  /**
   * Folds the items into one value with a step that can fail, stopping at the first error.
   *
   * @param init The starting value. The first call of `f` gets it as the value so far.
   * @param f Gets the value so far and the next item. Return `ok(newValue)` to continue, or
   *   `err(error)` to stop.
   */
  tryFold<U, E = never>(init: U, f: (acc: U, item: T) => Result<U, E>): Result<U, E> {
    return closeAfter(takeCalling(this, "tryFold", f, 2), (source) =>
      tryFold("tryFold", source, init, f),
    );
  }

  /**
   * Folds the items into one value, last item first, with a step that can fail.
   *
   * @param init The starting value. The first call of `f` gets it as the value so far.
   * @param f Gets the value so far and the next item. Return `ok(newValue)` to continue, or
   *   `err(error)` to stop.
   */
  tryRfold<U, E = never>(
    this: Needs<T, DoubleEnded>,
    init: U,
    f: (acc: U, item: T) => Result<U, E>,
  ): Result<U, E> {
    return closeAfter(takeCalling(this, "tryRfold", f, 2, BACK), (source) =>
      tryFold("tryRfold", new Rev(source), init, f),
    );
  }

  /**
   * Reduces the items to one value with a step that can fail, stopping at the first error.
   *
   * @param f Gets the value so far and the next item. Return `ok(newValue)` to continue, or
   *   `err(error)` to stop.
   */
  tryReduce<E = never>(f: (acc: T, item: T) => Result<T, E>): Result<T | undefined, E> {
    return closeAfter(takeCalling(this, "tryReduce", f, 2), (source) => {
      const first = source.pull();
      return isEnd(first) ? ok() : tryFold("tryReduce", source, first, f);
    });
  }

  /**
   * Folds the items into one value, until a step says that it is done.
   *
   * In the result, `done` tells whether a step stopped it.
   *
   * @param init The starting value. The first call of `f` gets it as the value so far.
   * @param f Gets the value so far and the next item. Return `{ value, done }`, with `done: true`
   *   to stop.
   */
  foldWhile<U>(init: U, f: (acc: U, item: T) => FoldStep<U>): FoldStep<U> {
    return closeAfter(takeCalling(this, "foldWhile", f, 2), (source) => foldWhile(source, init, f));
  }

  /**
   * Folds the values of `Result` items into one, stopping at the first error.
   *
   * @param init The starting value. The first call of `f` gets it as the value so far.
   * @param f Gets the value so far and the value of the next success. Return the new value so far.
   */
  foldOk<R, U = never, E = never>(
    this: Iter<Result<U, E>>,
    init: R,
    f: (acc: R, value: U) => R,
  ): Result<R, E> {
    return closeAfter(results("foldOk", takeCalling(this, "foldOk", f, 2)), (source) =>
      tryFold("foldOk", source, init, (acc, item) => (item.ok ? ok(f(acc, item.value)) : item)),
    );
  }

  /**
   * Runs a chain on the values of `Result` items, or gives the first error.
   *
   * `f` gets an iterator that ends at the first error, and must finish with it before it returns.
   *
   * @param f Gets an iterator over the values of the successes. Read it, and return your result.
   */
  processResults<R, U = never, E = never>(
    this: Iter<Result<U, E>>,
    f: (values: Iter<U, Exclude<A, ExactSize>>) => R,
  ): Result<R, E> {
    return closeAfter(
      results("processResults", takeAsking(this, "processResults", "f", f)),
      (source) => {
        let failure: Err<E> | undefined;
        const valueOf = (item: Result<U, E>): U | End => {
          if (item.ok) return item.value;
          failure = item;
          return END;
        };
        // A filter that keeps everything, because an error makes the length unknown.
        const values = new Fuse(new Stage(source, Boolean, valueOf));
        const result = checkFinished("processResults", f(this[WRAP](values)));
        return failure ?? ok(result);
      },
    );
  }
}
