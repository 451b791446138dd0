import type { Ability } from "./row.ts";

export type SpyEvent = "pull" | "close";

/** A bare iterator that counts its pulls (the one that finds the end too) and its closes. */
export function spy<T>(
  items: readonly T[],
  abilities: Ability[] = [],
  notify: (event: SpyEvent) => void = () => undefined,
) {
  const left = [...items];
  function pull(end: "shift" | "pop"): IteratorResult<T> {
    self.pulls++;
    notify("pull");
    return left.length > 0
      ? { value: left[end]()!, done: false }
      : { value: undefined, done: true };
  }
  const self = {
    pulls: 0,
    closes: 0,
    left,
    next: () => pull("shift"),
    return(): IteratorResult<T> {
      self.closes++;
      notify("close");
      return { value: undefined, done: true };
    },
    ...(abilities.includes("double-ended") && { nextBack: () => pull("pop") }),
    ...(abilities.includes("exact-size") && { len: () => left.length }),
  };
  return self;
}

export function thrownBy(run: () => unknown): any {
  try {
    run();
  } catch (error) {
    return error;
  }
  throw new Error("Expected an exception.");
}
