import { ENOUGH } from "../row.ts";
import { isIterator } from "./subject.ts";

/** An error that a method really threw. */
export interface Failure {
  /** The error's `name`, such as "RangeError". */
  kind: string;
  message: string;
  /** The call returned, and the error came only when its items were read. */
  late: boolean;
}

/** A failure, with its cause in words. Backticks mark code. */
export interface Thrown extends Failure {
  when: string;
}

function failure(error: any, late: boolean): Failure {
  return { kind: error.name, message: error.message, late };
}

/** Makes a call, and reads none of what it returns. */
export function attemptCall(call: () => unknown): Failure | undefined {
  try {
    call();
  } catch (error) {
    return failure(error, false);
  }
  return undefined;
}

/** Makes a call, and reads the first items if it returns an iterator. */
export async function attempt(call: () => any): Promise<Failure | undefined> {
  let late = false;
  try {
    const result = await call();
    late = true;
    if (isIterator(result)) await result.take(ENOUGH).collect();
    // A GroupingMap reads nothing until it is asked for a result.
    else if (typeof result?.foldWith === "function") result.collect();
  } catch (error) {
    return failure(error, late);
  }
  return undefined;
}

/** For a misuse that must fail: a page may not claim an error that is no longer thrown. */
export function explain(name: string, when: string, found: Failure | undefined): Thrown {
  if (!found) throw new Error(`${name} no longer throws when: ${when}`);
  return { ...found, when };
}
