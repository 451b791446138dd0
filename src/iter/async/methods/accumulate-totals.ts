import { mean, median } from "../../consumers/arithmetic.ts";
import type { AsyncIter } from "../async-iter.ts";
import { closeAfter } from "../closing.ts";
import { advance, total } from "../consumers/fold.ts";
import { gather } from "../consumers/gather.ts";
import { TAKE_ASYNC } from "../source.ts";
import { AsyncTakeable } from "./taking.ts";

export abstract class AsyncTotalsMethods<T> extends AsyncTakeable<T> {
  /** Counts the items by reading all of them. */
  count(): Promise<number> {
    return closeAfter(this[TAKE_ASYNC]("count"), (source) => advance(source, Infinity));
  }

  /**
   * Adds up numbers or bigints.
   *
   * With no items it cannot know which of the two you meant, so the answer is the number 0.
   */
  sum(this: AsyncIter<number>): Promise<number>;
  sum(this: AsyncIter<bigint>): Promise<bigint | 0>;
  sum(): Promise<number | bigint> {
    return closeAfter(this[TAKE_ASYNC]("sum"), (source) => total("sum", source));
  }

  /**
   * Multiplies numbers or bigints together.
   *
   * With no items it cannot know which of the two you meant, so the answer is the number 1.
   */
  product(this: AsyncIter<number>): Promise<number>;
  product(this: AsyncIter<bigint>): Promise<bigint | 1>;
  product(): Promise<number | bigint> {
    return closeAfter(this[TAKE_ASYNC]("product"), (source) => total("product", source));
  }

  /**
   * Gives the average of the numbers.
   *
   * With no items the answer is `undefined`.
   */
  mean(this: AsyncIter<number>): Promise<number | undefined> {
    return gather(this[TAKE_ASYNC]("mean"), mean());
  }

  /**
   * Gives the number that would be in the middle if the numbers were sorted.
   *
   * For an even count it is the mean of the middle two. NaN throws a TypeError.
   */
  median(this: AsyncIter<number>): Promise<number | undefined> {
    return gather(this[TAKE_ASYNC]("median"), median());
  }
}
