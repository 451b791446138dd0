import { isDate, isObject } from "./built-ins.ts";
import { Descending } from "./descending.ts";

/** Primitives, Dates and arrays by value; other objects by identity. NaN equals nothing. */
export function equal(a: unknown, b: unknown): boolean {
  if (!isObject(a)) return a === b;
  if (Array.isArray(a)) {
    if (!Array.isArray(b) || a.length !== b.length) return false;
    for (let index = 0; index < a.length; index++) if (!equal(a[index], b[index])) return false;
    return true;
  }
  if (a instanceof Descending) return b instanceof Descending && equal(a.value, b.value);
  return isDate(a) && isDate(b) ? +a === +b : a === b;
}

/** With `remember` false it only looks, so that a stream of unknown keys takes up no memory. */
export type Interner = <K>(key: K, remember?: boolean) => K;

/**
 * Makes a function that maps equal keys to the first one seen, so that a native Map can
 * treat arrays and Dates by value. NaN equals itself here, as it does in a Map.
 */
export function keyInterner(): Interner {
  const leafIds = new Map<unknown, number>();
  const firstKeys = new Map<string, unknown>();

  function encode(key: unknown, remember: boolean): string {
    if (Array.isArray(key)) return `[${Array.from(key, (part) => encode(part, remember)).join()}]`;
    if (isDate(key)) return `d${+key}`;
    if (key instanceof Descending) return `-${encode(key.value, remember)}`;
    if (remember && !leafIds.has(key)) leafIds.set(key, leafIds.size);
    return String(leafIds.get(key));
  }

  return <K>(key: K, remember = true): K => {
    if (typeof key !== "object") return key;
    if (!(Array.isArray(key) || isDate(key) || key instanceof Descending)) return key;
    const code = encode(key, remember);
    if (remember && !firstKeys.has(code)) firstKeys.set(code, key);
    return (firstKeys.get(code) ?? key) as K;
  };
}
