import { iter, once, range } from "iterwise";
import { describe, expect, test } from "vitest";

class Point {
  constructor(public x: number) {}
  get doubled() {
    return 2 * this.x;
  }
}

class Registry extends Map<string, number> {
  label = "ports";
}

class Tags extends Set<string> {
  label = "tags";
}

class Failure extends Error {
  code = 7;
}

const copied = (value) => once(value).copied().nth(0);
const cloned = (value) => once(value).cloned().nth(0);

describe.each([
  ["copied", copied],
  ["cloned", cloned],
])("%s", (_, copy) => {
  test.each([undefined, null, -0, NaN, "", 3n, Symbol("s"), Math.abs])("passes on %o", (value) => {
    expect(copy(value)).toBe(value);
  });

  test.each([Promise.resolve(1), new WeakMap(), new WeakSet(), new WeakRef(Math)])(
    "shares %s, which nothing can copy",
    (value) => expect(copy(value)).toBe(value),
  );

  test.each<[string, object]>([
    ["an array with holes", Object.assign(Array(3), { 1: "x" })],
    ["a match, with its index and groups", /(?<letter>b)/.exec("ab")],
    ["a symbol key", { [Symbol.for("key")]: 1 }],
    ["an own __proto__ key", JSON.parse('{ "__proto__": { "admin": true } }')],
    ["an object with no prototype", Object.assign(Object.create(null), { a: 1 })],
    ["a class instance", new Point(2)],
    ["a Map", new Map([["a", [1]]])],
    ["a Set", new Set([1])],
    ["a subclass of Map", new Registry([["http", 80]])],
    ["a subclass of Set", new Tags(["a"])],
    ["a Date", new Date(5)],
    ["a RegExp", /a/giu],
    ["a frozen RegExp", Object.freeze(/a/)],
    ["a typed array", Uint16Array.of(1, 2, 3).subarray(1)],
    ["a Buffer", Buffer.from("ab")],
    ["an ArrayBuffer", Uint8Array.of(1).buffer],
    ["a URL", new URL("https://example.com/?a=1")],
    ["an error", new Failure("no", { cause: 1 })],
    ["an error whose cause holds a function", new Error("no", { cause: { retry: Math.abs } })],
  ])("makes a true copy of %s", (_, value) => {
    const result = copy(value);
    expect(result).not.toBe(value);
    expect(result).toStrictEqual(value);
    expect(Object.getPrototypeOf(result)).toBe(Object.getPrototypeOf(value));
    expect(Object.entries(result)).toEqual(Object.entries(value));
  });

  test("keeps an error's stack", () => {
    const error = new Error("no", { cause: Math.abs });
    expect(copy(error).stack).toBe(error.stack);
  });

  test("a write to the copy leaves the original alone, even if that was frozen", () => {
    for (const original of [[1], Object.freeze([1]), Object.freeze({ 0: 1 }), Buffer.of(1)]) {
      const result = copy(original);
      result[0] = 2;
      expect([original[0], result[0]]).toEqual([1, 2]);
    }
  });

  test("a getter reads from the copy", () => {
    expect(Object.assign(copy(new Point(1)), { x: 4 }).doubled).toBe(8);
  });
});

test("copied shares what is inside, and cloned does not", () => {
  const inner = { n: 1 };
  const outer = { list: [inner], map: new Map([["k", inner]]), set: new Set([inner]) };
  expect(copied(outer).list).toBe(outer.list);
  const { list, map, set } = cloned(outer);
  expect(list[0]).toEqual(inner);
  expect(list[0]).not.toBe(inner);
  expect(map.get("k")).toBe(list[0]);
  expect(set.has(list[0])).toBe(true);
});

test("cloned keeps cycles, inside the copy", () => {
  const node: any = { children: [], index: new Map() };
  node.children.push(node);
  node.index.set("self", node);
  const result = cloned(node);
  expect(result).not.toBe(node);
  expect(result.children[0]).toBe(result);
  expect(result.index.get("self")).toBe(result);
});

test("cloned makes a separate copy each time that an item comes by", () => {
  const item = {};
  const [first, second] = iter([item, item]).cloned();
  expect(first).not.toBe(second);
});

test("cloned asks an object to clone itself, which is the way to copy private fields", () => {
  class Secret {
    #value: number;
    constructor(value: number) {
      this.#value = value;
    }
    reveal = () => this.#value;
    clone = () => new Secret(this.#value + 1);
  }
  const result = cloned({ secret: new Secret(1), rest: range(0, 2), clone: "not a method" });
  expect([result.secret.reveal(), result.rest.collect()]).toEqual([2, [0, 1]]);
});
