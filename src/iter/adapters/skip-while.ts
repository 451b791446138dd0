import { Adapter } from "../core/adapter.ts";
import { type End, isEnd, type Source } from "../core/source.ts";

export class SkipWhile<T> extends Adapter<T> {
  private skipping = true;

  constructor(
    source: Source<T>,
    private f: (item: T) => boolean,
  ) {
    super(source);
  }

  pull(): T | End {
    const { f } = this;
    for (;;) {
      const item = this.source.pull();
      if (isEnd(item)) return item;
      this.skipping &&= f(item);
      if (!this.skipping) return item;
    }
  }
}
