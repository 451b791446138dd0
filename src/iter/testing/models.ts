/** Array helpers for the rows' models. None of them uses the library. */

type Test = (item: any) => boolean;

export const times = <T>(length: number, make: (index: number) => T) =>
  Array.from({ length }, (_, index) => make(index));

export const found = (index: number) => (index < 0 ? undefined : index);

/** How many items pass before the first that fails. */
export const leading = (items: any[], passes: Test) =>
  found(items.findIndex((item) => !passes(item))) ?? items.length;

export const slices = (items: any[], size: number, stride: number) =>
  times(Math.ceil(items.length / stride), (i) => items.slice(i * stride, i * stride + size));

export const fullSlices = (items: any[], size: number, stride: number) =>
  slices(items, size, stride).filter((slice) => slice.length === size);

export function runs(items: any[], same: (first: any, item: any) => boolean) {
  const groups: any[][] = [];
  for (const item of items) {
    const group = groups.at(-1);
    if (group && same(group[0], item)) group.push(item);
    else groups.push([item]);
  }
  return groups;
}

/** The items that are the `nth` with their key, counting from 0. */
export const occurrences = (items: any[], nth: number, key = (item: any) => item) =>
  items.filter((item, i) => items.slice(0, i).filter((x) => key(x) === key(item)).length === nth);

export const product = (lists: any[][]): any[][] =>
  lists.reduce((rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])), [[]]);

/** Every list of `k` items whose indices are allowed, in dictionary order of the indices. */
export const selections = (items: any[], k: number, allowed: (indices: number[]) => boolean) =>
  product(times(k, () => [...items.keys()]))
    .filter(allowed)
    .map((indices) => indices.map((index) => items[index]));

export const neighboursAre = (items: any[], inOrder: (a: any, b: any) => boolean) =>
  fullSlices(items, 2, 1).every(([a, b]) => inOrder(a, b));

export function merged(left: number[], right: number[], leftFirst: (a: any, b: any) => boolean) {
  const [a, b, result] = [[...left], [...right], [] as unknown[]];
  while (a.length > 0 && b.length > 0) result.push((leftFirst(a[0], b[0]) ? a : b).shift());
  return [...result, ...a, ...b];
}

export const sortedByKey = (items: any[], key = (item: any) => item) =>
  items.toSorted((a, b) => key(a) - key(b));

export function dictionaryOrder(left: number[], right: number[], compare = (a, b) => a - b) {
  const orders = left.slice(0, right.length).map((item, i) => compare(item, right[i]));
  return Math.sign(orders.find((order) => order !== 0) ?? left.length - right.length);
}

export function grouped(items: any[], key: (item: any) => unknown, summary = (x: any[]): any => x) {
  const keys = [...new Set(items.map(key))];
  return new Map(keys.map((k) => [k, summary(items.filter((item) => key(item) === k))]));
}

export const tryFolded = (items: any[], init: unknown, f: (acc: any, item: any) => any) =>
  items.reduce((acc, item) => (acc.ok ? f(acc.value, item) : acc), { ok: true, value: init });
