import { type Bounds, CLONE, END, type End, isEnd, Source } from "../core/source.ts";
import type { Maybe } from "../types/items.ts";
import { Indexed } from "./indexed.ts";

export class Repeated<T> extends Indexed<T> {
  constructor(
    private item: T,
    count: number,
  ) {
    super(0, count);
  }

  protected at(): T {
    return this.item;
  }
}

export class Endless<T> extends Source<T> {
  constructor(
    private make: () => T,
    private able: number,
  ) {
    super();
  }

  pull(): T {
    const { make } = this;
    return make();
  }

  override pullBack(): T {
    return this.pull();
  }

  override abilities(): number {
    return this.able;
  }

  override bounds(): Bounds {
    return [Infinity, Infinity];
  }
}

export class FromFn<T> extends Source<T> {
  constructor(private make: () => Maybe<T>) {
    super();
  }

  pull(): T | End {
    const { make } = this;
    return make() ?? END;
  }
}

export class Successors<T> extends Source<T> {
  constructor(
    private upcoming: T | End,
    private step: (previous: T) => Maybe<T>,
  ) {
    super();
  }

  pull(): T | End {
    const { upcoming: item, step } = this;
    if (!isEnd(item)) this.upcoming = step(item) ?? END;
    return item;
  }

  override abilities(): number {
    return CLONE;
  }

  override bounds(): Bounds {
    return isEnd(this.upcoming) ? [0, 0] : [1, Infinity];
  }
}
