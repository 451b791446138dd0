import { reject } from "./arguments.ts";

/** A success, carrying a value. */
export interface Ok<T> {
  readonly ok: true;
  readonly value: T;
}

/** A failure, carrying an error. */
export interface Err<E> {
  readonly ok: false;
  readonly error: E;
}

/** Either a success or a failure. Test `.ok` to learn which. */
export type Result<T, E> = Ok<T> | Err<E>;

/**
 * Makes a successful `Result`.
 *
 * @param value What the success carries. Default: `undefined`.
 */
export function ok(): Ok<undefined>;
export function ok<T>(value: T): Ok<T>;
export function ok(value?: unknown): Ok<unknown> {
  return { ok: true, value };
}

/**
 * Makes a failed `Result`.
 *
 * @param error What the failure carries. It can be any value.
 */
export function err<E>(error: E): Err<E> {
  return { ok: false, error };
}

export function checkResult<T, E>(
  method: string,
  result: Result<T, E>,
  name = "the callback's result",
): Result<T, E> {
  if (typeof (result as Partial<Result<T, E>> | null | undefined)?.ok !== "boolean") {
    reject(method, name, "ok(…) or err(…)", result);
  }
  return result;
}
