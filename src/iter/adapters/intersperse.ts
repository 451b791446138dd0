import { Adapter, mapBounds } from "../core/adapter.ts";
import { type Bounds, END, type End, isEnd, type Source } from "../core/source.ts";
import { Fuse } from "./fuse.ts";
import { Peek } from "./peek.ts";

export class Intersperse<T, S> extends Adapter<T, T | S> {
  declare protected source: Peek<T>;
  /** Whether a separator comes next, provided that an item follows it. */
  private pending = false;

  constructor(
    source: Source<T>,
    private f: () => S,
  ) {
    super(new Peek(new Fuse(source)));
  }

  pull(): T | S | End {
    const { f } = this;
    if (isEnd(this.source.peek())) return END;
    this.pending = !this.pending;
    return this.pending ? this.source.pull() : f();
  }

  override bounds(): Bounds {
    return mapBounds(this.source, (count) => Math.max(0, 2 * count - (this.pending ? 0 : 1)));
  }
}
