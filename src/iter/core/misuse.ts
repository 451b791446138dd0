import { BACK, CLONES, type Source } from "./source.ts";

export function rejectTaken(method: string, takenBy: string): never {
  throw new TypeError(
    `${method}: this iterator was already taken by ${takenBy}. ` +
      "To use one twice, call clone() or byRef() first.",
  );
}

/** The run-time twin of the `this:` constraints, for JavaScript callers and casts. */
export function checkAbilities(method: string, source: Source<unknown>, needs: number): void {
  const missing = needs & ~source.abilities();
  if (missing === 0) return;
  let problem = "does not know its length. Use count(), or collect() it first";
  if (missing & BACK) problem = `has no back end. Collect it first: iter(it.collect()).${method}()`;
  if (missing & CLONES) problem = "cannot be cloned. Use tee(), or collect() it first";
  throw new TypeError(`${method}: this iterator ${problem}.`);
}

const CLOSED = "This iterator's source was closed. Collect a chain before its using block ends.";

/** For a pull from a source that was closed under its reader, which an end would hide. */
export function rejectClosed(): never {
  throw new TypeError(CLOSED);
}

export function isClosedError(error: unknown): boolean {
  return error instanceof TypeError && error.message === CLOSED;
}

/** An array's `reduce` takes a starting value, so JavaScript callers pass one by habit. */
export function checkNoInit(method: string, argumentCount: number, instead: string): void {
  if (argumentCount < 2) return;
  throw new TypeError(`${method}: it takes no starting value. Use ${instead}(init, f).`);
}
