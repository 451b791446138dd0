import { isObject } from "../../../iter/core/built-ins.ts";
import { Descending } from "../../../iter/core/descending.ts";
import type { Ref, Result } from "../../../iter/index.ts";
import { printValue } from "../../../snippets/print.ts";

function isPlain(value: unknown): value is Record<string, unknown> {
  return isObject(value) && Object.getPrototypeOf(value) === Object.prototype;
}

export function isRef(value: unknown): value is Ref<unknown> {
  return isPlain(value) && "set" in (Object.getOwnPropertyDescriptor(value, "value") ?? {});
}

/** No picture has room for more, so a larger collection is treated as one whole. */
const MOST_PARTS = 100;

/** What a plain collection holds, in the order in which it prints. */
export function partsOf(value: unknown): unknown[] {
  const parts = allPartsOf(value);
  return parts.length > MOST_PARTS ? [] : parts;
}

function allPartsOf(value: unknown): unknown[] {
  if (Array.isArray(value) || value instanceof Set) return [...(value as Iterable<unknown>)];
  if (value instanceof Map) return [...(value as Map<unknown, unknown>)].flat();
  return isPlain(value) ? Object.values(value) : [];
}

/** Rebuilds a plain collection with each part replaced, unless `f` changes none of them. */
export function mapParts(value: unknown, f: (part: unknown, key?: string) => unknown): unknown {
  const before = partsOf(value);
  const keys = isPlain(value) ? Object.keys(value) : [];
  const parts = before.map((part, index) => f(part, keys[index]));
  if (parts.every((part, index) => Object.is(part, before[index]))) return value;
  if (Array.isArray(value)) return parts;
  if (value instanceof Set) return new Set(parts);
  if (value instanceof Map) {
    return new Map(Array.from(value, (_, index) => [parts[2 * index], parts[2 * index + 1]]));
  }
  return Object.fromEntries(keys.map((key, index) => [key, parts[index]]));
}

export function isResult(value: unknown): value is Result<unknown, unknown> {
  if (!isPlain(value)) return false;
  const shape = Object.keys(value).join();
  return value.ok === true ? shape === "ok,value" : value.ok === false && shape === "ok,error";
}

function isDescending(value: unknown): boolean {
  return Array.isArray(value) && value.some((part) => part instanceof Descending);
}

/** Prints a `Result` or a descending key as it is written, and a `Ref` as its value, to save room. */
export function printShort(value: unknown): string {
  if (isRef(value)) return printShort(value.value);
  if (value instanceof Descending) return `descending(${printShort(value.value)})`;
  if (isDescending(value)) return `[${partsOf(value).map(printShort).join(", ")}]`;
  if (!isResult(value)) return printValue(value);
  if (!value.ok) return `err(${printValue(value.error)})`;
  return `ok(${value.value === undefined ? "" : printValue(value.value)})`;
}
