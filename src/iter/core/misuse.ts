import { BACK, CLONES, type Source } from "./source.ts";

/** The run-time twin of the `this:` constraints, for JavaScript callers and casts. */
export function checkAbilities(
  method: string,
  source: Source<unknown>,
  needs: number,
  subject = "this iterator",
): void {
  const missing = needs & ~source.abilities();
  if (missing === 0) return;
  let problem = "does not know its length. Use count(), or collect() it first";
  if (missing & BACK) problem = "has no back end. Use iter(it.collect()) instead";
  if (missing & CLONES) problem = "cannot be cloned. Use tee(), or collect() it first";
  throw new TypeError(`${method}: ${subject} ${problem}.`);
}

const CLOSED = "This iterator's source was closed. Use collect() before its using block ends.";

/** For a pull from a source that was closed under its reader, which an end would hide. */
export function rejectClosed(): never {
  throw new TypeError(CLOSED);
}

export function isClosedError(error: unknown): boolean {
  return error instanceof TypeError && error.message === CLOSED;
}

/** An array's `reduce` takes a starting value, so JavaScript callers pass one by habit. */
export function checkNoInit(method: string, argumentCount: number, instead: string): void {
  if (argumentCount > 1) throw new TypeError(`${method}: for a starting value, use ${instead}().`);
}
