import { Adapter, backNeedsSize, mapBounds } from "../core/adapter.ts";
import { type Bounds, END, type End, lengthOf, pullMany, type Source } from "../core/source.ts";
import { Rev } from "./rev.ts";

export class Chunks<T> extends Adapter<T, T[]> {
  /** `min` is the shortest final chunk worth yielding: 1 for `chunks`, `size` for `arrayChunks`. */
  constructor(
    source: Source<T>,
    private size: number,
    private min: number,
  ) {
    super(source);
  }

  pull(): T[] | End {
    const chunk = pullMany(this.source, this.size);
    return chunk.length < this.min ? END : chunk;
  }

  override pullBack(): T[] | End {
    const reversed = new Rev(this.source);
    const leftover = pullMany(reversed, lengthOf(this.source) % this.size);
    const chunk = leftover.length < this.min ? pullMany(reversed, this.size) : leftover;
    return chunk.length < this.min ? END : chunk.reverse();
  }

  override abilities(): number {
    return backNeedsSize(this.source.abilities());
  }

  override bounds(): Bounds {
    return mapBounds(this.source, (count) =>
      Math.floor((count + this.size - this.min) / this.size),
    );
  }
}
