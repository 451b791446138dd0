import { tagOf } from "./built-ins.ts";

// What to write instead, for the arguments that arrays, lodash and Python teach people to pass.

const FROM_THE_END: Partial<Record<string, string>> = {
  nth: "last() gives the last item",
  take: "skipLast(n) drops the last n items",
  skip: "tail(n) keeps the last n items",
};

const BY_A_TEST: Partial<Record<string, string>> = {
  take: "takeWhile",
  skip: "skipWhile",
  nth: "find",
  chunks: "chunkBy",
};

/** For a method that takes a rule about two items, and was given a key. */
export function insteadOfKey(method: string, key = ""): string {
  if (/merge|cmp|eq/i.test(method))
    return "Write (a, b) => …, and compare the key of a with that of b.";
  if (method === "dedupByWithCount") return `To group by a key, use chunkBy(${key}).`;
  return `To compare by a key, use ${method}Key(${key && method.startsWith("k") ? "k, " : ""}${key}).`;
}

function insteadOfFunction(method: string, name: string, value: unknown): string {
  if (/fold/i.test(method) && name === "f") {
    return `The starting value comes first: ${method}(init, f).`;
  }
  if (typeof value === "string" && /^[a-z_$][\w$.]{0,29}$/i.test(value)) {
    const key = `(item) => item.${value}`;
    const isRule = ["compare", "same", "goesFirst", "inOrder"].includes(name);
    return isRule ? insteadOfKey(method, key) : `For a property, write ${key}.`;
  }
  if (name === "predicate") return "Write a test, such as (item) => item.id === 3.";
  return name === "key" ? "Write one such as (item) => [item.city, item.name]." : "";
}

function insteadOfNumber(method: string, name: string, value: unknown): string {
  if (typeof value === "function") {
    const other = BY_A_TEST[method];
    return other ? `For a function, use ${other}().` : `${name} is the number, and comes first.`;
  }
  const fromEnd = FROM_THE_END[method];
  if (fromEnd && (value as number) < 0) return `To count from the end: ${fromEnd}.`;
  if (!method.startsWith("range") || name !== "end") return "";
  if (value === undefined) return `To count from 0, write ${method}(0, n).`;
  return value === Infinity ? "For no end, use rangeFrom()." : "";
}

/** A sentence on what to write instead, or "" if nothing points to one. */
export function adviceOn(method: string, name: string, wanted: string, value: unknown): string {
  if (tagOf(value) === "[object Promise]")
    return "Await it first, or use asyncIter(), which awaits each callback.";
  if (wanted === "a function") return insteadOfFunction(method, name, value);
  if (wanted.startsWith("a whole number")) return insteadOfNumber(method, name, value);
  if (name === "separator") return 'For what an array does, write join(",").';
  return "";
}
