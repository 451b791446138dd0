import { Iter } from "../../../iter/index.ts";

export type Method = (this: Iter<unknown>, ...args: unknown[]) => unknown;

/** Replaces methods of `Iter`, until the function that it returns is called. */
export function patchMethods(
  names: string[],
  wrap: (name: string, real: Method) => Method,
): () => void {
  const prototype = Iter.prototype as unknown as Record<string, Method>;
  const originals = [...new Set(names)].map((name) => [name, prototype[name] as Method] as const);
  for (const [name, real] of originals) prototype[name] = wrap(name, real);
  return () => {
    for (const [name, real] of originals) prototype[name] = real;
  };
}
