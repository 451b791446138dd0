import { Adapter, backNeedsSize, mapBounds } from "../core/adapter.ts";
import {
  type Bounds,
  type End,
  lengthOf,
  pullNth,
  pullNthBack,
  type Source,
} from "../core/source.ts";

export class StepBy<T> extends Adapter<T> {
  /** How many items to pass over before the next one kept: none at first. */
  private gap = 0;

  constructor(
    source: Source<T>,
    private step: number,
  ) {
    super(source);
  }

  private kept(count: number): number {
    return Math.max(0, Math.ceil((count - this.gap) / this.step));
  }

  pull(): T | End {
    const gap = this.gap;
    this.gap = this.step - 1;
    return pullNth(this.source, gap);
  }

  override pullBack(): T | End {
    const afterLastKept = (lengthOf(this.source) + this.step - 1 - this.gap) % this.step;
    return pullNthBack(this.source, afterLastKept);
  }

  override abilities(): number {
    return backNeedsSize(this.source.abilities());
  }

  override bounds(): Bounds {
    return mapBounds(this.source, (count) => this.kept(count));
  }

  override advance(n: number): number {
    if (n === 0) return 0;
    const passed = this.kept(this.source.advance(this.gap + 1 + (n - 1) * this.step));
    this.gap = this.step - 1;
    return passed;
  }
}
