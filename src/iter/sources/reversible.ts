import { OneToOne } from "../core/adapter.ts";
import { BACK, CLONE, type End, toArray } from "../core/source.ts";
import { ArraySource } from "./indexed.ts";

/**
 * Lets a finite source be read from its end, by reading the rest when that is first asked for.
 * Searching text backwards could find other matches ("aa" in "aaa") than searching forwards does.
 */
export class Reversible<T> extends OneToOne<T> {
  pull(): T | End {
    return this.source.pull();
  }

  override pullBack(): T | End {
    if (!(this.source instanceof ArraySource)) {
      this.source = new ArraySource(toArray(this.source));
    }
    return this.source.pullBack();
  }

  override abilities(): number {
    return BACK | CLONE;
  }
}
