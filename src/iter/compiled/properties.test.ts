import fc from "fast-check";
import { iter, range } from "iterwise";
import { compiled } from "iterwise/compiled";
import { describe, expect, test } from "vitest";
import { ending, moves, walk } from "../testing/moves.ts";
import { adapt, adapterCalls, applyTo, callOf, SETTINGS, start } from "../testing/properties.ts";
import { spy } from "../testing/spy.ts";
import { rowsOf } from "../testing/table/index.ts";
import { SLICE } from "./pieces.ts";

describe("a compiled chain agrees with the array model", () => {
  test.each(rowsOf("adapter", "loan"))("%s, under steps from both ends and clones", (name) => {
    const chains = fc.tuple(adapterCalls(1), callOf(name), adapterCalls(1));
    const property = fc.property(chains, moves, ending, ([before, call, after], steps, end) => {
      const { it, items } = [...before, call, ...after].reduce(adapt, start(call));
      walk({ it: compiled(it), items }, steps, end);
    });
    fc.assert(property, SETTINGS);
  });

  test.each(rowsOf("consumer", "step"))("%s", (name) => {
    const property = fc.property(adapterCalls(2), callOf(name), (before, call) => {
      const { actual, expected } = applyTo(before.reduce(adapt, start(call)), call, compiled);
      expect(actual).toStrictEqual(expected);
    });
    fc.assert(property, SETTINGS);
  });
});

/** Notes an event, and throws if it is the one chosen to fail. */
type Note = (...event: unknown[]) => void;

const noted =
  (note: Note, name: string, f: (...args: any[]) => unknown) =>
  (...args: unknown[]) => {
    note(name, ...args);
    return f(...args);
  };
const watched = (items: number[], note: Note) =>
  iter(spy(items, [], (event) => note(`source ${event}`)));

const SOURCES = {
  array: (items) => iter(items),
  typed: (items) => iter(new Int32Array(items)),
  range: (items) => range(0, items.length),
  stepped: (items) => range(3 * items.length, 0, -3),
  set: (items) => iter(new Set(items)),
  iterator: watched,
};

const total = ([a, b]) => a + b;

const ADAPTERS = {
  filter: (it, n, note) => it.filter(noted(note, "filter", (x) => x % 3 !== n)),
  truthy: (it, n, note) => it.filter(noted(note, "truthy", (x) => x - n)),
  map: (it, n, note) => it.map(noted(note, "map", (x) => x + n)),
  filterMap: (it, n, note) => it.filterMap(noted(note, "filterMap", (x) => (x === n ? null : x))),
  take: (it, n) => it.take(2 * n),
  skip: (it, n) => it.skip(n),
  takeWhile: (it, n, note) => it.takeWhile(noted(note, "takeWhile", (x) => x !== n)),
  inclusive: (it, n, note) => it.takeWhileInclusive(noted(note, "inclusive", (x) => x !== n)),
  skipWhile: (it, n, note) => it.skipWhile(noted(note, "skipWhile", (x) => x > n)),
  mapWhile: (it, n, note) => it.mapWhile(noted(note, "mapWhile", (x) => (x === n ? null : x))),
  scan: (it, n, note) =>
    it.scan(
      n,
      noted(note, "scan", (sum, x) => (sum.value += x)),
    ),
  enumerate: (it) => it.enumerate().map(total),
  zip: (it, n, note) => it.zip(watched(Array(3 * n).fill(n), note)).map(total),
  arrays: (it, n, note) => it.flatMap(noted(note, "arrays", (x) => Array(x % 3).fill(n))),
  mixed: (it, n, note) => it.flatMap((x) => (x % 2 ? [x, n] : watched([n, x], note))),
  unique: (it) => it.unique(),
  stepBy: (it, n) => it.stepBy(n + 1),
  sorted: (it) => it.sorted(),
  text: (it, n) => it.map((x) => (x === n ? "5" : x)),
  promise: (it, n) => it.filter((x) => x !== n || Promise.resolve(true)),
};

const CONSUMERS = {
  collect: (it) => it.collect(),
  sum: (it) => it.sum(),
  count: (it) => it.count(),
  max: (it) => it.max(),
  forEach: (it, note) => it.forEach(noted(note, "forEach", () => false)),
  fold: (it, note) =>
    it.fold(
      1,
      noted(note, "fold", (acc, x) => `${acc}${x}`),
    ),
  reduce: (it, note) => it.reduce(noted(note, "reduce", (acc, x) => acc - x)),
  find: (it, note) => it.find(noted(note, "find", (x) => x > 3)),
  position: (it, note) => it.position(noted(note, "position", (x) => x > 3)),
  all: (it, note) => it.all(noted(note, "all", (x) => x < 4)),
  // It stops its loop early, and then reads on.
  isPartitioned: (it, note) => it.isPartitioned(noted(note, "isPartitioned", (x) => x > 1)),
  takeAfter: (it) => it.take(3).collect(),
};

const oneOf = (table: object) => fc.constantFrom(...Object.keys(table));
const programs = fc.record({
  items: fc.array(fc.nat(5), { maxLength: 9, size: "max" }),
  source: oneOf(SOURCES),
  adapters: fc.array(fc.tuple(oneOf(ADAPTERS), fc.nat(3)), { maxLength: 5 }),
  readFirst: fc.nat(2),
  consumer: oneOf(CONSUMERS),
  failAt: fc.nat(60),
});

/** All that can be seen of a run: its events in order, and how it ended. */
function observe(program, last: (it: any) => any) {
  const events: string[] = [];
  const note: Note = (...event) => {
    if (events.push(JSON.stringify(event)) === program.failAt) throw new Error("chosen to fail");
  };
  try {
    const it = program.adapters.reduce(
      (chain, [name, n]) => ADAPTERS[name](chain, n, note),
      SOURCES[program.source](program.items, note),
    );
    for (let read = 0; read < program.readFirst; read++) it.next();
    return { events, result: CONSUMERS[program.consumer](last(it), note) };
  } catch (error) {
    return { events, error: String(error) };
  }
}

/** A Peekable has no loop of its own, so it reads the chain one pull at a time. */
const pulled = (it) => it.peekable();

test.each([
  ["compiled", compiled],
  ["ordinary", (it) => it],
])("the %s loops make the same reads, calls, errors and closes as single pulls", (_, last) => {
  const property = fc.property(programs, (program) => {
    expect(observe(program, last)).toEqual(observe(program, pulled));
  });
  fc.assert(property, { ...SETTINGS, numRuns: 50 * SETTINGS.numRuns });
});

const counting = (length: number) => [...Array(length).keys()];

describe.each(Object.keys(SOURCES))("a loop over a long %s source", (source) => {
  test.each(Object.keys(ADAPTERS))("goes on after each pause, through %s", (adapter) => {
    // What stops at `n`, or after `2 * n` items, then does so on each side of a pause.
    for (const n of [SLICE / 2, SLICE - 1, SLICE, SLICE + 1]) {
      const items = counting(2 * SLICE + (n % 2));
      const program = { items, source, adapters: [[adapter, n]], consumer: "collect" };
      expect(observe(program, compiled)).toEqual(observe(program, pulled));
    }
  });
});

describe.each(["array", "range", "stepped"])("a loop over a long %s source", (source) => {
  test.each([SLICE - 1, SLICE, SLICE + 1])("leaves out what was read from the end, at %i", (n) => {
    const it = SOURCES[source](counting(n + 1));
    const expected = it.clone().take(n).collect();
    it.nextBack();
    expect(compiled(it).collect()).toEqual(expected);
  });

  test.each([0, SLICE - 1, SLICE, SLICE + 1])("keeps its place when item %i throws", (n) => {
    const pairs = () => SOURCES[source](counting(2 * SLICE)).flatMap((x) => [x, -x]);
    let seen = 0;
    const it = compiled(pairs().inspect(() => seen++ === 2 * n && expect.unreachable("chosen")));
    expect(() => it.byRef().count()).toThrow("chosen");
    expect(it.collect()).toEqual(
      pairs()
        .skip(2 * n + 1)
        .collect(),
    );
  });
});
