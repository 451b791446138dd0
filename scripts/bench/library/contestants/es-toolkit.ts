import { sum } from "es-toolkit";
import { filter, find, flatMap, groupBy, map, pipe, sortBy, uniq } from "es-toolkit/fp";
import type { Contestant } from "../workloads.ts";

/** `pipe` runs lazily where it judges that faster. It reads any iterable, though its steps are typed for arrays. */
export const esToolkit: Contestant = {
  filterMapSum: (numbers) =>
    pipe(
      numbers,
      filter((n) => n % 2 === 0),
      map((n) => n * 3),
      sum,
    ),
  objectsToArray: (orders) =>
    pipe(
      orders,
      filter((order) => !order.paid),
      map((order) => ({ id: order.id, due: order.total })),
    ),
  fiveStages: (numbers) =>
    pipe(
      numbers,
      map((n) => n + 1),
      filter((n) => n % 3 !== 0),
      map((n) => n * 2),
      filter((n) => n > 100),
      map((n) => n - 1),
      sum,
    ),
  flatMap: (numbers) =>
    pipe(
      numbers,
      flatMap((n) => [n, n + 1, n + 2]),
      sum,
    ),
  setSource: (numbers) =>
    pipe(
      numbers as Iterable<number> as number[],
      filter((n) => n % 3 === 0),
      map((n) => n % 100),
      sum,
    ),
  generatorSource: (generate) =>
    pipe(
      generate() as Iterable<number> as number[],
      filter((n) => n % 5 !== 0),
      map((n) => n % 10),
      sum,
    ),
  earlyExit: (numbers) =>
    pipe(
      numbers,
      map((n) => n * 7),
      find((n) => n > 7000),
    ),
  shortChain: (numbers) =>
    pipe(
      numbers,
      filter((n) => n % 2 === 1),
      map((n) => n * 5),
      sum,
    ),
  grouping: (orders) =>
    pipe(
      orders,
      filter((order) => !order.paid),
      groupBy((order) => order.customer),
    ),
  unique: (orders) =>
    pipe(
      orders,
      map((order) => order.customer),
      uniq(),
    ),
  sortByKey: (orders) =>
    pipe(
      orders,
      filter((order) => !order.paid),
      sortBy([(order) => order.total]),
    ),
};
