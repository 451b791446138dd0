import { mean, median, sum, total } from "../consumers/arithmetic.ts";
import { gather } from "../consumers/gather.ts";
import { closeAfter } from "../core/closing.ts";
import { TAKE } from "../core/symbols.ts";
import type { Iter } from "../iter.ts";
import { Takeable } from "./taking.ts";

export abstract class TotalsMethods<T> extends Takeable<T> {
  /** Counts the items by reading all of them. */
  count(): number {
    return closeAfter(this[TAKE]("count"), (source) => source.advance(Infinity));
  }

  /**
   * Adds up numbers or bigints.
   *
   * With no items it cannot know which of the two you meant, so the answer is the number 0.
   */
  sum(this: Iter<number>): number;
  sum(this: Iter<bigint>): bigint | 0;
  sum(): number | bigint {
    return closeAfter(this[TAKE]("sum"), sum);
  }

  /**
   * Multiplies numbers or bigints together.
   *
   * With no items it cannot know which of the two you meant, so the answer is the number 1.
   */
  product(this: Iter<number>): number;
  product(this: Iter<bigint>): bigint | 1;
  product(): number | bigint {
    return closeAfter(this[TAKE]("product"), (source) => total("product", source));
  }

  /**
   * Gives the average of the numbers.
   *
   * With no items the answer is `undefined`.
   */
  mean(this: Iter<number>): number | undefined {
    return gather(this[TAKE]("mean"), mean());
  }

  /**
   * Gives the number that would be in the middle if the numbers were sorted.
   *
   * For an even count it is the mean of the middle two. NaN throws a TypeError.
   */
  median(this: Iter<number>): number | undefined {
    return gather(this[TAKE]("median"), median());
  }
}
