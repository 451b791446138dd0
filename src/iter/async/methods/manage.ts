import { isObject, tagOf } from "../../core/built-ins.ts";
import { checkFunction } from "../../core/callbacks.ts";
import { RESERVE, WRAP } from "../../core/symbols.ts";
import { Loan } from "../adapters/borrow.ts";
import { piped } from "../adapters/piped.ts";
import { tee } from "../adapters/tee.ts";
import type { AsyncIter } from "../async-iter.ts";
import { closeQuietly } from "../closing.ts";
import { LEND_ASYNC, TAKE_ASYNC } from "../source.ts";
import { toAsyncSource } from "../to-async-source.ts";
import type { AsyncPiped } from "../types.ts";
import { AsyncTakeable } from "./taking.ts";

/** Whether `for await` could step through it, and `for…of` could not. */
function isAsyncIterator(value: unknown): boolean {
  if (!isObject(value) || !("next" in value) || typeof value.next !== "function") return false;
  return Symbol.asyncIterator in value || !(Symbol.iterator in value);
}

/**
 * Moves the items to a new iterator of the same kind. If a generator read the old one, closing that
 * would end the generator's loop as though the items had run out.
 */
function handOver<I extends AsyncTakeable<unknown>>(it: I): I {
  const moved = it[WRAP](it[TAKE_ASYNC]("pipe"));
  return ("peek" in it ? moved.peekable() : moved) as AsyncTakeable<unknown> as I;
}

export abstract class AsyncManageMethods<T> extends AsyncTakeable<T> {
  /**
   * Lends the iterator to a chain, so that you can continue to use it afterwards.
   *
   * When that chain ends, this iterator stays open. Loans that run at the same time share the items
   * out between them.
   */
  byRef(): AsyncIter<T> {
    return this[WRAP](new Loan(this[LEND_ASYNC]("byRef")));
  }

  /**
   * Splits any iterator into two that each see every item.
   *
   * Items wait in memory until both sides have passed them. The source closes when both have.
   * The sides may be read at the same time.
   */
  tee(): [AsyncIter<T>, AsyncIter<T>] {
    const [first, second] = tee(this[TAKE_ASYNC]("tee"));
    return [this[WRAP](first), this[WRAP](second)];
  }

  /**
   * Passes the iterator to a function of your own, without leaving the chain.
   *
   * An async iterator that `f` returns, as an async generator function does, comes back as an
   * `AsyncIter`, and closing that closes this one too. Any other result comes back as it is.
   */
  pipe<R>(f: (it: this) => R): AsyncPiped<R>;
  pipe(f: (it: this) => unknown): unknown {
    checkFunction("pipe", "f", f);
    const source = this[LEND_ASYNC]("pipe");
    let result: unknown;
    try {
      result = f(tagOf(f) === "[object AsyncGeneratorFunction]" ? handOver(this) : this);
    } catch (error) {
      void closeQuietly(source);
      throw error;
    }
    // An async function throws by rejecting. Other thenables are left alone, as `then` may start them.
    if (tagOf(result) === "[object Promise]") {
      return (result as Promise<unknown>).catch(async (error: unknown) => {
        await closeQuietly(source);
        throw error;
      });
    }
    if (!isAsyncIterator(result)) return result;
    const main = toAsyncSource("pipe", "the result of f", result);
    // A generator does not touch its argument until the first pull. Nobody else may, meanwhile.
    return this[WRAP](piped(main, source, this[RESERVE]("pipe")));
  }
}
