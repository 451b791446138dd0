import { isObject } from "./built-ins.ts";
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
  if (missing & BACK)
    problem = "cannot be read from its end. Put its items in an array first: iter(it.collect())";
  if (missing & CLONES) problem = "cannot be cloned. Use tee(), or collect() it first";
  throw new TypeError(`${method}: ${subject} ${problem}.`);
}

const CLOSED = "This iterator's source was closed. Use collect() before its using block ends.";

/** For a pull from a source that was closed under its reader, which an end would hide. */
export function rejectClosed(): never {
  throw new TypeError(CLOSED);
}

export function isClosedError(error: unknown): boolean {
  return isObject(error) && "message" in error && error.message === CLOSED;
}

/** `byRef()` is not offered: it would share the items out, and a nested loop would miss some. */
export function rejectSecondUse(method: string, takenBy: string, canClone = false): never {
  throw new TypeError(
    `${method}: this iterator was already taken by ${takenBy}. To go over the items twice, ` +
      `collect() them into an array first, or ${canClone ? "call clone() before the first use" : "make the iterator again"}.`,
  );
}

export function rejectOwnPull(method: string): never {
  throw new TypeError(
    `${method}: a callback of this iterator is reading from the iterator itself. ` +
      "To see several items at once, use chunks(), windows() or batching().",
  );
}

/** What `console.log` shows. The items cannot be shown without using them up. */
export function inspection(className: string, takenBy: string | undefined): string {
  return takenBy === undefined
    ? `${className} { lazy, not used up: call collect() to get its items }`
    : `${className} { lazy, used up by ${takenBy}: to keep its items, call collect() first }`;
}
