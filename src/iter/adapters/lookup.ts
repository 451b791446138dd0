import { groupMap } from "../consumers/divide.ts";
import { gather } from "../consumers/gather.ts";
import { keyInterner } from "../core/equality.ts";
import { itself, type Key } from "../core/key.ts";
import type { Source } from "../core/source.ts";
import { Alongside } from "./alongside.ts";
import { Flatten } from "./flatten.ts";
import { mapped, Stage } from "./stage.ts";

// Each of these reads `other` into a hash table at the first pull, and streams its own items past it.

/** Keeps the items whose key is in `other`, or else those whose key is not. */
export function membership<T>(
  source: Source<T>,
  other: Source<T>,
  key: Key<T>,
  wanted: boolean,
): Source<T> {
  const intern = keyInterner();
  const keys = new Set<unknown>();
  return new Alongside(
    new Stage(source, (item) => keys.has(intern(key(item), false)) === wanted),
    other,
    () => gather(other, [(item) => keys.add(intern(key(item))), () => keys]),
  );
}

/** `unmatched` stands in for the matches of an item that has none. */
export function join<T, U>(
  method: string,
  [source, other]: [Source<T>, Source<U>],
  key: Key<T>,
  otherKey: Key<U>,
  unmatched: U[],
): Source<[T, U]> {
  const intern = keyInterner();
  let groups: Map<unknown, U[]>;
  const pairsOf = (item: T): [T, U][] =>
    (groups.get(intern(key(item), false)) ?? unmatched).map((match) => [item, match]);
  return new Alongside(new Flatten(mapped(source, pairsOf), method), other, () => {
    groups = gather(other, groupMap(otherKey, itself, intern));
  });
}
