import { passes } from "../core/callbacks.ts";
import { checkResult, ok, type Result } from "../core/result.ts";
import { Sink } from "../core/sink.ts";
import { END, type End, fed, isEnd, orUndefined, type Source } from "../core/source.ts";

export function find<T>(
  method: string,
  source: Source<T>,
  predicate: (item: T) => unknown,
): T | End {
  const { stopped, result } = fed(source, new Sink("find", predicate, undefined, method));
  return stopped ? (result as T) : END;
}

export function tryFind<T, E>(
  source: Source<T>,
  predicate: (item: T) => Result<boolean, E>,
): Result<T | undefined, E> {
  for (let item = source.pull(); !isEnd(item); item = source.pull()) {
    const answer = checkResult("tryFind", predicate(item));
    if (!answer.ok) return answer;
    if (passes("tryFind", answer.value, item)) return ok(item);
  }
  return ok();
}

export function position<T>(
  method: string,
  source: Source<T>,
  predicate: (item: T) => unknown,
): number | undefined {
  const { stopped, count } = fed(source, new Sink("find", predicate, undefined, method));
  return stopped ? count : undefined;
}

/** With no match, it gives the first or the last of the items that failed. */
export function findOr<T>(
  method: string,
  source: Source<T>,
  predicate: (item: T) => unknown,
  fallback: "first" | "last",
): T | undefined {
  let failed: T | End = END;
  for (let item = source.pull(); !isEnd(item); item = source.pull()) {
    if (passes(method, predicate(item), item)) return item;
    if (fallback === "last" || isEnd(failed)) failed = item;
  }
  return orUndefined(failed);
}
