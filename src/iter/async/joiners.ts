import { checkNotString } from "../adapters/flatten.ts";
import { rejectClosed } from "../core/misuse.ts";
import { END, isEnd } from "../core/source.ts";
import { closeBoth } from "./closing.ts";
import type { AsyncSource } from "./source.ts";
import { toAsyncSource } from "./to-async-source.ts";

export function chain<L, R>(left: AsyncSource<L>, right: AsyncSource<R>): AsyncSource<L | R> {
  let leftEnded = false;
  return {
    async pull() {
      const item = leftEnded ? END : await left.pull();
      if (!isEnd(item)) return item;
      leftEnded = true;
      return right.pull();
    },
    close: () => closeBoth(left, right),
  };
}

/** The sides are asked in turn, so the right loses no item when the left has ended. */
export function zip<L, R>(left: AsyncSource<L>, right: AsyncSource<R>): AsyncSource<[L, R]> {
  return {
    async pull() {
      const first = await left.pull();
      if (isEnd(first)) return END;
      const second = await right.pull();
      return isEnd(second) ? END : [first, second];
    },
    close: () => closeBoth(left, right),
  };
}

export function flatten<T>(method: string, outer: AsyncSource<unknown>): AsyncSource<T> {
  let inner: AsyncSource<T> | undefined;
  let outerEnded = false;
  let closed = false;
  return {
    async pull() {
      while (!outerEnded) {
        if (inner) {
          // A sequence that arrives after closing is still ours to close.
          const item = closed ? END : await inner.pull();
          if (!isEnd(item)) return item;
          await inner.close();
          inner = undefined;
        }
        const sequence = closed ? rejectClosed() : await outer.pull();
        checkNotString(method, sequence);
        if (isEnd(sequence)) outerEnded = true;
        else inner = toAsyncSource(method, "each inner sequence", sequence);
      }
      return END;
    },
    close() {
      closed = true;
      return closeBoth(inner, outer);
    },
  };
}
