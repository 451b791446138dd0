import { closeAll } from "../core/closing.ts";
import { failsForGood } from "../core/failure.ts";
import { END, type End, isEnd, Source } from "../core/source.ts";
import { toSource } from "../sources/to-source.ts";
import type { IntoIterator } from "../types/items.ts";
import { Replay } from "./replay.ts";

/** An odometer: each opened sequence is a wheel, and the last turns fastest. */
export class MultiProduct<T> extends Source<T[]> {
  private opened: Replay<T>[] = [];
  private current: T[] | End | undefined;
  private start = failsForGood(() => this.open());

  constructor(private source: Source<IntoIterator<T>>) {
    super();
  }

  private open(): T[] | End {
    for (let inner = this.source.pull(); !isEnd(inner); inner = this.source.pull()) {
      this.opened.push(new Replay(toSource("multiCartesianProduct", "each item", inner)));
    }
    const reading: T[] = [];
    for (const wheel of this.opened) {
      const item = wheel.pull();
      if (isEnd(item)) return END;
      reading.push(item);
    }
    return reading;
  }

  private turn(reading: T[]): T[] | End {
    for (let index = reading.length - 1; index >= 0; index--) {
      const wheel = this.opened[index] as Replay<T>;
      const item = wheel.pull();
      if (!isEnd(item)) {
        reading[index] = item;
        return reading;
      }
      wheel.restart();
      const first = wheel.pull();
      if (isEnd(first)) break;
      reading[index] = first;
    }
    return END;
  }

  pull(): T[] | End {
    if (isEnd(this.current)) return END;
    this.current = this.current ? this.turn(this.current) : this.start();
    return isEnd(this.current) ? END : this.current.slice();
  }

  override close(): void {
    closeAll([...this.opened, this.source]);
  }
}
