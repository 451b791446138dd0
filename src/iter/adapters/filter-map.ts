import type { Source } from "../core/source.ts";
import type { Maybe } from "../types/items.ts";
import { mapped, Stage } from "./stage.ts";

export function filterMap<T, U>(source: Source<T>, f: (item: T) => Maybe<U>): Source<U> {
  return new Stage(mapped(source, f), (item) => item !== undefined && item !== null);
}
