import { Adapter } from "../core/adapter.ts";
import { deepCopy } from "../core/copy.ts";
import { END, type End, isEnd, type Source } from "../core/source.ts";
import type { Maybe, Ref } from "../types/items.ts";

/** Also serves `mapWhile`, which is a scan with no state. */
export class Scan<T, S, U> extends Adapter<T, U> {
  constructor(
    source: Source<T>,
    private state: Ref<S>,
    private f: (state: Ref<S>, item: T) => Maybe<U>,
  ) {
    super(source);
  }

  pull(): U | End {
    const item = this.source.pull();
    const { f } = this;
    return isEnd(item) ? END : (f(this.state, item) ?? END);
  }

  override clone(): this {
    const copy = super.clone();
    copy.state = deepCopy(this.state);
    return copy;
  }
}
