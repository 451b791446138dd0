import { type Iter, iter, range } from "iterwise";

type Chain = (numbers: Iter<number>) => unknown;

/** These hold a bounded number of items, however many pass through. */
export const STREAMING: Record<string, Chain> = {
  "filter, map, sum": (numbers) =>
    numbers
      .filter((n) => n % 2 === 0)
      .map((n) => n % 7)
      .sum(),
  flatMap: (numbers) => numbers.flatMap((n) => [n, n]).count(),
  "zip, enumerate": (numbers) =>
    numbers
      .zip(range(0, 2 ** 30))
      .enumerate()
      .last(),
  "windows(4)": (numbers) => numbers.windows(4).count(),
  "chunks(100)": (numbers) => numbers.chunks(100).count(),
  "dedup, intersperse": (numbers) => numbers.dedup().intersperse(0).count(),
  "tee, in step": (numbers) => {
    const [first, second] = numbers.tee();
    return first.eq(second);
  },
  "kLargest(10)": (numbers) => numbers.kLargest(10).collect(),
  "tail(10)": (numbers) => numbers.tail(10).collect(),
};

/** These keep every item, which shows that the measure of memory can tell the difference. */
export const BUFFERING: Record<string, Chain> = {
  collect: (numbers) => numbers.collect(),
  unique: (numbers) => numbers.unique().count(),
  sorted: (numbers) => numbers.sorted().count(),
};

/** `length` different numbers in no order, from a generator. `atEnd` runs after the last. */
export function numbers(length: number, atEnd?: () => void): Iter<number> {
  function* generate(): Generator<number> {
    for (let index = 0; index < length; index++) yield Math.imul(index, 0x9e3779b1) & (2 ** 30 - 1);
    atEnd?.();
  }
  return iter(generate());
}
