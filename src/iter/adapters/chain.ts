import { addBounds, Joiner } from "../core/adapter.ts";
import { type Bounds, END, type End, isEnd, SIZED } from "../core/source.ts";

/** Each end gives up on its first side for good, and then leaves the last word to the other. */
export class Chain<L, R> extends Joiner<L, R, L | R> {
  private leftEnded = false;
  private rightEnded = false;

  pull(): L | R | End {
    if (!this.leftEnded) {
      const item = this.left.pull();
      if (!isEnd(item)) return item;
      this.leftEnded = true;
    }
    return this.rightEnded ? END : this.right.pull();
  }

  override pullBack(): L | R | End {
    if (!this.rightEnded) {
      const item = this.right.pullBack();
      if (!isEnd(item)) return item;
      this.rightEnded = true;
    }
    return this.leftEnded ? END : this.left.pullBack();
  }

  override abilities(): number {
    return this.shared() & ~SIZED;
  }

  override bounds(): Bounds {
    return addBounds(
      this.leftEnded ? [0, 0] : this.left.bounds(),
      this.rightEnded ? [0, 0] : this.right.bounds(),
    );
  }

  override advance(n: number): number {
    const passed = this.leftEnded ? 0 : this.left.advance(n);
    if (passed === n) return n;
    this.leftEnded = true;
    return this.rightEnded ? passed : passed + this.right.advance(n - passed);
  }
}
