import type { Source } from "../core/source.ts";
import type { Maybe } from "../types/items.ts";
import { Filter } from "./filter.ts";
import { Mapped } from "./map.ts";

export function filterMap<T, U>(source: Source<T>, f: (item: T) => Maybe<U>): Source<U> {
  return new Filter(
    new Mapped(source, f),
    (item) => item !== undefined && item !== null,
  ) as Source<U>;
}
