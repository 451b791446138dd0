import { type Bounds, CLONE, END, type End, SIZED, Source } from "../core/source.ts";

/** Reads a Set or a Map. As in Rust, these know their size and cannot be read backwards. */
export class KeyedSource<T> extends Source<T> {
  private iterator: Iterator<T>;
  private passed = 0;

  constructor(private items: Iterable<T> & { readonly size: number }) {
    super();
    this.iterator = items[Symbol.iterator]();
  }

  pull(): T | End {
    const step = this.iterator.next();
    if (step.done) return END;
    this.passed++;
    return step.value;
  }

  override abilities(): number {
    return SIZED | CLONE;
  }

  override bounds(): Bounds {
    const length = Math.max(0, this.items.size - this.passed);
    return [length, length];
  }

  /** A native iterator cannot be copied, so the clone walks up to the same place. */
  override clone(): this {
    const copy = new KeyedSource(this.items);
    copy.advance(this.passed);
    return copy as this;
  }
}
