import { Alongside } from "../adapters/alongside.ts";
import { Borrow } from "../adapters/borrow.ts";
import { tee } from "../adapters/tee.ts";
import { isObject } from "../core/built-ins.ts";
import { checkFunction } from "../core/callbacks.ts";
import { closeQuietly } from "../core/closing.ts";
import { CLONES, lengthOf, SIZED } from "../core/source.ts";
import { BORROW, LEND, RESERVE, TAKE, WRAP } from "../core/symbols.ts";
import type { Iter } from "../iter.ts";
import { toSource } from "../sources/to-source.ts";
import type { AllAbilities, Cloneable, ExactSize } from "../types/abilities.ts";
import type { Needs } from "./needs.ts";
import type { Piped } from "./piped.ts";
import { Takeable } from "./taking.ts";

export abstract class ManageMethods<T, A extends AllAbilities> extends Takeable<T> {
  /**
   * Lends the iterator to a chain, so that you can continue to use it afterwards.
   *
   * When that chain ends, this iterator stays open.
   */
  byRef(): Iter<T, Exclude<A, Cloneable>> {
    return this[WRAP](new Borrow(this[BORROW]("byRef")));
  }

  /**
   * Gives the smallest and the largest number of items that may be left.
   *
   * `high` is `undefined` when there is no known limit; `low` is `Infinity` when there is no end.
   * After `sorted` or a similar adapter, this reads the whole source.
   */
  sizeHint(): [low: number, high: number | undefined] {
    const [low, high] = this[LEND]("sizeHint").bounds();
    return [low, high === Infinity ? undefined : high];
  }

  /**
   * Tells how many items are left, without using them up.
   *
   * After `sorted` or a similar adapter, this reads the whole source.
   */
  len(this: Needs<T, ExactSize>): number {
    return lengthOf(this[LEND]("len", SIZED));
  }

  /**
   * Tells whether no items are left, without using one up.
   *
   * After `sorted` or a similar adapter, this reads the whole source.
   */
  isEmpty(this: Needs<T, ExactSize>): boolean {
    return lengthOf(this[LEND]("isEmpty", SIZED)) === 0;
  }

  /**
   * Makes an independent copy of the iterator, at the same place.
   *
   * The two share their callbacks, and each runs them again for itself. After `sorted` or a similar
   * adapter, this reads the whole source.
   */
  clone(this: Needs<T, Cloneable>): Iter<T, A> {
    return this[WRAP](this[LEND]("clone", CLONES).clone());
  }

  /**
   * Splits any iterator into two that each see every item.
   *
   * Items wait in memory until both sides have passed them. The source closes when both have.
   */
  tee(): [Iter<T, A & ExactSize>, Iter<T, A & ExactSize>] {
    const [first, second] = tee(this[TAKE]("tee"));
    return [this[WRAP](first), this[WRAP](second)];
  }

  /**
   * Passes the iterator to a function of your own, without leaving the chain.
   *
   * An iterator that `f` returns, as a generator function does, comes back as an `Iter`, and
   * closing that closes this one too. Any other result comes back as it is.
   *
   * @param f Gets this iterator. Return a new iterator or a final value. A generator function works
   *   well.
   */
  pipe<R>(f: (it: this) => R): Piped<R>;
  pipe(f: (it: this) => unknown): unknown {
    checkFunction("pipe", "f", f);
    const source = this[LEND]("pipe");
    let result: unknown;
    try {
      result = f(this);
    } catch (error) {
      closeQuietly(source);
      throw error;
    }
    if (!isObject(result) || !("next" in result) || Symbol.asyncIterator in result) return result;
    if (typeof result.next !== "function") return result;
    const piped = toSource("pipe", "the result of f", result as Iterator<unknown>);
    // A generator does not touch its argument until the first pull. Nobody else may, meanwhile.
    return this[WRAP](new Alongside(piped, source, this[RESERVE]("pipe")));
  }
}
