import { isObject } from "../core/built-ins.ts";
import { type Callback, checkDeciding, checkFunction, checkRule } from "../core/callbacks.ts";
import { deepCopy } from "../core/copy.ts";
import { keyInterner } from "../core/equality.ts";
import { heedExtraArguments } from "../core/extra-arguments.ts";
import { checkOrder, checkOrdered, type Comparable, totalOrder } from "../core/order.ts";
import { takesOnly } from "../core/parameters.ts";
import { INSPECT } from "../core/symbols.ts";
import type { BuiltInTarget, ClassTarget, Collected } from "../types/targets.ts";
import { totalOf } from "./arithmetic.ts";
import { build, checkTarget } from "./collect.ts";
import { replaces } from "./extremes.ts";
import type { Gatherer } from "./gather.ts";

type Fold<K, V, R> = (acc: R, key: K, value: V) => R;
type Compare<K, V> = (key: K, a: V, b: V) => number;

/** Takes the entries in the name of a method, and runs a gatherer over them. */
type Run<K, V> = <R>(method: string, gatherer: Gatherer<readonly [K, V], R>) => R;

function valueItself<V>(_key: unknown, value: V): V {
  return value;
}

/** The group's key comes first, so a callback that leaves it out would take it for a value. */
export function checkGetsKey(
  method: string,
  name: string,
  f: Callback,
  parameters: string[],
): void {
  if (!takesOnly(parameters.length - 1, f)) return;
  throw new TypeError(
    `${method}: ${name} also gets the group's key. Write (${parameters.join(", ")}) => ….`,
  );
}

function checkKeyed(method: string, name: string, f: unknown, ...parameters: string[]): void {
  checkDeciding(method, name, f, parameters.length);
  checkGetsKey(method, name, f, parameters);
}

export function copyOfInit<R>(init: R): R {
  const copy = deepCopy(init);
  if (copy === init && isObject(init))
    throw new TypeError("fold: init cannot be copied for each key. Use foldWith().");
  return copy;
}

/**
 * Items waiting to be summed up by key. Made by `intoGroupingMap()` and `intoGroupingMapBy()`.
 *
 * Call one method: it reads the items, holds one value for each key, and gives a Map.
 */
export class GroupingMap<out K, out V> {
  static {
    heedExtraArguments(
      this.prototype,
      Object.getOwnPropertyNames(this.prototype),
      "To choose the values, map() to [key, value] and use intoGroupingMap().",
    );
  }

  #run: Run<K, V>;

  /** @internal */
  constructor(run: Run<K, V>) {
    this.#run = run;
  }

  /** `start` gets each key's first value, and `add` the others. */
  #gather<S, R = S>(
    method: string,
    start: (key: K, value: V) => S,
    add: Fold<K, V, S>,
    finish?: (state: S) => R,
  ): Map<K, R> {
    const intern = keyInterner();
    const groups = new Map<K, S | R>();
    return this.#run(method, [
      ([itemKey, value]) => {
        const key = intern(itemKey);
        groups.set(
          key,
          groups.has(key) ? add(groups.get(key) as S, key, value) : start(key, value),
        );
      },
      () => {
        if (finish) for (const [key, state] of groups) groups.set(key, finish(state as S));
        return groups as Map<K, R>;
      },
    ]);
  }

  #fold<R>(method: string, init: (key: K, value: V) => R, f: Fold<K, V, R>): Map<K, R> {
    checkKeyed(method, "f", f, "acc", "key", "value");
    return this.#gather(method, (key, value) => f(init(key, value), key, value), f);
  }

  #total(method: "sum" | "product"): Map<K, V> {
    return this.#gather(
      method,
      (_, value) => totalOf(method, value),
      (acc, _, value) => totalOf(method, acc, value),
    );
  }

  /** The method's name says which of the two ends is wanted, or that both are. */
  #extremes<O, R>(
    method: string,
    rank: (key: K, value: V) => O,
    order: (key: K, a: O, b: O) => number,
  ): Map<K, R> {
    const ends = (["min", "max"] as const).filter((end) => method.includes(end));
    return this.#gather(
      method,
      (key, value) => {
        const first = { rank: rank(key, value), value };
        return { min: first, max: first };
      },
      (best, key, value) => {
        const rival = { rank: rank(key, value), value };
        const [end = "min", otherEnd] = ends;
        if (!otherEnd) {
          if (replaces(end, order(key, best[end].rank, rival.rank))) best[end] = rival;
        } else if (order(key, rival.rank, best.min.rank) < 0) {
          best.min = rival;
        } else if (best.min === best.max || order(key, rival.rank, best.max.rank) >= 0) {
          // A key's second value needs one comparison only, as the first holds both places.
          best.max = rival;
        }
        return best;
      },
      (best) => {
        const values = ends.map((end) => best[end].value);
        return (ends.length > 1 ? values : values[0]) as R;
      },
    );
  }

  #byKey<R>(method: string, f: (key: K, value: V) => unknown): Map<K, R> {
    checkKeyed(method, "f", f, "key", "value");
    const order = totalOrder(method);
    return this.#extremes(
      method,
      (key, value) => checkOrdered(method, f(key, value)),
      (_, a, b) => order(a, b),
    );
  }

  #by<R>(method: string, compare: Compare<K, V>): Map<K, R> {
    checkKeyed(method, "compare", compare, "key", "a", "b");
    if (takesOnly(1, compare)) checkRule(method, "compare", compare);
    return this.#extremes(method, valueItself, (key, a, b) =>
      checkOrder(method, compare(key, a, b)),
    );
  }

  /** @internal */
  [INSPECT](): string {
    return "GroupingMap { lazy: call sum(), collect() or another of its methods to get a Map }";
  }

  /** Adds up the values of each key. */
  sum(this: GroupingMap<K, number>): Map<K, number>;
  sum(this: GroupingMap<K, bigint>): Map<K, bigint>;
  sum(): Map<K, unknown> {
    return this.#total("sum");
  }

  /** Multiplies the values of each key together. */
  product(this: GroupingMap<K, number>): Map<K, number>;
  product(this: GroupingMap<K, bigint>): Map<K, bigint>;
  product(): Map<K, unknown> {
    return this.#total("product");
  }

  /**
   * Combines the values of each key, starting from its own deep copy of `init`.
   *
   * @param init The starting value. Each key gets its own deep copy.
   * @param f Gets the result so far, the key and the next value. Return the new result so far.
   */
  fold<R>(init: R, f: (acc: R, key: K, value: V) => R): Map<K, R> {
    return this.#fold("fold", () => copyOfInit(init), f);
  }

  /**
   * Combines the values of each key, starting from what `init` makes for it.
   *
   * @param init Gets a key and its first value. Return the starting value for that key.
   * @param f Gets the result so far, the key and the next value. Return the new result so far.
   */
  foldWith<R>(init: (key: K, value: V) => R, f: (acc: R, key: K, value: V) => R): Map<K, R> {
    checkFunction("foldWith", "init", init, 2);
    return this.#fold("foldWith", init, f);
  }

  /**
   * Combines the values of each key, starting from the first.
   *
   * @param f Gets the result so far, the key and the next value. Return the new result so far.
   */
  reduce(f: (acc: V, key: K, value: V) => V): Map<K, V> {
    checkKeyed("reduce", "f", f, "acc", "key", "value");
    return this.#gather("reduce", valueItself, f);
  }

  /**
   * Gathers the values of each key into an array, or into any target that `collect` takes.
   *
   * @param target The class to build for each key, such as `Set`. Default: `Array`.
   */
  collect(): Map<K, V[]>;
  collect<C extends BuiltInTarget<V>>(target: C): Map<K, Collected<V, C>>;
  collect<C>(target: ClassTarget<V, C>): Map<K, C>;
  collect(target?: unknown): Map<K, unknown> {
    checkTarget("collect", target);
    return this.#gather(
      "collect",
      (_, value) => [value],
      (values, _, value) => {
        values.push(value);
        return values;
      },
      (values) => build("collect", values, target),
    );
  }

  /** Gives the largest value of each key. If several values are equal, it picks the last. */
  max(this: GroupingMap<K, Comparable>): Map<K, V> {
    return this.#byKey("max", valueItself);
  }

  /**
   * Gives the largest value of each key, according to a comparator.
   *
   * @param compare Gets the key and two of its values. Return a negative number if `a` is smaller,
   *   a positive one if it is larger, or 0 for a tie.
   */
  maxBy(compare: (key: K, a: V, b: V) => number): Map<K, V> {
    return this.#by("maxBy", compare);
  }

  /**
   * Gives the largest value of each key, comparing what `f` returns for the values.
   *
   * @param f Gets the key and one of its values. Return what to compare.
   */
  maxByKey(f: (key: K, value: V) => Comparable): Map<K, V> {
    return this.#byKey("maxByKey", f);
  }

  /** Gives the smallest value of each key. If several values are equal, it picks the first. */
  min(this: GroupingMap<K, Comparable>): Map<K, V> {
    return this.#byKey("min", valueItself);
  }

  /**
   * Gives the smallest value of each key, according to a comparator.
   *
   * @param compare Gets the key and two of its values. Return a negative number if `a` is smaller,
   *   a positive one if it is larger, or 0 for a tie.
   */
  minBy(compare: (key: K, a: V, b: V) => number): Map<K, V> {
    return this.#by("minBy", compare);
  }

  /**
   * Gives the smallest value of each key, comparing what `f` returns for the values.
   *
   * @param f Gets the key and one of its values. Return what to compare.
   */
  minByKey(f: (key: K, value: V) => Comparable): Map<K, V> {
    return this.#byKey("minByKey", f);
  }

  /**
   * Gives the smallest and the largest value of each key. Ties are decided as in `min` and `max`.
   */
  minmax(this: GroupingMap<K, Comparable>): Map<K, [min: V, max: V]> {
    return this.#byKey("minmax", valueItself);
  }

  /**
   * Gives the smallest and the largest value of each key, according to a comparator.
   *
   * @param compare Gets the key and two of its values. Return a negative number if `a` is smaller,
   *   a positive one if it is larger, or 0 for a tie.
   */
  minmaxBy(compare: (key: K, a: V, b: V) => number): Map<K, [min: V, max: V]> {
    return this.#by("minmaxBy", compare);
  }

  /**
   * Gives the smallest and the largest value of each key, comparing what `f` returns for them.
   *
   * @param f Gets the key and one of its values. Return what to compare.
   */
  minmaxByKey(f: (key: K, value: V) => Comparable): Map<K, [min: V, max: V]> {
    return this.#byKey("minmaxByKey", f);
  }
}
