import { reject } from "./arguments.ts";
import { isDate } from "./built-ins.ts";
import { Descending } from "./descending.ts";

/** How two things compare: -1 if the first is less, 0 if they tie, 1 if it is greater. */
export type Ordering = -1 | 0 | 1;

/** Negative when `a` goes first, positive when `b` does, and zero for a tie. */
export type Comparator<T, U = T> = (a: T, b: U) => number;

/** The values that have a natural order. Arrays compare item by item. */
export type Comparable =
  number | bigint | string | boolean | Date | Descending<Comparable> | readonly Comparable[];

function kindOf(value: unknown): string {
  if (typeof value !== "object") return typeof value;
  if (value instanceof Descending) return "descending";
  return Array.isArray(value) ? "array" : isDate(value) ? "Date" : "object";
}

/** `<` compares UTF-16 units, which puts emoji below some letters; Rust compares code points. */
function compareStrings(a: string, b: string): number {
  if (a === b) return 0;
  let index = 0;
  while (a.charCodeAt(index) === b.charCodeAt(index)) index++;
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}

/** The natural order. It answers NaN for "unordered", or if `strict` throws for two kinds. */
function compare(method: string, a: unknown, b: unknown, strict?: boolean): number {
  if (typeof a === "number" && typeof b === "number") return a === b ? 0 : Math.sign(a - b);
  const kind = kindOf(a);
  if (kind !== kindOf(b)) {
    if (!strict) return NaN;
    const kinds = [kind, kindOf(b)].sort().join(" and ");
    throw new TypeError(`${method}: cannot order ${kinds} values together.`);
  }
  if (kind === "string") return compareStrings(a as string, b as string);
  if (a instanceof Descending) return compare(method, (b as typeof a).value, a.value, strict);
  if (Array.isArray(a) && Array.isArray(b)) {
    for (let index = 0; index < a.length && index < b.length; index++) {
      const order = compare(method, a[index], b[index], strict);
      if (order !== 0) return order;
    }
    return a.length - b.length;
  }
  if (kind !== "bigint" && kind !== "boolean" && kind !== "Date") {
    const wanted = "a number, bigint, string, boolean, Date or array of these";
    reject(method, "each value compared", wanted, a);
  }
  if ((a as number) < (b as number)) return -1;
  if ((a as number) > (b as number)) return 1;
  return (a as number) <= (b as number) ? 0 : NaN;
}

/** Rust's `PartialOrd`: NaN when the two are unordered, so every `<` or `>=` on it is false. */
export function partialOrder(method: string): Comparator<unknown> {
  return (a, b) => compare(method, a, b);
}

/** Rust's `Ord`, for values that have been through `checkOrdered`. */
export function totalOrder(method: string): Comparator<unknown> {
  return (a, b) => compare(method, a, b, true);
}

/** Checks a whole value up front, so that the error does not depend on where a NaN stands. */
export function checkOrdered<K>(method: string, value: K): K {
  if (typeof value === "number" && !Number.isNaN(value)) return value;
  if (Array.isArray(value)) {
    for (const part of value) checkOrdered(method, part);
  } else if (value instanceof Descending) {
    checkOrdered(method, value.value);
  } else if (Number.isNaN(compare(method, value, value))) {
    const culprit = isDate(value) ? "an invalid Date" : "NaN";
    throw new TypeError(`${method}: ${culprit} has no place in an order. Filter it out first.`);
  }
  return value;
}

/** Refuses the answer of `(a, b) => a > b`, which would otherwise give a quietly wrong order. */
export function checkOrder(method: string, order: number): number {
  if (typeof order !== "number" || Number.isNaN(order)) {
    reject(method, "the result of compare", "a number", order);
  }
  return order;
}

export function checkedComparator<T, U>(
  method: string,
  comparator: Comparator<T, U>,
): Comparator<T, U> {
  return (a, b) => checkOrder(method, comparator(a, b));
}

/** Rust takes a yes-or-no test in a few places. Those accept a comparator here as well. */
export function orderTest<T>(
  method: string,
  test: (a: T, b: T) => boolean | number,
  onTie: boolean,
): (a: T, b: T) => boolean {
  return (a, b) => {
    const answer = test(a, b);
    if (typeof answer === "boolean") return answer;
    if (typeof answer !== "number") {
      reject(method, "the callback's result", "a boolean or a number", answer);
    }
    return answer === 0 ? onTie : answer < 0;
  };
}
