import { OneToOne } from "../core/adapter.ts";
import { BACK, CLONE, type End, toArray } from "../core/source.ts";
import { ArraySource } from "./indexed.ts";

/**
 * Lets a finite source be read from its end, by reading the rest when it is first asked for. Searching
 * text backwards instead could find other matches ("aa" in "aaa") than the front end does.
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
