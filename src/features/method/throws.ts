import type { Declaration } from "../../reference/declarations.ts";
import type { Thrown } from "./behaviour.ts";

export const LATE = "when the items are read";

/** Errors by kind. The kind of what is most special to the method comes first. */
export function byKind(thrown: Thrown[]): [kind: string, cases: Thrown[]][] {
  return [...Map.groupBy(thrown, ({ kind }) => kind)];
}

/** What a reader who came to look for an error should know first, if anything. */
export function throwsNote({ returns }: Declaration, thrown: Thrown[]): string | undefined {
  if (thrown.length === 0) return "It has no errors of its own.";
  if (returns === "Result") {
    return "When its job fails, it returns `err(…)` and does not throw. It throws only for these mistakes.";
  }
  return thrown.some(({ late }) => late)
    ? "Some errors come after the call, so put `try` around the whole chain."
    : undefined;
}
