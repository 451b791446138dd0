import { reject } from "../core/arguments.ts";
import { isObject } from "../core/built-ins.ts";
import { checkNoExtras } from "../core/extra-arguments.ts";
import { TAKE, WRAP } from "../core/symbols.ts";
import type { Iter } from "../iter.ts";
import type { AllAbilities } from "../types/abilities.ts";
import { Fused } from "./fused.ts";
import { canGenerate } from "./loops.ts";

/**
 * Gives the same items as `chain`, but its consumers run the whole chain as one generated loop.
 *
 * That is several times faster for a long input and cheap callbacks, and slower for a short input.
 * Where generating code is forbidden, it returns `chain` itself.
 *
 * @param chain An `Iter` with all its adapters in place. Call the consumer on the result.
 * @example
 * ```ts
 * compiled(range(0, 1000).filter((n) => n % 2 === 1).map((n) => n * n)).sum();
 * // => 166666500
 * ```
 */
export function compiled<T, A extends AllAbilities = never>(chain: Iter<T, A>): Iter<T, A> {
  checkNoExtras("compiled", arguments, 1);
  if (!isObject(chain) || !(TAKE in chain)) {
    reject("compiled", "chain", "an Iter, such as iter(items).map(f)", chain);
  }
  return canGenerate() ? chain[WRAP](new Fused(chain[TAKE]("compiled"))) : chain;
}
