import { Chain } from "../adapters/chain.ts";
import { Cycle } from "../adapters/cycle.ts";
import { Intersperse } from "../adapters/intersperse.ts";
import { Pad } from "../adapters/pad.ts";
import { checkWhole } from "../core/arguments.ts";
import { checkFunction } from "../core/callbacks.ts";
import { TAKE, WRAP } from "../core/symbols.ts";
import type { Iter } from "../iter.ts";
import type {
  AbilitiesOf,
  AllAbilities,
  BackIfSized,
  Cloneable,
  ExactSize,
} from "../types/abilities.ts";
import type { IntoIterator, ItemOf } from "../types/items.ts";
import { Takeable, takeWith } from "./taking.ts";

export abstract class ExpandMethods<T, A extends AllAbilities> extends Takeable<T> {
  /**
   * Continues with another sequence when this one ends.
   *
   * @param other The iterable whose items come after the items of this one.
   */
  chain<S extends IntoIterator>(
    other: S,
  ): Iter<T | ItemOf<S>, Exclude<A & AbilitiesOf<S>, ExactSize>> {
    return this[WRAP]<T | ItemOf<S>>(new Chain<T | ItemOf<S>>(...takeWith(this, "chain", other)));
  }

  /**
   * Repeats the items forever, starting over each time they end.
   *
   * A source that cannot be cloned is remembered the first time through. An empty one stays empty.
   */
  cycle(): Iter<T, A & Cloneable> {
    return this[WRAP](new Cycle(this[TAKE]("cycle")));
  }

  /**
   * Puts a separator between neighbouring items.
   *
   * @param separator The value to put between two items. An object is not copied.
   */
  intersperse<S = T>(separator: S): Iter<T | S, A & Cloneable> {
    return this[WRAP]<T | S>(new Intersperse(this[TAKE]("intersperse"), () => separator));
  }

  /**
   * Puts a separator between neighbouring items, and calls a function to make each one.
   *
   * @param make Called once for each gap, with no arguments. Return the separator.
   */
  intersperseWith<S = T>(make: () => S): Iter<T | S, A & Cloneable> {
    checkFunction("intersperseWith", "make", make, 0);
    return this[WRAP]<T | S>(new Intersperse(this[TAKE]("intersperseWith"), make));
  }

  /**
   * Adds filler items at the end, to reach a minimum length.
   *
   * @param length The smallest number of items that the result has. A longer input is not cut.
   * @param fill Gets the index of each missing item. Return the item to put there.
   */
  padUsing<U = T>(length: number, fill: (index: number) => U): Iter<T | U, BackIfSized<A>> {
    checkWhole("padUsing", "length", length);
    checkFunction("padUsing", "fill", fill);
    return this[WRAP]<T | U>(new Pad(this[TAKE]("padUsing"), length, fill));
  }
}
