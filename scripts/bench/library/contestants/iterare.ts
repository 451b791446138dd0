import { iterate } from "iterare";
import type { Contestant } from "../workloads.ts";

export const iterare: Contestant = {
  filterMapSum: (numbers) =>
    iterate(numbers)
      .filter((n) => n % 2 === 0)
      .map((n) => n * 3)
      .reduce((sum, n) => sum + n, 0),
  objectsToArray: (orders) =>
    iterate(orders)
      .filter((order) => !order.paid)
      .map((order) => ({ id: order.id, due: order.total }))
      .toArray(),
  fiveStages: (numbers) =>
    iterate(numbers)
      .map((n) => n + 1)
      .filter((n) => n % 3 !== 0)
      .map((n) => n * 2)
      .filter((n) => n > 100)
      .map((n) => n - 1)
      .reduce((sum, n) => sum + n, 0),
  flatMap: (numbers) =>
    iterate(numbers)
      .map((n) => [n, n + 1, n + 2])
      .flatten()
      .reduce((sum, n) => sum + n, 0),
  setSource: (numbers) =>
    iterate(numbers)
      .filter((n) => n % 3 === 0)
      .map((n) => n % 100)
      .reduce((sum, n) => sum + n, 0),
  generatorSource: (generate) =>
    iterate(generate())
      .filter((n) => n % 5 !== 0)
      .map((n) => n % 10)
      .reduce((sum, n) => sum + n, 0),
  earlyExit: (numbers) =>
    iterate(numbers)
      .map((n) => n * 7)
      .find((n) => n > 7000),
  shortChain: (numbers) =>
    iterate(numbers)
      .filter((n) => n % 2 === 1)
      .map((n) => n * 5)
      .reduce((sum, n) => sum + n, 0),
  grouping: (orders) =>
    Map.groupBy(
      iterate(orders).filter((order) => !order.paid),
      (order) => order.customer,
    ),
  unique: (orders) => [
    ...iterate(orders)
      .map((order) => order.customer)
      .toSet(),
  ],
  sortByKey: (orders) =>
    iterate(orders)
      .filter((order) => !order.paid)
      .toArray()
      .sort((a, b) => a.total - b.total),
};
