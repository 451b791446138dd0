import type { Source } from "../core/source.ts";
import type { Maybe } from "../types/items.ts";
import { Enumerate } from "./enumerate.ts";
import { Filter } from "./filter.ts";
import { Mapped } from "./map.ts";

export function filterMap<T, U>(source: Source<T>, f: (item: T) => Maybe<U>): Source<U> {
  const present = (item: Maybe<U>): boolean => item !== undefined && item !== null;
  return new Filter(new Mapped(source, f), present) as Source<U>;
}

export function positions<T>(source: Source<T>, predicate: (item: T) => boolean): Source<number> {
  return filterMap(new Enumerate(source), ([index, item]) => (predicate(item) ? index : null));
}
