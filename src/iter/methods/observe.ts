import { mapped } from "../adapters/stage.ts";
import { WRAP } from "../core/symbols.ts";
import type { Iter } from "../iter.ts";
import type { AllAbilities } from "../types/abilities.ts";
import { Takeable, takeCalling } from "./taking.ts";

export abstract class ObserveMethods<T, A extends AllAbilities> extends Takeable<T> {
  /**
   * Calls a function with each item as it passes, and leaves the item unchanged.
   *
   * @param f Gets each item, for example to log it. What it returns is ignored.
   */
  inspect(f: (item: T) => unknown): Iter<T, A> {
    const watch = (item: T): T => {
      f(item);
      return item;
    };
    return this[WRAP](mapped(takeCalling(this, "inspect", f), watch));
  }
}
