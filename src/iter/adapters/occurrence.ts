import { keyInterner } from "../core/equality.ts";
import type { Source } from "../core/source.ts";
import { Filter } from "./filter.ts";

/** Keeps the item that brings its key to a given count: 1 for `unique`, 2 for `duplicates`. */
export class Occurrence<T> extends Filter<T> {
  private counts = new Map<unknown, number>();

  constructor(source: Source<T>, key: (item: T) => unknown, wanted: number) {
    const intern = keyInterner();
    // Not an arrow function: a clone must count in its own map.
    super(source, function (this: Occurrence<T>, item: T): boolean {
      const id = intern(key(item));
      const count = (this.counts.get(id) ?? 0) + 1;
      if (count <= wanted) this.counts.set(id, count);
      return count === wanted;
    });
  }

  override clone(): this {
    const copy = super.clone();
    copy.counts = new Map(this.counts);
    return copy;
  }
}
