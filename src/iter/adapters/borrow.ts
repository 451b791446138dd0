import { type Bounds, CLONE, type End, isEnd, Source } from "../core/source.ts";
import type { Peek } from "./peek.ts";

/** Reads a source that an `Iter` still owns, and so never closes it. */
export class Borrow<T> extends Source<T> {
  /** Both are asked afresh each time: `peekingTakeWhile` may put a look-ahead on the lender. */
  constructor(
    private lent: () => Source<T>,
    readonly lookAhead: () => Peek<T>,
  ) {
    super();
  }

  pull(): T | End {
    return this.lent().pull();
  }

  override pullBack(): T | End {
    return this.lent().pullBack();
  }

  override abilities(): number {
    return this.lent().abilities() & ~CLONE;
  }

  override bounds(): Bounds {
    return this.lent().bounds();
  }

  override advance(n: number): number {
    return this.lent().advance(n);
  }

  override advanceBack(n: number): number {
    return this.lent().advanceBack(n);
  }
}

/** Borrows too, and leaves the first item that fails in the lender's look-ahead. */
export class PeekingTakeWhile<T> extends Source<T> {
  constructor(
    private lent: Peek<T>,
    private predicate: (item: T) => boolean,
  ) {
    super();
  }

  pull(): T | End {
    // Unlike `nextIf`, this uses up an end that it meets, so a source that resumes can go on.
    return isEnd(this.lent.peek()) ? this.lent.pull() : this.lent.pullIf(this.predicate);
  }

  override bounds(): Bounds {
    return [0, this.lent.bounds()[1]];
  }
}
