import type { Contestant, Order } from "../workloads.ts";

/** Arrays are read by index, which is the fastest loop there is. */
export const plainLoop: Contestant = {
  filterMapSum(numbers) {
    let sum = 0;
    for (let index = 0; index < numbers.length; index++) {
      const n = numbers[index] as number;
      if (n % 2 === 0) sum += n * 3;
    }
    return sum;
  },
  objectsToArray(orders) {
    const unpaid = [];
    for (let index = 0; index < orders.length; index++) {
      const order = orders[index] as Order;
      if (!order.paid) unpaid.push({ id: order.id, due: order.total });
    }
    return unpaid;
  },
  fiveStages(numbers) {
    let sum = 0;
    for (let index = 0; index < numbers.length; index++) {
      const n = (numbers[index] as number) + 1;
      if (n % 3 !== 0 && n * 2 > 100) sum += n * 2 - 1;
    }
    return sum;
  },
  flatMap(numbers) {
    let sum = 0;
    for (let index = 0; index < numbers.length; index++) {
      const n = numbers[index] as number;
      const inner = [n, n + 1, n + 2];
      for (let place = 0; place < inner.length; place++) sum += inner[place] as number;
    }
    return sum;
  },
  setSource(numbers) {
    let sum = 0;
    for (const n of numbers) if (n % 3 === 0) sum += n % 100;
    return sum;
  },
  generatorSource(generate) {
    let sum = 0;
    for (const n of generate()) if (n % 5 !== 0) sum += n % 10;
    return sum;
  },
  earlyExit(numbers) {
    for (let index = 0; index < numbers.length; index++) {
      const n = (numbers[index] as number) * 7;
      if (n > 7000) return n;
    }
    return undefined;
  },
  shortChain(numbers) {
    let sum = 0;
    for (let index = 0; index < numbers.length; index++) {
      const n = numbers[index] as number;
      if (n % 2 === 1) sum += n * 5;
    }
    return sum;
  },
  grouping(orders) {
    const groups = new Map<string, Order[]>();
    for (let index = 0; index < orders.length; index++) {
      const order = orders[index] as Order;
      if (order.paid) continue;
      const group = groups.get(order.customer);
      if (group) group.push(order);
      else groups.set(order.customer, [order]);
    }
    return groups;
  },
  unique(orders) {
    const customers = new Set<string>();
    for (let index = 0; index < orders.length; index++) {
      customers.add((orders[index] as Order).customer);
    }
    return [...customers];
  },
  sortByKey(orders) {
    const unpaid = [];
    for (let index = 0; index < orders.length; index++) {
      const order = orders[index] as Order;
      if (!order.paid) unpaid.push(order);
    }
    return unpaid.sort((a, b) => a.total - b.total);
  },
};
