import { type Bounds, CLONE, Source } from "../core/source.ts";
import { Indexed } from "./indexed.ts";

export class Range extends Indexed<number> {
  protected at(index: number): number {
    return index;
  }
}

export class EndlessRange extends Source<number> {
  constructor(private upcoming: number) {
    super();
  }

  pull(): number {
    const item = this.upcoming;
    this.advance(1);
    return item;
  }

  override abilities(): number {
    return CLONE;
  }

  override bounds(): Bounds {
    return [Infinity, Infinity];
  }

  override advance(n: number): number {
    if (n - 1 > Number.MAX_SAFE_INTEGER - this.upcoming) {
      throw new RangeError("rangeFrom: counted past the largest safe integer. End it with take().");
    }
    this.upcoming += n;
    return n;
  }
}
