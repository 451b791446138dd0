import { Joiner } from "../core/adapter.ts";
import { type Bounds, END, type End, isEnd, type Source } from "../core/source.ts";
import { Replay } from "./replay.ts";

export class CartesianProduct<L, R> extends Joiner<L, R, [L, R]> {
  declare protected right: Replay<R>;
  private started = false;
  private current: L | End = END;

  constructor(left: Source<L>, right: Source<R>) {
    super(left, new Replay(right));
  }

  pull(): [L, R] | End {
    let right = this.right.pull();
    const lapEnded = isEnd(right);
    if (lapEnded) {
      this.right.restart();
      right = this.right.pull();
    }
    if (isEnd(right)) return END;
    if (lapEnded || !this.started) this.current = this.left.pull();
    this.started = true;
    return isEnd(this.current) ? END : [this.current, right];
  }

  override bounds(): Bounds {
    if (this.started && isEnd(this.current)) return [0, 0];
    const [rows, lap, rest] = [this.left.bounds(), this.right.lapBounds(), this.right.bounds()];
    // `|| 0` because no rows of an endless lap make no pairs, not NaN.
    const total = (side: 0 | 1): number =>
      (rows[side] * lap[side] || 0) + (this.started ? rest[side] : 0);
    return [total(0), total(1)];
  }
}
