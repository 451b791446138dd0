import { OneToOne } from "../core/adapter.ts";
import { END, type End, isEnd, type Source } from "../core/source.ts";

/** Callbacks are never called as methods: a browser would refuse `map(btoa)` for its `this`. */
export class Mapped<T, U> extends OneToOne<T, U> {
  constructor(
    source: Source<T>,
    private f: (item: T) => U,
  ) {
    super(source);
  }

  pull(): U | End {
    const item = this.source.pull();
    const { f } = this;
    return isEnd(item) ? END : f(item);
  }

  override pullBack(): U | End {
    const item = this.source.pullBack();
    const { f } = this;
    return isEnd(item) ? END : f(item);
  }
}
