import type { Contestant } from "../workloads.ts";

export const iteratorHelpers: Contestant = {
  filterMapSum: (numbers) =>
    numbers
      .values()
      .filter((n) => n % 2 === 0)
      .map((n) => n * 3)
      .reduce((sum, n) => sum + n, 0),
  objectsToArray: (orders) =>
    orders
      .values()
      .filter((order) => !order.paid)
      .map((order) => ({ id: order.id, due: order.total }))
      .toArray(),
  fiveStages: (numbers) =>
    numbers
      .values()
      .map((n) => n + 1)
      .filter((n) => n % 3 !== 0)
      .map((n) => n * 2)
      .filter((n) => n > 100)
      .map((n) => n - 1)
      .reduce((sum, n) => sum + n, 0),
  flatMap: (numbers) =>
    numbers
      .values()
      .flatMap((n) => [n, n + 1, n + 2])
      .reduce((sum, n) => sum + n, 0),
  setSource: (numbers) =>
    numbers
      .values()
      .filter((n) => n % 3 === 0)
      .map((n) => n % 100)
      .reduce((sum, n) => sum + n, 0),
  generatorSource: (generate) =>
    generate()
      .filter((n) => n % 5 !== 0)
      .map((n) => n % 10)
      .reduce((sum, n) => sum + n, 0),
  earlyExit: (numbers) =>
    numbers
      .values()
      .map((n) => n * 7)
      .find((n) => n > 7000),
  shortChain: (numbers) =>
    numbers
      .values()
      .filter((n) => n % 2 === 1)
      .map((n) => n * 5)
      .reduce((sum, n) => sum + n, 0),
  grouping: (orders) =>
    Map.groupBy(
      orders.values().filter((order) => !order.paid),
      (order) => order.customer,
    ),
  unique: (orders) => [...new Set(orders.values().map((order) => order.customer))],
  sortByKey: (orders) =>
    orders
      .values()
      .filter((order) => !order.paid)
      .toArray()
      .sort((a, b) => a.total - b.total),
};
