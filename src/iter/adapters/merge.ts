import { Joiner } from "../core/adapter.ts";
import { type End, isEnd, type Source } from "../core/source.ts";
import { Fuse } from "./fuse.ts";
import { Peek } from "./peek.ts";

export class Merge<T> extends Joiner<T, T, T> {
  declare protected left: Peek<T>;
  declare protected right: Peek<T>;

  constructor(
    left: Source<T>,
    right: Source<T>,
    private leftFirst: (left: T, right: T) => boolean,
  ) {
    super(new Peek(new Fuse(left)), new Peek(new Fuse(right)));
  }

  pull(): T | End {
    const left = this.left.peek();
    const right = this.right.peek();
    const fromLeft = isEnd(right) || (!isEnd(left) && this.leftFirst(left, right));
    return (fromLeft ? this.left : this.right).pull();
  }
}
