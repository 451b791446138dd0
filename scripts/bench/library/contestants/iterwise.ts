import { iter } from "iterwise";
import type { Contestant } from "../workloads.ts";

export const iterwise: Contestant = {
  filterMapSum: (numbers) =>
    iter(numbers)
      .filter((n) => n % 2 === 0)
      .map((n) => n * 3)
      .sum(),
  objectsToArray: (orders) =>
    iter(orders)
      .filter((order) => !order.paid)
      .map((order) => ({ id: order.id, due: order.total }))
      .collect(),
  fiveStages: (numbers) =>
    iter(numbers)
      .map((n) => n + 1)
      .filter((n) => n % 3 !== 0)
      .map((n) => n * 2)
      .filter((n) => n > 100)
      .map((n) => n - 1)
      .sum(),
  flatMap: (numbers) =>
    iter(numbers)
      .flatMap((n) => [n, n + 1, n + 2])
      .sum(),
  setSource: (numbers) =>
    iter(numbers)
      .filter((n) => n % 3 === 0)
      .map((n) => n % 100)
      .sum(),
  generatorSource: (generate) =>
    iter(generate())
      .filter((n) => n % 5 !== 0)
      .map((n) => n % 10)
      .sum(),
  earlyExit: (numbers) =>
    iter(numbers)
      .map((n) => n * 7)
      .find((n) => n > 7000),
  shortChain: (numbers) =>
    iter(numbers)
      .filter((n) => n % 2 === 1)
      .map((n) => n * 5)
      .sum(),
  grouping: (orders) =>
    iter(orders)
      .filter((order) => !order.paid)
      .intoGroupMapBy((order) => order.customer),
  unique: (orders) =>
    iter(orders)
      .map((order) => order.customer)
      .unique()
      .collect(),
  sortByKey: (orders) =>
    iter(orders)
      .filter((order) => !order.paid)
      .sortedByKey((order) => order.total)
      .collect(),
};
