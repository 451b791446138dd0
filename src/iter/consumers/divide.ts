import { Rev } from "../adapters/rev.ts";
import { checkPair, reject } from "../core/arguments.ts";
import { isObject } from "../core/built-ins.ts";
import { passes } from "../core/callbacks.ts";
import { type Interner, keyInterner } from "../core/equality.ts";
import type { Result } from "../core/result.ts";
import { isEnd, type Source } from "../core/source.ts";
import type { Either, Ref } from "../types/items.ts";
import type { Gatherer } from "./gather.ts";
import { find } from "./search.ts";

export function unzip<L, R>(): Gatherer<readonly [L, R], [L[], R[]]> {
  const sides: [L[], R[]] = [[], []];
  return [
    (item) => {
      const [left, right] = checkPair("unzip", item);
      sides[0].push(left);
      sides[1].push(right);
    },
    () => sides,
  ];
}

export function multiunzip(): Gatherer<unknown, unknown[][]> {
  let columns: unknown[][] | undefined;
  return [
    (row) => {
      if (!Array.isArray(row)) reject("multiunzip", "each item", "an array", row);
      columns ??= Array.from(row, () => []);
      if (row.length !== columns.length) {
        reject(
          "multiunzip",
          "each item",
          `an array as long as the first, which is ${columns.length}`,
          row.length,
        );
      }
      columns.forEach((column, index) => column.push(row[index]));
    },
    () => columns ?? [],
  ];
}

export function partition<T>(predicate: (item: T) => unknown): Gatherer<T, [T[], T[]]> {
  const sides: [T[], T[]] = [[], []];
  return [
    (item) => sides[passes("partition", predicate(item), item) ? 0 : 1].push(item),
    () => sides,
  ];
}

export function partitionMap<T, L, R>(f: (item: T) => Either<L, R>): Gatherer<T, [L[], R[]]> {
  const sides: [L[], R[]] = [[], []];
  return [
    (item) => {
      const routed = f(item) as Either<L, R> | undefined;
      if (routed?.kind === "left" && "left" in routed) sides[0].push(routed.left);
      else if (routed?.kind === "right" && "right" in routed) sides[1].push(routed.right);
      else {
        const wanted = '{ kind: "left", left } or { kind: "right", right }';
        reject("partitionMap", "the callback's result", wanted, routed);
      }
    },
    () => sides,
  ];
}

export function partitionResult<U, E>(): Gatherer<Result<U, E>, [U[], E[]]> {
  const sides: [U[], E[]] = [[], []];
  return [(item) => (item.ok ? sides[0].push(item.value) : sides[1].push(item.error)), () => sides];
}

/** Swaps misplaced items from the two ends until they meet, and returns how many passed. */
export function partitionInPlace<T>(
  source: Source<Ref<T>>,
  predicate: (item: T) => unknown,
): number {
  const belongsInFront = (ref: Ref<T>): boolean => {
    if (!isObject(ref) || !("value" in ref)) {
      reject("partitionInPlace", "each item", "a Ref from iterMut()", ref);
    }
    return passes("partitionInPlace", predicate(ref.value), ref.value);
  };
  const reversed = new Rev(source);
  let passed = 0;
  for (let front = source.pull(); !isEnd(front); front = source.pull(), passed++) {
    if (belongsInFront(front)) continue;
    const back = find("partitionInPlace", reversed, belongsInFront);
    if (isEnd(back)) break;
    [front.value, back.value] = [back.value, front.value];
  }
  return passed;
}

export function countsBy<T, K>(key: (item: T) => K): Gatherer<T, Map<K, number>> {
  const intern = keyInterner();
  const counts = new Map<K, number>();
  return [
    (item) => {
      const id = intern(key(item));
      counts.set(id, (counts.get(id) ?? 0) + 1);
    },
    () => counts,
  ];
}

export function keyBy<T, K>(key: (item: T) => K): Gatherer<T, Map<K, T>> {
  const intern = keyInterner();
  const items = new Map<K, T>();
  return [(item) => items.set(intern(key(item)), item), () => items];
}

export function groupPairs<K, V>(intern?: Interner): Gatherer<readonly [K, V], Map<K, V[]>> {
  return groupMap(
    (pair) => checkPair("intoGroupMap", pair)[0],
    (pair) => pair[1],
    intern,
  );
}

export function groupMap<T, K, V>(
  key: (item: T) => K,
  valueOf: (item: T) => V,
  intern = keyInterner(),
): Gatherer<T, Map<K, V[]>> {
  const groups = new Map<K, V[]>();
  return [
    (item) => {
      const id = intern(key(item));
      const value = valueOf(item);
      const group = groups.get(id);
      if (group) group.push(value);
      else groups.set(id, [value]);
    },
    () => groups,
  ];
}
