import { Adapter } from "../core/adapter.ts";
import { type Bounds, END, type End, isEnd, type Source } from "../core/source.ts";

export class TakeWhile<T> extends Adapter<T> {
  private stopped = false;

  constructor(
    source: Source<T>,
    private predicate: (item: T) => boolean,
    private inclusive: boolean,
  ) {
    super(source);
  }

  pull(): T | End {
    if (this.stopped) return END;
    const item = this.source.pull();
    const { predicate } = this;
    if (isEnd(item) || predicate(item)) return item;
    this.stopped = true;
    return this.inclusive ? item : END;
  }

  override bounds(): Bounds {
    return this.stopped ? [0, 0] : super.bounds();
  }
}
