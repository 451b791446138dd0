import { asyncIter, type Iter, iter, range } from "iterwise";
import { compiled } from "iterwise/compiled";

/** Unlike an annotation, this is not satisfied by `any`. */
type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

const mixed = [1, "a", null];
export const strings = iter(mixed)
  .filter((item): item is string => typeof item === "string")
  .collect();
export const found = iter(mixed).find((item): item is number => typeof item === "number");
export const present = iter(mixed)
  .filterMap((item) => item)
  .collect(Set);
export const pairs = range(0, 2).zip(["a", "b"]).collect(Map);
export const later = asyncIter(mixed)
  .filter((item): item is number => typeof item === "number")
  .collect();

export const fused = compiled(range(0, 3).map(String)).rev().collect();

export const checks: [
  Same<typeof strings, string[]>,
  Same<typeof found, number | undefined>,
  Same<typeof present, Set<string | number>>,
  Same<typeof pairs, Map<number, string>>,
  Same<typeof later, Promise<number[]>>,
  Same<typeof fused, string[]>,
] = [true, true, true, true, true, true];

export const plain: Iter<number> = range(0, 3).rev();

export function misuse(generator: Generator<number>) {
  // @ts-expect-error A generator cannot be read from its end.
  iter(generator).rev();
  // @ts-expect-error Strings cannot be summed.
  iter(["a"]).sum();
}

/** Its type is inferred, so a package that publishes declarations must be able to name it. */
export const evens = () => range(0, 9).filter((n) => n % 2 === 0);

export async function loop(): Promise<number> {
  for (const n of evens()) for await (const m of asyncIter([n])) return m;
  return 0;
}
