import { Adapter, mapBounds } from "../core/adapter.ts";
import { type Bounds, END, type End, isEnd, type Source } from "../core/source.ts";
import { Fuse } from "./fuse.ts";

export class Intersperse<T, S> extends Adapter<T, T | S> {
  private started = false;
  /** Pulled to learn that a separator is due, and yielded after it. */
  private held: T | End = END;

  constructor(
    source: Source<T>,
    private separator: () => S,
  ) {
    super(new Fuse(source));
  }

  pull(): T | S | End {
    const { held, separator } = this;
    if (!isEnd(held)) {
      this.held = END;
      return held;
    }
    const item = this.source.pull();
    if (!this.started || isEnd(item)) {
      this.started = true;
      return item;
    }
    this.held = item;
    return separator();
  }

  override bounds(): Bounds {
    const extra = (isEnd(this.held) ? 0 : 1) - (this.started ? 0 : 1);
    return mapBounds(this.source, (count) => Math.max(0, 2 * count + extra));
  }
}
