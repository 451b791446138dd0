import { Joiner } from "../core/adapter.ts";
import { type End, isEnd, type Source } from "../core/source.ts";
import { Fuse } from "./fuse.ts";

export class Interleave<T> extends Joiner<T, T, T> {
  private leftsTurn = false;

  constructor(left: Source<T>, right: Source<T>) {
    super(new Fuse(left), new Fuse(right));
  }

  pull(): T | End {
    this.leftsTurn = !this.leftsTurn;
    const item = (this.leftsTurn ? this.left : this.right).pull();
    return isEnd(item) ? (this.leftsTurn ? this.right : this.left).pull() : item;
  }
}
