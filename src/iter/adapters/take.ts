import { Adapter, backNeedsSize, mapBounds } from "../core/adapter.ts";
import { Sink } from "../core/sink.ts";
import { type Bounds, END, type End, lengthOf, pullNthBack, type Source } from "../core/source.ts";

export class Take<T> extends Adapter<T> {
  constructor(
    source: Source<T>,
    private remaining: number,
  ) {
    super(source);
  }

  pull(): T | End {
    if (this.remaining === 0) return END;
    this.remaining--;
    return this.source.pull();
  }

  override feed(sink: Sink): void {
    if (this.remaining === 0) return;
    const step = (item: T): boolean => {
      this.remaining--;
      return sink.accept(item) && this.remaining > 0;
    };
    this.source.feed(new Sink("while", step));
  }

  override pullBack(): T | End {
    if (this.remaining === 0) return END;
    return pullNthBack(this.source, Math.max(0, lengthOf(this.source) - this.remaining--));
  }

  override abilities(): number {
    return backNeedsSize(this.source.abilities());
  }

  override bounds(): Bounds {
    return mapBounds(this.source, (count) => Math.min(count, this.remaining));
  }

  override advance(n: number): number {
    const wanted = Math.min(n, this.remaining);
    const passed = this.source.advance(wanted);
    // A pull that meets the end counts against the limit too, as it does in `pull`.
    this.remaining -= Math.min(passed + 1, wanted);
    return passed;
  }
}
