export interface Order {
  id: number;
  total: number;
  paid: boolean;
  customer: string;
}

/**
 * One way of doing every workload. Each writes its callbacks in place, as a program would, and
 * the plain loop's version is the definition.
 */
export interface Contestant {
  filterMapSum(numbers: number[]): number;
  objectsToArray(orders: Order[]): { id: number; due: number }[];
  fiveStages(numbers: number[]): number;
  flatMap(numbers: number[]): number;
  setSource(numbers: Set<number>): number;
  generatorSource(generate: () => Generator<number, undefined>): number;
  earlyExit(numbers: number[]): number | undefined;
  /** Called once for each of many short arrays. */
  shortChain(numbers: number[]): number;
  /** In a Map or an object, whichever the contestant makes. */
  grouping(orders: Order[]): object;
  unique(orders: Order[]): string[];
  sortByKey(orders: Order[]): Order[];
}

/** Scattered over 0 to 999. No step leaves 32 bits, or the engine would store them as floats. */
function scattered(length: number, start = 0): number[] {
  return Array.from({ length }, (_, index) => (((start + index) % 1000) * 919) % 1000);
}

/** From 1,000 customers, with totals in no order that a sort could take advantage of. */
function someOrders(length: number): Order[] {
  const customers = Array.from({ length: 1000 }, (_, index) => `customer ${index}`);
  let seed = 1;
  const below = (limit: number): number => ((seed = (seed * 48_271) % 2_147_483_647) % limit) | 0;
  return Array.from({ length }, (_, id) => ({
    id,
    total: below(100_000),
    paid: id % 3 === 0,
    customer: customers[below(1000)] as string,
  }));
}

/** Each makes its input, and returns the work to be timed. */
export const WORKLOADS: Record<string, (contestant: Contestant) => () => unknown> = {
  "Filter, map, sum"(contestant) {
    const numbers = scattered(1_000_000);
    return () => contestant.filterMapSum(numbers);
  },
  "Objects to an array"(contestant) {
    const orders = someOrders(200_000);
    return () => contestant.objectsToArray(orders);
  },
  "Five stages"(contestant) {
    const numbers = scattered(1_000_000);
    return () => contestant.fiveStages(numbers);
  },
  flatMap(contestant) {
    const numbers = scattered(200_000);
    return () => contestant.flatMap(numbers);
  },
  "Set source"(contestant) {
    const numbers = new Set(Array(200_000).keys());
    return () => contestant.setSource(numbers);
  },
  "Generator source"(contestant) {
    function* generate(): Generator<number, undefined> {
      for (let n = 0; n < 200_000; n++) yield n;
    }
    return () => contestant.generatorSource(generate);
  },
  "Early exit"(contestant) {
    const numbers = Array.from(Array(1_000_000).keys());
    return () => contestant.earlyExit(numbers);
  },
  "Short chains"(contestant) {
    const rows = Array.from({ length: 50_000 }, (_, row) => scattered(10, row));
    return () => {
      let sum = 0;
      for (const row of rows) sum += contestant.shortChain(row);
      return sum;
    };
  },
  Grouping(contestant) {
    const orders = someOrders(200_000);
    return () => contestant.grouping(orders);
  },
  Unique(contestant) {
    const orders = someOrders(200_000);
    return () => contestant.unique(orders);
  },
  "Sort by key"(contestant) {
    const orders = someOrders(50_000);
    return () => contestant.sortByKey(orders);
  },
};
