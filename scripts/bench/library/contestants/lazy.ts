import "lazy.js/experimental/lazy.es6.js";
import Lazy from "lazy.js";
import type { Contestant } from "../workloads.ts";

/** The add-on above reads a Set or a generator function lazily, which the types do not know. */
const lazyOver = Lazy as unknown as (
  source: Set<number> | (() => Iterable<number>),
) => LazyJS.Sequence<number>;

export const lazy: Contestant = {
  filterMapSum: (numbers) =>
    Lazy(numbers)
      .filter((n) => n % 2 === 0)
      .map((n) => n * 3)
      .sum(),
  objectsToArray: (orders) =>
    Lazy(orders)
      .filter((order) => !order.paid)
      .map((order) => ({ id: order.id, due: order.total }))
      .toArray(),
  fiveStages: (numbers) =>
    Lazy(numbers)
      .map((n) => n + 1)
      .filter((n) => n % 3 !== 0)
      .map((n) => n * 2)
      .filter((n) => n > 100)
      .map((n) => n - 1)
      .sum(),
  flatMap: (numbers) =>
    Lazy(numbers)
      .map((n) => [n, n + 1, n + 2])
      .flatten(true)
      .sum(),
  setSource: (numbers) =>
    lazyOver(numbers)
      .filter((n) => n % 3 === 0)
      .map((n) => n % 100)
      .sum(),
  generatorSource: (generate) =>
    lazyOver(generate)
      .filter((n) => n % 5 !== 0)
      .map((n) => n % 10)
      .sum(),
  earlyExit: (numbers) =>
    Lazy(numbers)
      .map((n) => n * 7)
      .find((n) => n > 7000),
  shortChain: (numbers) =>
    Lazy(numbers)
      .filter((n) => n % 2 === 1)
      .map((n) => n * 5)
      .sum(),
  grouping: (orders) =>
    Lazy(orders)
      .filter((order) => !order.paid)
      .groupBy((order) => order.customer)
      .toObject(),
  unique: (orders) =>
    Lazy(orders)
      .map((order) => order.customer)
      .uniq()
      .toArray(),
  sortByKey: (orders) =>
    Lazy(orders)
      .filter((order) => !order.paid)
      .sortBy((order) => order.total)
      .toArray(),
};
