import { OneToOne } from "../core/adapter.ts";
import { END, type End, isEnd, type Source } from "../core/source.ts";

export class Mapped<T, U> extends OneToOne<T, U> {
  constructor(
    source: Source<T>,
    private f: (item: T) => U,
  ) {
    super(source);
  }

  pull(): U | End {
    const item = this.source.pull();
    return isEnd(item) ? END : this.f(item);
  }

  override pullBack(): U | End {
    const item = this.source.pullBack();
    return isEnd(item) ? END : this.f(item);
  }
}
