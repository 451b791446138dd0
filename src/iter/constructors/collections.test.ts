import {
  drain,
  entries,
  intoIter,
  intoKeys,
  intoValues,
  iter,
  iterMut,
  keys,
  multizip,
  values,
  valuesMut,
} from "iterwise";
import { describe, expect, test } from "vitest";

describe("iter is a live view", () => {
  test("of an array", () => {
    const array = [1, 2];
    const it = iter(array);
    it.next();
    array[1] = 20;
    array.push(3);
    expect([it.len(), it.collect(), array]).toEqual([2, [20, 3], [1, 20, 3]]);
  });

  test("of an array that shrinks, from either end", () => {
    const array = [1, 2, 3, 4];
    const [it, slots] = [iter(array), iterMut(array)];
    it.nextBack();
    array.length = 1;
    expect([it.len(), it.rev().collect(), slots.count()]).toEqual([1, [1], 1]);
  });

  test("of a Set", () => {
    const set = new Set([1]);
    const it = iter(set);
    set.add(2);
    expect([it.len(), it.collect()]).toEqual([2, [1, 2]]);
  });
});

test("iter reads holes, typed arrays, strings and Maps", () => {
  expect(iter(Array(2)).collect()).toStrictEqual([undefined, undefined]);
  expect(iter(Uint8Array.of(1, 2)).rev().collect()).toEqual([2, 1]);
  expect(iter("a🦀").collect()).toEqual(["a", "🦀"]);
  expect(iter(new Map([["a", 1]])).collect()).toEqual([["a", 1]]);
});

test("intoIter owns a snapshot, and empties nothing", () => {
  const [array, set] = [[1], new Set([1])];
  const snapshots = [intoIter(array), intoIter(set)];
  array.push(2);
  set.add(2);
  expect(snapshots.map((it) => it.rev().collect())).toEqual([[1], [1]]);
  expect([array.length, set.size]).toEqual([2, 2]);
});

test("iterMut writes to the slot that each Ref came from, whenever that happens", () => {
  for (const array of [[1, 2, 3], Int8Array.of(1, 2, 3)]) {
    const [last, , first] = iterMut(array).rev().collect();
    first.value += 10;
    last.value = first.value + 1;
    expect([...array]).toEqual([11, 2, 12]);
  }
});

test("drain removes at the call, whether or not the items are read", () => {
  const [array, set, map] = [[1, 2, 3, 4], new Set([1]), new Map([["a", 1]])];
  const drained = [drain(array, 1, 3), drain(array, 1), drain(set), drain(map)];
  expect([array, set.size, map.size]).toEqual([[1], 0, 0]);
  expect(drained.map((it) => it.collect())).toEqual([[2, 3], [4], [1], [["a", 1]]]);
});

test("multizip takes any number of sources, and trims them from the back", () => {
  expect(multizip([1]).collect()).toEqual([[1]]);
  expect(
    multizip([1, 2, 3], [[4], [5]], [6, 7, 8, 9])
      .rev()
      .collect(),
  ).toEqual([
    [2, [5], 7],
    [1, [4], 6],
  ]);
});

describe.each([
  ["a Map", () => new Map([["a", 1]]), (map, key, value) => map.set(key, value)],
  ["an object", () => ({ a: 1 }), (object, key, value) => (object[key] = value)],
])("over %s", (_, make, set) => {
  test("the views are live, and intoKeys and intoValues are snapshots", () => {
    const map = make();
    const all = [entries, keys, values, intoKeys, intoValues].map((open: any) => open(map));
    set(map, "a", 10);
    set(map, "b", 2);
    expect(all.map((it) => it.collect())).toEqual([
      [
        ["a", 10],
        ["b", 2],
      ],
      ["a", "b"],
      [10, 2],
      ["a"],
      [1],
    ]);
  });

  test("valuesMut writes through", () => {
    const map = make();
    valuesMut<any>(map).forEach((ref) => (ref.value += 1));
    expect(entries(map).collect()).toEqual([["a", 2]]);
  });
});

test("an object's keys are its own enumerable strings", () => {
  const object = Object.assign(Object.create({ inherited: 1 }), { own: 2, [Symbol("s")]: 3 });
  expect(entries(object).collect()).toEqual([["own", 2]]);
});

test("keys and intoKeys run no getter", () => {
  const object = {
    get costly() {
      throw new Error("read");
    },
  };
  expect([keys(object).collect(), intoKeys(object).collect()]).toEqual([["costly"], ["costly"]]);
});

test.each<any>([entries, keys, values, valuesMut])("%o skips a deleted property", (open) => {
  const object: any = { a: 1, b: 2, c: undefined };
  const map = new Map(Object.entries(object));
  const [fromObject, fromMap] = [open(object), open(map)];
  expect(fromObject.next()).toEqual(fromMap.next());
  delete object.b;
  map.delete("b");
  expect(fromObject.collect()).toEqual(fromMap.collect());
});

test.each<any>([entries, keys, values, intoKeys, intoValues, valuesMut])(
  "%o refuses a built-in whose contents it cannot see, and takes a class instance",
  (open) => {
    for (const opaque of [new WeakMap(), new WeakSet(), new Date(), /a/, new ArrayBuffer(1)]) {
      expect(() => open(opaque)).toThrow(`${open.name}: map must be a Map or a plain object`);
    }
    class Point {
      x = 1;
    }
    expect([open(new Point()).count(), open(Object.create(null)).count()]).toEqual([1, 0]);
  },
);
