import type { Sink } from "../core/sink.ts";
import { type Bounds, END, type End, EVERY_ABILITY, isEnd, Source } from "../core/source.ts";

/** A source that can reach any of its items directly, so skipping and counting are O(1). */
export abstract class Indexed<T> extends Source<T> {
  constructor(
    public front: number,
    public back: number,
  ) {
    super();
  }

  protected abstract at(index: number): T;

  protected end(): number {
    return this.back;
  }

  private remaining(): number {
    return Math.max(0, this.end() - this.front);
  }

  pull(): T | End {
    return this.front < this.end() ? this.at(this.front++) : END;
  }

  override pullBack(): T | End {
    return this.advanceBack(1) === 1 ? this.at(this.back) : END;
  }

  override abilities(): number {
    return EVERY_ABILITY;
  }

  override bounds(): Bounds {
    return [this.remaining(), this.remaining()];
  }

  override advance(n: number): number {
    const passed = Math.min(n, this.remaining());
    this.front += passed;
    return passed;
  }

  override advanceBack(n: number): number {
    const passed = Math.min(n, this.remaining());
    if (passed > 0) this.back = this.end() - passed;
    return passed;
  }
}

export class ArraySource<T> extends Indexed<T> {
  constructor(readonly items: ArrayLike<T>) {
    // Until the back end is used, it follows the array's length as that changes.
    super(0, -1);
  }

  protected at(index: number): T {
    return this.items[index] as T;
  }

  protected override end(): number {
    return this.back < 0 ? this.items.length : Math.min(this.back, this.items.length);
  }

  override pull(): T | End {
    const { items, front } = this;
    if (front >= items.length || front === this.back) return END;
    this.front = front + 1;
    return items[front] as T;
  }

  /** The same loop as any source's, but this one meets only arrays, so the engine inlines `pull`. */
  override feed(sink: Sink): void {
    for (let item = this.pull(); !isEnd(item); item = this.pull()) if (!sink.accept(item)) return;
  }
}
