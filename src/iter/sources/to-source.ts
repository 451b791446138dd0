import { describe, isObject } from "../core/arguments.ts";
import type { Source } from "../core/source.ts";
import { TAKE } from "../core/symbols.ts";
import type { IntoIterator } from "../types/items.ts";
import { CodePoints } from "./code-points.ts";
import { ArraySource } from "./indexed.ts";
import { KeyedSource } from "./keyed.ts";
import { ownAbilities, type OwnIterator, ProtocolSource } from "./protocol.ts";

type Candidate<T> = Partial<
  Iterable<T> & AsyncIterable<T> & OwnIterator<T> & { [TAKE](method: string): Source<T> }
>;

export function isTypedArray(value: unknown): value is ArrayLike<unknown> {
  return ArrayBuffer.isView(value) && "length" in value;
}

/** Rust's `IntoIterator`: turns whatever a caller passed as `name` into the ablest source for it. */
export function toSource<T>(method: string, name: string, value: IntoIterator<T>): Source<T> {
  // Kept this small so that the engine inlines it: `flatMap` comes here for every item.
  return Array.isArray(value) ? new ArraySource(value as T[]) : fromOther(method, name, value);
}

function fromOther<T>(method: string, name: string, value: IntoIterator<T>): Source<T> {
  if (isTypedArray(value)) return new ArraySource(value as ArrayLike<T>);
  if (typeof value === "string") return new CodePoints(value) as Source<unknown> as Source<T>;
  if (value instanceof Set || value instanceof Map) return new KeyedSource(value as Set<T>);

  const candidate = ((value as unknown) ?? {}) as Candidate<T>;
  const taken = candidate[TAKE]?.(method);
  if (taken) return taken;

  const isAsync = candidate[Symbol.asyncIterator];
  const iterator = candidate[Symbol.iterator]?.() ?? (isAsync ? undefined : candidate);
  if (typeof iterator?.next === "function") {
    const own = iterator as OwnIterator<T>;
    // An iterable may hand out an `Iter`, which must then be taken over like any other.
    const source = (iterator as Candidate<T>)[TAKE]?.(method);
    return source ?? new ProtocolSource(own, ownAbilities(own));
  }

  let hint = "";
  if (isAsync) hint = " For an async source, use asyncIter().";
  else if (typeof value === "function") hint = " Call it first, or use fromFn().";
  else if (value instanceof Promise) hint = " Await it first.";
  else if (isObject(value)) hint = " For its properties, use entries(), keys() or values().";
  throw new TypeError(`${method}: ${name} must be iterable, got ${describe(value)}.${hint}`);
}
