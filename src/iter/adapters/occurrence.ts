import { keyInterner } from "../core/equality.ts";
import type { Source } from "../core/source.ts";
import { Stage } from "./stage.ts";

/** Keeps the item that brings its key to a given count: 1 for `unique`, 2 for `duplicates`. */
export class Occurrence<T> extends Stage<T> {
  constructor(
    source: Source<T>,
    key: (item: T) => unknown,
    wanted: number,
    counts = new Map<unknown, number>(),
    intern = keyInterner(),
  ) {
    super(source, (item) => {
      const id = intern(key(item));
      const count = (counts.get(id) ?? 0) + 1;
      if (count <= wanted) counts.set(id, count);
      return count === wanted;
    });
    // The test above holds the counts, so copying fields would share them.
    this.clone = () => new Occurrence(source.clone(), key, wanted, new Map(counts), intern) as this;
  }
}
