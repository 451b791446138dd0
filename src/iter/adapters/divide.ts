import { Adapter } from "../core/adapter.ts";
import {
  type Bounds,
  CLONE,
  END,
  type End,
  lengthOf,
  pullMany,
  SIZED,
  type Source,
  toArray,
} from "../core/source.ts";
import { Deferred } from "../sources/deferred.ts";

/** A source that knows its length is read one part at a time. Any other is read whole to learn it. */
export class Divide<T> extends Adapter<T, T[]> {
  private able: number;

  constructor(
    source: Source<T>,
    private remaining: number,
  ) {
    super(source.abilities() & SIZED ? source : new Deferred(source, toArray));
    this.able = SIZED | (source.abilities() & CLONE);
  }

  pull(): T[] | End {
    if (this.remaining === 0) return END;
    return pullMany(this.source, Math.ceil(lengthOf(this.source) / this.remaining--));
  }

  override abilities(): number {
    return this.able;
  }

  override bounds(): Bounds {
    return [this.remaining, this.remaining];
  }
}
