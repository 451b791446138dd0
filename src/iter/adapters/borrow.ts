import { Forwarding } from "../core/adapter.ts";
import { type Bounds, CLONE, type End, isEnd, Source } from "../core/source.ts";
import type { Peek } from "./peek.ts";

/** Reads a source that an `Iter` still owns, and so never closes it. */
export class Borrow<T> extends Forwarding<T> {
  /** Both are asked afresh each time: `peekingTakeWhile` may put a look-ahead on the lender. */
  constructor(
    lent: () => Source<T>,
    readonly lookAhead: () => Peek<T>,
  ) {
    super(lent);
  }

  override abilities(): number {
    return this.target().abilities() & ~CLONE;
  }
}

/** Borrows too, and leaves the first item that fails in the lender's look-ahead. */
export class PeekingTakeWhile<T> extends Source<T> {
  constructor(
    private source: Peek<T>,
    private f: (item: T) => boolean,
  ) {
    super();
  }

  pull(): T | End {
    // Unlike `nextIf`, this uses up an end that it meets, so a source that resumes can go on.
    return isEnd(this.source.peek()) ? this.source.pull() : this.source.pullIf(this.f);
  }

  override bounds(): Bounds {
    return [0, this.source.bounds()[1]];
  }
}
