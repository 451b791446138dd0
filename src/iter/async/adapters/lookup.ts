import { groupPairs } from "../../consumers/divide.ts";
import { keyInterner } from "../../core/equality.ts";
import type { Step } from "../callbacks.ts";
import { gather } from "../consumers/gather.ts";
import { type AsyncSource, ignore } from "../source.ts";
import { adapt, both } from "./adapt.ts";
import { flatten } from "./flatten.ts";
import { filter, keyed, map } from "./map.ts";

// Each of these reads `other` into a hash table at the first pull, and streams its own items past it.

/** `load` runs once. If it fails, every pull does, as half a table would give wrong answers. */
function afterLoading<T>(
  main: AsyncSource<T>,
  other: AsyncSource<unknown>,
  load: () => Promise<void>,
): AsyncSource<T> {
  let loaded: Promise<void> | undefined;
  return adapt<T>(both(main, other), async () => {
    await (loaded ??= load());
    return main.pull();
  });
}

/** Keeps the items whose key is in `other`, or else those whose key is not. */
export function membership<T>(
  source: AsyncSource<T>,
  other: AsyncSource<T>,
  key: Step<T, unknown>,
  wanted: boolean,
): AsyncSource<T> {
  const intern = keyInterner();
  const keys = new Set<unknown>();
  const kept = filter(source, async (item) => keys.has(intern(await key(item), false)) === wanted);
  return afterLoading(kept, other, () =>
    gather(map(other, key), [(each) => keys.add(intern(each)), ignore]),
  );
}

/** `unmatched` stands in for the matches of an item that has none. */
export function join<T, U>(
  method: string,
  [source, other]: [AsyncSource<T>, AsyncSource<U>],
  key: Step<T, unknown>,
  otherKey: Step<U, unknown>,
  unmatched: U[],
): AsyncSource<[T, U]> {
  const intern = keyInterner();
  let groups: Map<unknown, U[]>;
  const pairsOf = async (item: T): Promise<[T, U][]> =>
    (groups.get(intern(await key(item), false)) ?? unmatched).map((match) => [item, match]);
  return afterLoading(flatten<[T, U]>(method, map(source, pairsOf)), other, async () => {
    groups = await gather(keyed(other, otherKey), groupPairs(intern));
  });
}
