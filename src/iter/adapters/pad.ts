import { Adapter, backNeedsSize, mapBounds } from "../core/adapter.ts";
import { type Bounds, type End, isEnd, lengthOf, type Source } from "../core/source.ts";
import { Fuse } from "./fuse.ts";

export class Pad<T, U> extends Adapter<T, T | U> {
  private front = 0;

  /** Positions from `front` up to `back` are still owed, whether or not the source has them. */
  constructor(
    source: Source<T>,
    private back: number,
    private f: (index: number) => U,
  ) {
    super(new Fuse(source));
  }

  pull(): T | U | End {
    const item = this.source.pull();
    const { f } = this;
    const index = this.front++;
    return isEnd(item) && index < this.back ? f(index) : item;
  }

  override pullBack(): T | U | End {
    const { f } = this;
    const end = this.front + lengthOf(this.source);
    if (end < this.back) return f(--this.back);
    if (end === this.back) this.back--;
    return this.source.pullBack();
  }

  override abilities(): number {
    return backNeedsSize(this.source.abilities());
  }

  override bounds(): Bounds {
    return mapBounds(this.source, (count) => Math.max(count, this.back - this.front));
  }
}
