import { as, find, sum, toArray } from "ix/iterable";
import { distinct, filter, flatMap, groupBy, map, orderBy } from "ix/iterable/operators";
import type { Contestant } from "../workloads.ts";

export const ix: Contestant = {
  filterMapSum: (numbers) =>
    sum(
      as(numbers).pipe(
        filter((n) => n % 2 === 0),
        map((n) => n * 3),
      ),
    ),
  objectsToArray: (orders) =>
    toArray(
      as(orders).pipe(
        filter((order) => !order.paid),
        map((order) => ({ id: order.id, due: order.total })),
      ),
    ),
  fiveStages: (numbers) =>
    sum(
      as(numbers).pipe(
        map((n) => n + 1),
        filter((n) => n % 3 !== 0),
        map((n) => n * 2),
        filter((n) => n > 100),
        map((n) => n - 1),
      ),
    ),
  flatMap: (numbers) => sum(as(numbers).pipe(flatMap((n) => [n, n + 1, n + 2]))),
  setSource: (numbers) =>
    sum(
      as(numbers).pipe(
        filter((n) => n % 3 === 0),
        map((n) => n % 100),
      ),
    ),
  generatorSource: (generate) =>
    sum(
      as(generate()).pipe(
        filter((n) => n % 5 !== 0),
        map((n) => n % 10),
      ),
    ),
  earlyExit: (numbers) => find(as(numbers).pipe(map((n) => n * 7)), { predicate: (n) => n > 7000 }),
  shortChain: (numbers) =>
    sum(
      as(numbers).pipe(
        filter((n) => n % 2 === 1),
        map((n) => n * 5),
      ),
    ),
  grouping: (orders) =>
    new Map(
      as(orders).pipe(
        filter((order) => !order.paid),
        groupBy((order) => order.customer),
        map((group) => [group.key, [...group]] as const),
      ),
    ),
  unique: (orders) =>
    toArray(
      as(orders).pipe(
        map((order) => order.customer),
        distinct(),
      ),
    ),
  sortByKey: (orders) =>
    toArray(
      as(orders).pipe(
        filter((order) => !order.paid),
        orderBy((order) => order.total),
      ),
    ),
};
