import { type Bounds, type End, isEnd } from "../core/source.ts";
import { Replay } from "./replay.ts";

export class Cycle<T> extends Replay<T> {
  override pull(): T | End {
    const item = super.pull();
    if (!isEnd(item)) return item;
    this.restart();
    return super.pull();
  }

  override bounds(): Bounds {
    const [low, high] = this.lapBounds();
    return [low > 0 ? Infinity : 0, high > 0 ? Infinity : 0];
  }
}
