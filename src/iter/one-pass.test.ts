import { iter } from "iterwise";
import { describe, expect, test } from "vitest";
import { finish, rig } from "./testing/rig.ts";
import { thrownBy } from "./testing/spy.ts";
import { METHODS, namesIn, PUBLIC_NAMES, rowsOf, TABLE } from "./testing/table/index.ts";

function expectTaken(run: () => unknown, method: string, takenBy: string) {
  const error = thrownBy(run);
  expect(error).toBeInstanceOf(TypeError);
  expect(error.message).toContain(`${method}: this iterator was already taken by ${takenBy}.`);
  expect(error.message).toContain("clone() or byRef()");
}

const takers = rowsOf("adapter", "consumer");
const borrowers = rowsOf("loan", "step");
const constructors = rowsOf("constructor");

test("every method is in this file's tables", () => {
  expect(namesIn(takers, borrowers, constructors)).toEqual(PUBLIC_NAMES);
});

test.each(takers)("%s takes its iterator, and the next use says so", (name) => {
  const { it, call } = rig(name);
  call();
  expectTaken(() => it.count(), "count", name);
});

test.each(borrowers)("%s leaves its iterator usable", (name) => {
  const { it, call } = rig(name);
  finish(call());
  expect(() => it.count()).not.toThrow();
});

test.each(constructors)("%s makes an iterator for one pass", (name) => {
  const it = rig(name).call();
  it.collect();
  expectTaken(() => it.collect(), "collect", "collect");
});

// Closing is always allowed, or `using` could not follow a consumer.
test.each(METHODS.filter(([name]) => name !== "return"))("%s refuses a taken iterator", (name) => {
  const { it, call, spies } = rig(name);
  it.fuse();
  expectTaken(call, name, "fuse");
  expect(spies.filter((source) => source.pulls > 0 || source.closes > 0)).toEqual([]);
});

const sequenceArguments = Object.entries(TABLE).flatMap(([name, row]) =>
  Object.entries(row.parameters).flatMap(([parameter, { kind }], index) =>
    kind === "sequence" ? [{ name, parameter, index }] : [],
  ),
);

test.each(sequenceArguments)("$name takes an Iter given as $parameter", ({ name, index }) => {
  const { args, call } = rig(name);
  const given = (args[index] = iter(args[index]));
  call();
  expectTaken(() => given.count(), "count", name);

  const again = rig(name);
  again.args[index] = given;
  expectTaken(again.call, name, name);
});

describe.each([
  ["an array", () => iter([1, 2, 3])],
  [
    "a generator",
    () =>
      iter(
        (function* () {
          yield* [1, 2, 3];
        })(),
      ),
  ],
])("over %s", (_, make) => {
  const LOOP = "for…of, a spread or destructuring";

  test("a second loop throws, and is never silently empty", () => {
    const it = make();
    expect([...it]).toEqual([1, 2, 3]);
    expectTaken(() => [...it], "for…of", LOOP);
  });

  test("a loop left early has taken the iterator too", () => {
    const it = make();
    const [first] = it;
    expect(first).toBe(1);
    expectTaken(() => it.collect(), "collect", LOOP);
  });

  test("going on after find takes byRef()", () => {
    const it = make();
    expect(it.byRef().find((n) => n === 1)).toBe(1);
    expect(it.find((n) => n === 2)).toBe(2);
    expectTaken(() => it.next(), "next", "find");
  });

  test("a loop's body may step the iterator", () => {
    const it = make();
    const pairs = [];
    for (const item of it) pairs.push([item, it.next().value]);
    expect(pairs).toEqual([
      [1, 2],
      [3, undefined],
    ]);
  });

  test("a closed iterator reports its end, as the protocol asks", () => {
    const it = make();
    it.return();
    expect(it.next()).toEqual({ value: undefined, done: true });
  });

  test("an iterator cannot be zipped with itself", () => {
    const it = make();
    expectTaken(() => it.zip(it), "zip", "zip");
  });
});
