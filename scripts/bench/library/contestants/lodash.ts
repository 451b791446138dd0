import _ from "lodash";
import type { Contestant } from "../workloads.ts";

/** A wrapped chain fuses `filter`, `map` and `find`. It takes only arrays. */
export const lodash: Contestant = {
  filterMapSum: (numbers) =>
    _(numbers)
      .filter((n) => n % 2 === 0)
      .map((n) => n * 3)
      .sum(),
  objectsToArray: (orders) =>
    _(orders)
      .filter((order) => !order.paid)
      .map((order) => ({ id: order.id, due: order.total }))
      .value(),
  fiveStages: (numbers) =>
    _(numbers)
      .map((n) => n + 1)
      .filter((n) => n % 3 !== 0)
      .map((n) => n * 2)
      .filter((n) => n > 100)
      .map((n) => n - 1)
      .sum(),
  flatMap: (numbers) =>
    _(numbers)
      .flatMap((n) => [n, n + 1, n + 2])
      .sum(),
  setSource: (numbers) =>
    _([...numbers])
      .filter((n) => n % 3 === 0)
      .map((n) => n % 100)
      .sum(),
  generatorSource: (generate) =>
    _([...generate()])
      .filter((n) => n % 5 !== 0)
      .map((n) => n % 10)
      .sum(),
  earlyExit: (numbers) =>
    _(numbers)
      .map((n) => n * 7)
      .find((n) => n > 7000),
  shortChain: (numbers) =>
    _(numbers)
      .filter((n) => n % 2 === 1)
      .map((n) => n * 5)
      .sum(),
  grouping: (orders) =>
    _(orders)
      .filter((order) => !order.paid)
      .groupBy((order) => order.customer)
      .value(),
  unique: (orders) =>
    _(orders)
      .map((order) => order.customer)
      .uniq()
      .value(),
  sortByKey: (orders) =>
    _(orders)
      .filter((order) => !order.paid)
      .sortBy((order) => order.total)
      .value(),
};
