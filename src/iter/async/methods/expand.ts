import { checkWhole } from "../../core/arguments.ts";
import { WRAP } from "../../core/symbols.ts";
import { AsyncChain } from "../adapters/chain.ts";
import { cycle, intersperse, pad } from "../adapters/expand.ts";
import type { AsyncIter } from "../async-iter.ts";
import { TAKE_ASYNC, TAKE_BOTH } from "../source.ts";
import type { AsyncItemOf, Awaitable, IntoAsyncIterator } from "../types.ts";
import { AsyncTakeable, takeCalling } from "./taking.ts";

export abstract class AsyncExpandMethods<T> extends AsyncTakeable<T> {
  /** Continues with another sequence when this one ends. */
  chain<S extends IntoAsyncIterator>(other: S): AsyncIter<T | AsyncItemOf<S>> {
    return this[WRAP](new AsyncChain<T | AsyncItemOf<S>>(...this[TAKE_BOTH]("chain", other)));
  }

  /**
   * Repeats the items forever, starting over each time they end.
   *
   * The items are remembered the first time through. An empty source stays empty.
   */
  cycle(): AsyncIter<T> {
    return this[WRAP](cycle(this[TAKE_ASYNC]("cycle")));
  }

  /** Puts a separator between neighbouring items. */
  intersperse<S = T>(separator: S): AsyncIter<T | Awaited<S>>;
  intersperse<S>(separator: Awaitable<S>): AsyncIter<T | S> {
    return this[WRAP](intersperse<T, S>(this[TAKE_ASYNC]("intersperse"), () => separator));
  }

  /** Puts a separator between neighbouring items, and calls a function to make each one. */
  intersperseWith<S = T>(make: () => S): AsyncIter<T | Awaited<S>>;
  intersperseWith<S>(make: () => Awaitable<S>): AsyncIter<T | S> {
    return this[WRAP](
      intersperse<T, S>(takeCalling(this, "intersperseWith", "make", make, 0), make),
    );
  }

  /** Adds filler items at the end, to reach a minimum length. */
  padUsing<U = T>(length: number, fill: (index: number) => U): AsyncIter<T | Awaited<U>>;
  padUsing<U>(length: number, fill: (index: number) => Awaitable<U>): AsyncIter<T | U> {
    checkWhole("padUsing", "length", length);
    return this[WRAP](pad<T, U>(takeCalling(this, "padUsing", "fill", fill), length, fill));
  }
}
