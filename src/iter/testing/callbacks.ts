import { err, ok } from "iterwise";

export const even = (n: number) => n % 2 === 0;
export const parity = (n: number) => n % 2;
export const sameParity = (a: number, b: number) => parity(a) === parity(b);
export const double = (n: number) => 2 * n;
export const negate = (n: number) => -n;
export const ascending = (a: number, b: number) => a - b;
export const descending = (a: number, b: number) => b - a;
export const byParity = (a: number, b: number) => parity(a) - parity(b);
export const halfIfEven = (n: number) => (even(n) ? n / 2 : undefined);
export const okIfEven = (n: number) => (even(n) ? ok(n) : err(n));

/** Its result shows the order of both the items and the arguments. */
export const appendDigit = (acc: number, n: number) => 10 * acc + n;

/** A sorted list of up to two numbers. The closing tests swap it for one that makes spies. */
export const asList = (n: number) => [n, n + 1].slice(0, n % 3);
export const asPair = (n: number) => [parity(n), n];
