import { backNeedsSize, Joiner } from "../core/adapter.ts";
import { type Bounds, END, type End, isEnd, lengthOf } from "../core/source.ts";

export class Zip<L, R> extends Joiner<L, R, [L, R]> {
  pull(): [L, R] | End {
    const left = this.left.pull();
    if (isEnd(left)) return END;
    const right = this.right.pull();
    return isEnd(right) ? END : [left, right];
  }

  /** Pairs are made from the front, so the longer side's extra items go first. */
  override pullBack(): [L, R] | End {
    const extra = lengthOf(this.left) - lengthOf(this.right);
    (extra > 0 ? this.left : this.right).advanceBack(Math.abs(extra));
    const left = this.left.pullBack();
    const right = this.right.pullBack();
    return isEnd(left) || isEnd(right) ? END : [left, right];
  }

  override abilities(): number {
    return backNeedsSize(this.shared());
  }

  override bounds(): Bounds {
    const [left, right] = [this.left.bounds(), this.right.bounds()];
    return [Math.min(left[0], right[0]), Math.min(left[1], right[1])];
  }
}
