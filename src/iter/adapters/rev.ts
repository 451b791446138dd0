import { OneToOne } from "../core/adapter.ts";
import type { End } from "../core/source.ts";

export class Rev<T> extends OneToOne<T> {
  pull(): T | End {
    return this.source.pullBack();
  }

  override pullBack(): T | End {
    return this.source.pull();
  }

  override advance(n: number): number {
    return this.source.advanceBack(n);
  }

  override advanceBack(n: number): number {
    return this.source.advance(n);
  }
}
