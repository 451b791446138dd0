import { runInThisContext } from "node:vm";
import { iter } from "iterwise";
import { compiled } from "iterwise/compiled";
import type { Contestant } from "../workloads.ts";

// A real process has run other chains of these shapes, with other callbacks and kinds of item.
const others = Array.from({ length: 2000 }, (_, index) => index / 2);
for (let variant = 0; variant < 40; variant++) {
  const [keep, change] = [`(x) => x > ${variant}`, `(x) => x / ${variant + 2}`].map(
    (text) => runInThisContext(text) as (x: number) => number,
  ) as [(x: number) => number, (x: number) => number];
  for (const source of [others, new Set(others)]) {
    compiled(iter(source).filter(keep).map(change)).sum();
    compiled(iter(source).filter(keep).map(change)).collect();
    compiled(iter(source).map(change).filter(keep).map(change).filter(keep).map(change)).sum();
    compiled(iter(source).flatMap((x) => [x, change(x)])).sum();
    compiled(iter(source).map(change)).find(keep);
  }
}

export const iterwiseCompiled: Contestant = {
  filterMapSum: (numbers) =>
    compiled(
      iter(numbers)
        .filter((n) => n % 2 === 0)
        .map((n) => n * 3),
    ).sum(),
  objectsToArray: (orders) =>
    compiled(
      iter(orders)
        .filter((order) => !order.paid)
        .map((order) => ({ id: order.id, due: order.total })),
    ).collect(),
  fiveStages: (numbers) =>
    compiled(
      iter(numbers)
        .map((n) => n + 1)
        .filter((n) => n % 3 !== 0)
        .map((n) => n * 2)
        .filter((n) => n > 100)
        .map((n) => n - 1),
    ).sum(),
  flatMap: (numbers) => compiled(iter(numbers).flatMap((n) => [n, n + 1, n + 2])).sum(),
  setSource: (numbers) =>
    compiled(
      iter(numbers)
        .filter((n) => n % 3 === 0)
        .map((n) => n % 100),
    ).sum(),
  generatorSource: (generate) =>
    compiled(
      iter(generate())
        .filter((n) => n % 5 !== 0)
        .map((n) => n % 10),
    ).sum(),
  earlyExit: (numbers) => compiled(iter(numbers).map((n) => n * 7)).find((n) => n > 7000),
  shortChain: (numbers) =>
    compiled(
      iter(numbers)
        .filter((n) => n % 2 === 1)
        .map((n) => n * 5),
    ).sum(),
  grouping: (orders) =>
    compiled(iter(orders).filter((order) => !order.paid)).intoGroupMapBy((order) => order.customer),
  unique: (orders) =>
    compiled(
      iter(orders)
        .map((order) => order.customer)
        .unique(),
    ).collect(),
  sortByKey: (orders) =>
    compiled(iter(orders).filter((order) => !order.paid))
      .sortedByKey((order) => order.total)
      .collect(),
};
