import { Adapter, backNeedsSize, mapBounds } from "../core/adapter.ts";
import type { Sink } from "../core/sink.ts";
import { type Bounds, END, type End, lengthOf, type Source } from "../core/source.ts";

export class Skip<T> extends Adapter<T> {
  constructor(
    source: Source<T>,
    private pending: number,
  ) {
    super(source);
  }

  /** Does the skipping if it is still to do, and says whether the source outlasted it. */
  start(): boolean {
    const pending = this.pending;
    if (pending === 0) return true;
    this.pending = 0;
    return this.source.advance(pending) === pending;
  }

  pull(): T | End {
    return this.start() ? this.source.pull() : END;
  }

  override feed(sink: Sink): void {
    if (this.start()) this.source.feed(sink);
  }

  override pullBack(): T | End {
    return lengthOf(this) > 0 ? this.source.pullBack() : END;
  }

  override abilities(): number {
    return backNeedsSize(this.source.abilities());
  }

  override bounds(): Bounds {
    return mapBounds(this.source, (count) => Math.max(0, count - this.pending));
  }

  override advance(n: number): number {
    return n > 0 && this.start() ? this.source.advance(n) : 0;
  }
}
