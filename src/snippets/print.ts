/** Enough to read, and a bound on the work that a huge or deeply shared value can cause. */
const MOST_VALUES = 10_000;
const DEEPEST = 40;

const INSPECT = Symbol.for("nodejs.util.inspect.custom");

interface Printing {
  ancestors: Set<object>;
  budget: number;
  /** A console has room for the library's advice on its iterators. A picture or a table has none. */
  advises: boolean;
}

/** Writes the arguments of one `console.log`. A string on its own is bare, as in any console. */
export function printLine(values: readonly unknown[]): string {
  return values
    .map((value) => (typeof value === "string" ? value : printWhole(value, true)))
    .join(" ");
}

/** Writes a value on one line, much as it would be typed. It never advances an iterator. */
export function printValue(value: unknown): string {
  return printWhole(value, false);
}

function printWhole(value: unknown, advises: boolean): string {
  return print(value, { ancestors: new Set(), budget: MOST_VALUES, advises });
}

function print(value: unknown, printing: Printing): string {
  printing.budget--;
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return `[Function ${value.name || "(anonymous)"}]`;
  if (typeof value !== "object" || value === null) {
    return Object.is(value, -0) ? "-0" : String(value);
  }
  if (printing.ancestors.has(value)) return "[Circular]";
  if (printing.ancestors.size >= DEEPEST) return "…";
  printing.ancestors.add(value);
  const text = printObject(value, printing);
  printing.ancestors.delete(value);
  return text;
}

function printObject(value: object, printing: Printing): string {
  const show = (part: unknown): string => print(part, printing);
  const list = <T>(parts: Iterable<T>, write: (part: T) => string): string => {
    const written: string[] = [];
    for (const part of parts) {
      if (printing.budget <= 0) return [...written, "…"].join(", ");
      written.push(write(part));
    }
    return written.join(", ");
  };
  const name = classNameOf(value);

  if (Array.isArray(value)) return `[${list<unknown>(value, show)}]`;
  if (ArrayBuffer.isView(value) && Symbol.iterator in value) {
    return `${name} [${list(value as Iterable<unknown>, show)}]`;
  }
  if (value instanceof Set) return braced(name, list<unknown>(value, show));
  if (value instanceof Map) {
    const entry = ([key, item]: [unknown, unknown]): string => `${show(key)} => ${show(item)}`;
    return braced(name, list(value, entry));
  }
  if (value instanceof Date) return Number.isNaN(+value) ? "Invalid Date" : value.toISOString();
  if (value instanceof RegExp) return String(value);
  if (value instanceof Error) return `${value.name}: ${value.message}`;
  // The name is asked first, because a snippet that touches `URL` needs a whole process.
  if (name === "URL" && value instanceof URL) return braced(name, show(value.href));
  const advice = printing.advises ? adviceOn(value, name) : undefined;
  if (advice !== undefined) return advice;
  if (isOpaque(value)) return braced(name || "Iterator", "…");

  const property = (key: string): string => {
    const field = Object.getOwnPropertyDescriptor(value, key) ?? {};
    // A getter with a setter stands for a stored value, as in a Ref. A lone one may do anything.
    const computed = "get" in field && field.set === undefined;
    const label = /^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key);
    return `${label}: ${computed ? "[Getter]" : show(Reflect.get(value, key))}`;
  };
  return braced(name, list(Object.keys(value), property));
}

/** What Node shows for an `Iter` or an `AsyncIter`. Other hooks expect Node's arguments. */
function adviceOn(value: object, name: string): string | undefined {
  const hook: unknown =
    name === "Iter" || name === "AsyncIter" ? Reflect.get(value, INSPECT) : null;
  const shown: unknown = typeof hook === "function" ? hook.call(value) : undefined;
  return typeof shown === "string" ? shown : undefined;
}

/** Things whose contents cannot be seen, or not without using them up. */
function isOpaque(value: object): boolean {
  const iterates = "next" in value && (Symbol.iterator in value || Symbol.asyncIterator in value);
  return iterates || [Promise, WeakMap, WeakSet, ArrayBuffer].some((Kind) => value instanceof Kind);
}

function classNameOf(value: object): string {
  const prototype = Object.getPrototypeOf(value) as { constructor?: { name?: string } } | null;
  // The tag comes first because it survives minifying.
  const tag: unknown = Reflect.get(value, Symbol.toStringTag);
  const name = typeof tag === "string" ? tag : (prototype?.constructor?.name ?? "");
  return name === "Object" ? "" : name;
}

function braced(name: string, inside: string): string {
  return `${name && `${name} `}${inside ? `{ ${inside} }` : "{}"}`;
}
