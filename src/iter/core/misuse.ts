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
