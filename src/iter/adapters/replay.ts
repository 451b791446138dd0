import { Adapter } from "../core/adapter.ts";
import { type Bounds, type End, isEnd, REPLAYS, type Source } from "../core/source.ts";
import { ArraySource } from "../sources/indexed.ts";

/** Goes over a source in laps: by cloning it where that is safe, else by remembering its items. */
export class Replay<T> extends Adapter<T> {
  private lap: Source<T> | undefined;
  /** The items of the first lap so far. Unused when the source can be cloned instead. */
  private items: T[] | undefined;

  constructor(source: Source<T>) {
    super(source);
    if (!(source.abilities() & REPLAYS)) this.items = [];
  }

  pull(): T | End {
    if (this.lap || !this.items) return (this.lap ??= this.source.clone()).pull();
    const item = this.source.pull();
    if (!isEnd(item)) this.items.push(item);
    return item;
  }

  restart(): void {
    this.lap = this.items && new ArraySource(this.items);
  }

  /** The size of a whole lap. */
  lapBounds(): Bounds {
    const recorded = this.items?.length ?? 0;
    const [low, high] = this.items && this.lap ? [0, 0] : this.source.bounds();
    return [low + recorded, high + recorded];
  }

  override bounds(): Bounds {
    return (this.lap ?? this.source).bounds();
  }

  override clone(): this {
    const copy = super.clone();
    copy.items = this.items?.slice();
    return copy;
  }
}
