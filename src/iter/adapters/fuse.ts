import { OneToOne } from "../core/adapter.ts";
import { type Bounds, END, type End, isEnd } from "../core/source.ts";

export class Fuse<T> extends OneToOne<T> {
  private ended = false;

  private watch(item: T | End): T | End {
    if (isEnd(item)) this.ended = true;
    return item;
  }

  pull(): T | End {
    return this.ended ? END : this.watch(this.source.pull());
  }

  override pullBack(): T | End {
    return this.ended ? END : this.watch(this.source.pullBack());
  }

  override bounds(): Bounds {
    return this.ended ? [0, 0] : this.source.bounds();
  }
}
