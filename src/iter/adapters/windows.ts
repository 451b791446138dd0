import { Adapter, mapBounds } from "../core/adapter.ts";
import { BACK, type Bounds, END, type End, isEnd, type Source } from "../core/source.ts";

export class Windows<T> extends Adapter<T, T[]> {
  /** The items that the next window shares with the last one. */
  private items: T[] = [];

  constructor(
    source: Source<T>,
    private size: number,
  ) {
    super(source);
  }

  pull(): T[] | End {
    const window = this.items;
    const shared = window.length;
    while (window.length < this.size) {
      const item = this.source.pull();
      if (isEnd(item)) {
        // An unfinished first window is dropped: a source that resumes starts a new one.
        window.length = shared;
        return END;
      }
      window.push(item);
    }
    this.items = window.slice(1);
    return window;
  }

  override abilities(): number {
    return this.source.abilities() & ~BACK;
  }

  override bounds(): Bounds {
    const missing = this.size - 1 - this.items.length;
    return mapBounds(this.source, (count) => Math.max(0, count - missing));
  }

  override clone(): this {
    const copy = super.clone();
    copy.items = this.items.slice();
    return copy;
  }
}
