import { isEnd, lengthOf, SIZED, type Source } from "../core/source.ts";
import { Deferred } from "../sources/deferred.ts";

export function tail<T>(source: Source<T>, n: number): Source<T> {
  return new Deferred(source, () => {
    if (source.abilities() & SIZED) source.advance(Math.max(0, lengthOf(source) - n));
    const ring: T[] = [];
    let seen = 0;
    for (let item = source.pull(); !isEnd(item); item = source.pull()) {
      if (n > 0) ring[seen++ % n] = item;
    }
    const oldest = ring.splice(seen % n);
    return oldest.concat(ring);
  });
}
