import { isObject } from "./arguments.ts";

type Copy = <P>(part: P) => P;

/** Copies one level. `onCreated` sees the empty copy first, so that cycles can point back at it. */
function copyLevel(value: object, part: Copy, onCreated?: (copy: object) => void): object {
  const prototype = Object.getPrototypeOf(value) as object | null;
  const begin = <C extends object>(copy: C): C => {
    onCreated?.(copy);
    return copy;
  };
  if (Array.isArray(value)) {
    const copy = begin<unknown[]>(value.slice());
    copy.forEach((item, index) => (copy[index] = part(item)));
    return copy;
  }
  if (value instanceof Map) {
    const copy = begin(new Map());
    for (const [key, item] of value) copy.set(part(key), part(item));
    return Object.setPrototypeOf(copy, prototype) as object;
  }
  if (value instanceof Set) {
    const copy = begin(new Set());
    for (const item of value) copy.add(part(item));
    return Object.setPrototypeOf(copy, prototype) as object;
  }
  // These keep their contents in internal slots, which only the engine can copy.
  const slotted = [Date, RegExp, ArrayBuffer, Error].some((Kind) => value instanceof Kind);
  if (ArrayBuffer.isView(value)) {
    return Object.setPrototypeOf(begin(structuredClone(value)), prototype) as object;
  }
  if (value instanceof URL) return begin(new URL(value.href));
  const copy = begin(slotted ? structuredClone(value) : {});
  for (const key of Reflect.ownKeys(value)) {
    const field = Object.getOwnPropertyDescriptor(value, key) ?? {};
    if ("value" in field) field.value = part<unknown>(field.value);
    // A copy of a frozen object is for changing.
    if (Object.isFrozen(value) && "value" in field) field.writable = field.configurable = true;
    Object.defineProperty(copy, key, field);
  }
  return Object.setPrototypeOf(copy, prototype) as object;
}

export function shallowCopy<T>(value: T): T {
  return isObject(value) ? (copyLevel(value, (part) => part) as T) : value;
}

/** Keeps prototypes and cycles. An object with a `clone` method is asked to copy itself. */
export function deepCopy<T>(root: T): T {
  if (!isObject(root)) return root;
  const copies = new Map<object, object>();
  const copy: Copy = <P>(value: P): P => {
    if (!isObject(value)) return value;
    if ("clone" in value && typeof value.clone === "function") {
      return (value as { clone(): P }).clone();
    }
    return (copies.get(value) ?? copyLevel(value, copy, (made) => copies.set(value, made))) as P;
  };
  return copy(root);
}
