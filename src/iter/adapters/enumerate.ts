import { backNeedsSize, OneToOne } from "../core/adapter.ts";
import { END, type End, isEnd, lengthOf } from "../core/source.ts";

export class Enumerate<T> extends OneToOne<T, [number, T]> {
  private index = 0;

  pull(): [number, T] | End {
    const item = this.source.pull();
    return isEnd(item) ? END : [this.index++, item];
  }

  override pullBack(): [number, T] | End {
    const item = this.source.pullBack();
    return isEnd(item) ? END : [this.index + lengthOf(this.source), item];
  }

  override abilities(): number {
    return backNeedsSize(this.source.abilities());
  }

  override advance(n: number): number {
    const passed = this.source.advance(n);
    this.index += passed;
    return passed;
  }
}
