import { Adapter } from "../core/adapter.ts";
import { type End, isEnd, SIZED, type Source } from "../core/source.ts";

export class Filter<T> extends Adapter<T> {
  constructor(
    source: Source<T>,
    private f: (item: T) => unknown,
  ) {
    super(source);
  }

  pull(): T | End {
    const { f } = this;
    for (;;) {
      const item = this.source.pull();
      if (isEnd(item) || f(item)) return item;
    }
  }

  override pullBack(): T | End {
    const { f } = this;
    for (;;) {
      const item = this.source.pullBack();
      if (isEnd(item) || f(item)) return item;
    }
  }

  override abilities(): number {
    return this.source.abilities() & ~SIZED;
  }
}
