import process from "node:process";
import { iter } from "../constructors/from-collection.ts";
import type { Iter } from "../iter.ts";
import type { AllAbilities } from "../types/abilities.ts";

const INLINE_CODE_FLAG = /^(-e|-p|-pe|--eval|--print)(=|$)/;

/**
 * Goes over the command line: the program, then its arguments.
 *
 * As in Rust, `skip(1)` leaves the arguments. The program is the script's path, or Node's own
 * when there is no script, as with `node -e`.
 */
export function args(): Iter<string, AllAbilities> {
  const hasScript =
    process.argv.length > 1 && !process.execArgv.some((flag) => INLINE_CODE_FLAG.test(flag));
  return iter(process.argv.slice(hasScript ? 1 : 0));
}

/**
 * Goes over the environment variables as `[name, value]` pairs.
 *
 * It is a snapshot taken at the call.
 */
export function vars(): Iter<[name: string, value: string], AllAbilities> {
  return iter(Object.entries(process.env as Record<string, string>));
}
