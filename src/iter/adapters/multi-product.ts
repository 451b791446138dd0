import { closeAll } from "../core/closing.ts";
import { failsForGood } from "../core/failure.ts";
import { END, type End, isEnd, Source } from "../core/source.ts";
import { toSource } from "../sources/to-source.ts";
import type { IntoIterator } from "../types/items.ts";
import { Replay } from "./replay.ts";

/** Turns like an odometer: the last wheel fastest. */
export class MultiProduct<T> extends Source<T[]> {
  private wheels: Replay<T>[] = [];
  private reading: T[] | End | undefined;
  private start = failsForGood(() => this.openWheels());

  constructor(private outer: Source<IntoIterator<T>>) {
    super();
  }

  private openWheels(): T[] | End {
    for (let inner = this.outer.pull(); !isEnd(inner); inner = this.outer.pull()) {
      this.wheels.push(new Replay(toSource("multiCartesianProduct", "each item", inner)));
    }
    const reading: T[] = [];
    for (const wheel of this.wheels) {
      const item = wheel.pull();
      if (isEnd(item)) return END;
      reading.push(item);
    }
    return reading;
  }

  private turn(reading: T[]): T[] | End {
    for (let index = reading.length - 1; index >= 0; index--) {
      const wheel = this.wheels[index] as Replay<T>;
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
    if (isEnd(this.reading)) return END;
    this.reading = this.reading ? this.turn(this.reading) : this.start();
    return isEnd(this.reading) ? END : this.reading.slice();
  }

  override close(): void {
    closeAll([...this.wheels, this.outer]);
  }
}
