import { OneToOne } from "../core/adapter.ts";
import { BACK, END, type End, isEnd, type Source } from "../core/source.ts";
import type { Position } from "../types/items.ts";
import { Fuse } from "./fuse.ts";
import { Peek } from "./peek.ts";

export class WithPosition<T> extends OneToOne<T, [Position, T]> {
  declare protected source: Peek<T>;
  private started = false;

  constructor(source: Source<T>) {
    super(new Peek(new Fuse(source)));
  }

  pull(): [Position, T] | End {
    const item = this.source.pull();
    if (isEnd(item)) return END;
    const first = !this.started;
    this.started = true;
    const last = isEnd(this.source.peek());
    return [last ? (first ? "only" : "last") : first ? "first" : "middle", item];
  }

  override abilities(): number {
    return this.source.abilities() & ~BACK;
  }
}
