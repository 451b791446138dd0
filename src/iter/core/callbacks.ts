import { insteadOfKey } from "./advice.ts";
import { reject } from "./arguments.ts";
import { isObject, isThenable, sourceTextOf } from "./built-ins.ts";
import { reliedOnPast, takesOnly } from "./parameters.ts";
import { TAKE } from "./symbols.ts";

export type Callback = (...args: never[]) => unknown;

/** How a callback is checked. `Iter` and `AsyncIter` differ over which may be async. */
export type Check = (method: string, name: string, f: unknown, given: number) => void;

function insteadOfExtraParameter(method: string, given: number): string {
  if (method.endsWith("ByKey")) return `To compare two items, use ${method.slice(0, -3)}().`;
  if (method.endsWith("By") && given === 1)
    return "A key function gets only one item: (item) => item.id.";
  if (method === "mapWindows") return "Unpack the window with brackets: ([a, b]) => ….";
  if (given === 0) return "For an index, use rangeFrom(0).map().";
  return "For an index, call enumerate() first. Unpack a pair with brackets: ([index, item]) => ….";
}

/** For a callback that will get `given` arguments. Those of an array also get an index. */
export function checkFunction(
  method: string,
  name: string,
  f: unknown,
  given = 1,
): asserts f is Callback {
  if (typeof f !== "function") reject(method, name, "a function", f);
  if (f.length <= given) return;
  const missing = reliedOnPast(given, f as Callback);
  if (missing === undefined) return;
  throw new TypeError(
    `${method}: ${name} uses its parameter "${missing}", but nothing is passed there. ` +
      insteadOfExtraParameter(method, given),
  );
}

function rejectPromise(method: string, name: string): never {
  throw new TypeError(
    `${method}: ${name} gives a promise, which an Iter cannot wait for. ` +
      "Start the chain with asyncIter(), which awaits each callback.",
  );
}

/** For a callback whose answer the method acts on, so that a promise of one is no use. */
export function checkDeciding(
  method: string,
  name: string,
  f: unknown,
  given = 1,
): asserts f is Callback {
  checkFunction(method, name, f, given);
  if ((f as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === "AsyncFunction") {
    rejectPromise(method, name);
  }
}

/** For a comparator, or any other rule about two items. lodash's `By` functions take a key. */
export function checkRule(
  method: string,
  name: string,
  f: unknown,
  check: Check = checkDeciding,
): void {
  check(method, name, f, 2);
  if (!takesOnly(1, f as Callback)) return;
  throw new TypeError(
    `${method}: ${name} must take two items, but it takes one. ${insteadOfKey(method)}`,
  );
}

/** A promise that the item is, or holds, is data: `(job) => job.pending` waits for nothing. */
function checkSettled(method: string, name: string, answer: unknown, item: unknown): void {
  if (!isThenable(answer) || answer === item) return;
  if (!isObject(item) || !Object.values(item).includes(answer)) rejectPromise(method, name);
}

/** Reads what a predicate said of an item. As a truth value, any promise would be a yes. */
export function passes(method: string, answer: unknown, item: unknown): boolean {
  if (typeof answer === "boolean") return answer;
  checkSettled(method, "predicate", answer, item);
  return Boolean(answer);
}

const LOOKS_LIKE_COMPARATOR = /-1\b|\[native|^[^?~]*(-|compare)[^?]*$/i;

/** Reads what a test of whether two items are the same said. */
export function saysSame(method: string, same: Callback, answer: unknown): boolean {
  if (isThenable(answer)) rejectPromise(method, "same");
  // A comparator says 0 for "the same", which would be read as a no.
  if (typeof answer === "number" && LOOKS_LIKE_COMPARATOR.test(sourceTextOf(same))) {
    reject(method, "the result of same", "true or false, as from a === b", answer);
  }
  return Boolean(answer);
}

export function sameBy<T, U>(
  method: string,
  same: (a: T, b: U) => unknown,
): (a: T, b: U) => boolean {
  return (a, b) => saysSame(method, same, same(a, b));
}

/** For a callback that is lent an iterator only until it returns. Such an iterator has a `mark`. */
export function checkFinished<R>(method: string, result: R, mark: symbol = TAKE): R {
  if (isThenable(result)) rejectPromise(method, "f");
  if (isObject(result) && mark in result) {
    throw new TypeError(
      `${method}: f gives an iterator that it has not read. End it with collect().`,
    );
  }
  return result;
}

/** Checks each answer of a key. No two promises are equal, so each item would be one of a kind. */
export function settledKey<T, K>(method: string, key: (item: T) => K): (item: T) => K {
  return (item) => {
    const answer = key(item);
    checkSettled(method, "key", answer, item);
    return answer;
  };
}
