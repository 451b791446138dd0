import { checkGetsKey, copyOfInit, GroupingMap } from "../../consumers/grouping-map.ts";
import { type Callback, checkFunction, checkRule } from "../../core/callbacks.ts";
import { keyInterner } from "../../core/equality.ts";
import { heedExtraArguments } from "../../core/extra-arguments.ts";
import type { Comparable } from "../../core/order.ts";
import { takesOnly } from "../../core/parameters.ts";
import { INSPECT } from "../../core/symbols.ts";
import type { BuiltInTarget, ClassTarget, Collected } from "../../types/targets.ts";
import { map } from "../adapters/map.ts";
import { checkPrompt, prompt } from "../callbacks.ts";
import { closeAfter } from "../closing.ts";
import { type AsyncSource, TAKE_ASYNC } from "../source.ts";
import type { Awaitable } from "../types.ts";
import { forEach } from "./fold.ts";
import { gather } from "./gather.ts";

type Entries<K, V> = AsyncSource<readonly [K, V]>;
type Fold<K, V, R> = (acc: R, key: K, value: V) => Awaitable<R>;

function checkKeyed(method: string, f: Callback, ...parameters: string[]): void {
  checkFunction(method, "f", f, parameters.length);
  checkGetsKey(method, "f", f, parameters);
}

function keyedComparator<K, V>(
  method: string,
  compare: (key: K, a: V, b: V) => number,
): typeof compare {
  checkPrompt(method, "compare", compare, 3);
  checkGetsKey(method, "compare", compare, ["key", "a", "b"]);
  if (takesOnly(1, compare)) checkRule(method, "compare", compare);
  return prompt(method, "compare", compare);
}

/**
 * Async items waiting to be summed up by key. Made by `intoGroupingMap()` and `intoGroupingMapBy()`.
 *
 * Call one method: it reads the items, holds one value for each key, and gives a promise of a Map.
 */
export class AsyncGroupingMap<out K, out V> {
  static {
    heedExtraArguments(
      this.prototype,
      Object.getOwnPropertyNames(this.prototype),
      "To choose the values, map() to [key, value] and use intoGroupingMap().",
    );
  }

  #take: (method: string) => Entries<K, V>;

  /** @internal */
  constructor(entries: { [TAKE_ASYNC](method: string): Entries<K, V> }) {
    this.#take = (method) => entries[TAKE_ASYNC](method);
  }

  /** Calls a method of `GroupingMap`, which hands back whatever ran its gatherer: here, a promise. */
  #likeSync<R>(call: (groups: GroupingMap<K, V>) => R, take = this.#take): Promise<R> {
    return call(
      new GroupingMap((method, gatherer) => gather(take(method), gatherer) as never),
    ) as Promise<R>;
  }

  /** In place of `f`, the sync method gets the awaited answer about the entry in hand. */
  #byKey<R>(
    method: string,
    f: (key: K, value: V) => Awaitable<Comparable>,
    call: (groups: GroupingMap<K, V>, answer: () => Comparable) => R,
  ): Promise<R> {
    checkKeyed(method, f, "key", "value");
    const intern = keyInterner();
    let answer: Comparable;
    const ask = async (entry: readonly [K, V]): Promise<typeof entry> => {
      answer = await f(intern(entry[0]), entry[1]);
      return entry;
    };
    return this.#likeSync(
      (groups) => call(groups, () => answer),
      () => map(this.#take(method), ask),
    );
  }

  /** `start` gets each key's first value, and `f` the others. */
  #fold<R>(
    method: string,
    start: (key: K, value: V) => Awaitable<R>,
    f: Fold<K, V, R>,
  ): Promise<Map<K, R>> {
    checkKeyed(method, f, "acc", "key", "value");
    const intern = keyInterner();
    const groups = new Map<K, R>();
    return closeAfter(this.#take(method), async (entries) => {
      await forEach(entries, async ([itemKey, value]) => {
        const key = intern(itemKey);
        groups.set(
          key,
          await (groups.has(key) ? f(groups.get(key) as R, key, value) : start(key, value)),
        );
      });
      return groups;
    });
  }

  /** @internal */
  [INSPECT](): string {
    return "AsyncGroupingMap { lazy: await sum(), collect() or another of its methods to get a Map }";
  }

  /** Adds up the values of each key. */
  sum(this: AsyncGroupingMap<K, number>): Promise<Map<K, number>>;
  sum(this: AsyncGroupingMap<K, bigint>): Promise<Map<K, bigint>>;
  sum(): Promise<Map<K, unknown>> {
    return this.#likeSync((groups) => (groups as GroupingMap<K, number>).sum());
  }

  /** Multiplies the values of each key together. */
  product(this: AsyncGroupingMap<K, number>): Promise<Map<K, number>>;
  product(this: AsyncGroupingMap<K, bigint>): Promise<Map<K, bigint>>;
  product(): Promise<Map<K, unknown>> {
    return this.#likeSync((groups) => (groups as GroupingMap<K, number>).product());
  }

  /** Combines the values of each key, starting from its own deep copy of `init`. */
  fold<R>(init: R, f: (acc: R, key: K, value: V) => Awaitable<R>): Promise<Map<K, R>> {
    return this.#fold<R>("fold", (key, value) => f(copyOfInit(init), key, value), f);
  }

  /** Combines the values of each key, starting from what `init` makes for it. */
  foldWith<R>(
    init: (key: K, value: V) => Awaitable<R>,
    f: (acc: R, key: K, value: V) => Awaitable<R>,
  ): Promise<Map<K, R>> {
    checkFunction("foldWith", "init", init, 2);
    return this.#fold<R>(
      "foldWith",
      async (key, value) => f(await init(key, value), key, value),
      f,
    );
  }

  /** Combines the values of each key, starting from the first. */
  reduce(
    f: (acc: Awaited<V>, key: K, value: V) => Awaitable<Awaited<V>>,
  ): Promise<Map<K, Awaited<V>>> {
    return this.#fold<Awaited<V>>("reduce", (_, value) => value as Awaitable<Awaited<V>>, f);
  }

  /** Gathers the values of each key into an array, or into any target that `collect` takes. */
  collect(): Promise<Map<K, V[]>>;
  collect<C extends BuiltInTarget<V>>(target: C): Promise<Map<K, Collected<V, C>>>;
  collect<C>(target: ClassTarget<V, C>): Promise<Map<K, C>>;
  collect(target?: unknown): Promise<Map<K, unknown>> {
    return this.#likeSync((groups) => groups.collect(target as ArrayConstructor));
  }

  /** Gives the largest value of each key. If several values are equal, it picks the last. */
  max(this: AsyncGroupingMap<K, Comparable>): Promise<Map<K, V>> {
    return this.#likeSync((groups) => groups.max()) as Promise<Map<K, V>>;
  }

  /** Gives the largest value of each key, according to a comparator. */
  maxBy(compare: (key: K, a: V, b: V) => number): Promise<Map<K, V>> {
    return this.#likeSync((groups) => groups.maxBy(keyedComparator("maxBy", compare)));
  }

  /** Gives the largest value of each key, comparing what `f` returns for the values. */
  maxByKey(f: (key: K, value: V) => Awaitable<Comparable>): Promise<Map<K, V>> {
    return this.#byKey("maxByKey", f, (groups, answer) => groups.maxByKey(answer));
  }

  /** Gives the smallest value of each key. If several values are equal, it picks the first. */
  min(this: AsyncGroupingMap<K, Comparable>): Promise<Map<K, V>> {
    return this.#likeSync((groups) => groups.min()) as Promise<Map<K, V>>;
  }

  /** Gives the smallest value of each key, according to a comparator. */
  minBy(compare: (key: K, a: V, b: V) => number): Promise<Map<K, V>> {
    return this.#likeSync((groups) => groups.minBy(keyedComparator("minBy", compare)));
  }

  /** Gives the smallest value of each key, comparing what `f` returns for the values. */
  minByKey(f: (key: K, value: V) => Awaitable<Comparable>): Promise<Map<K, V>> {
    return this.#byKey("minByKey", f, (groups, answer) => groups.minByKey(answer));
  }

  /**
   * Gives the smallest and the largest value of each key. Ties are decided as in `min` and `max`.
   */
  minmax(this: AsyncGroupingMap<K, Comparable>): Promise<Map<K, [min: V, max: V]>> {
    return this.#likeSync((groups) => groups.minmax()) as Promise<Map<K, [V, V]>>;
  }

  /** Gives the smallest and the largest value of each key, according to a comparator. */
  minmaxBy(compare: (key: K, a: V, b: V) => number): Promise<Map<K, [min: V, max: V]>> {
    return this.#likeSync((groups) => groups.minmaxBy(keyedComparator("minmaxBy", compare)));
  }

  /** Gives the smallest and the largest value of each key, comparing what `f` returns for them. */
  minmaxByKey(f: (key: K, value: V) => Awaitable<Comparable>): Promise<Map<K, [min: V, max: V]>> {
    return this.#byKey("minmaxByKey", f, (groups, answer) => groups.minmaxByKey(answer));
  }
}
