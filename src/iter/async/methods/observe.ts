import { WRAP } from "../../core/symbols.ts";
import { map } from "../adapters/map.ts";
import type { AsyncIter } from "../async-iter.ts";
import { AsyncTakeable, takeCalling } from "./taking.ts";

export abstract class AsyncObserveMethods<T> extends AsyncTakeable<T> {
  /** Calls a function with each item as it passes, and leaves the item unchanged. */
  inspect(f: (item: T) => unknown): AsyncIter<T> {
    const watch = async (item: T): Promise<T> => {
      await f(item);
      return item;
    };
    return this[WRAP](map<T, T>(takeCalling(this, "inspect", "f", f), watch));
  }
}
