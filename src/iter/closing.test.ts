import { iter, multizip } from "iterwise";
import { describe, expect, test } from "vitest";
import { finish, rig, type RigEvent } from "./testing/rig.ts";
import { spy, thrownBy } from "./testing/spy.ts";
import { namesIn, PUBLIC_NAMES, rowsOf } from "./testing/table/index.ts";

const takesSource = ([, row]) =>
  Object.values<any>(row.parameters).some(({ kind }) => kind === "sequence");

const lazy = [...rowsOf("adapter"), ...rowsOf("constructor").filter(takesSource)];
const consumers = rowsOf("consumer");
const leaveOpen = rowsOf("loan", "step");

/** The ways out that promise to report the first error. */
const EXITS = {
  "a consumer that finishes": (it) => it.collect(),
  "a consumer that stops early": (it) => it.any(() => true),
  "a spread": (it) => [...it],
  destructuring([first]) {
    return first;
  },
  break(it) {
    const seen = [];
    for (const item of it) if (seen.push(item) === 2) break;
  },
};

/** The ways out of an iterator that is stepped by hand, or never started. */
const MANUAL_EXITS = {
  "using, after a step"(it) {
    using held = it;
    held.next();
  },
  "using, unstarted": (it) => it[Symbol.dispose](),
  "using, after a consumer"(it) {
    using held = it;
    held.count();
  },
  "return(), twice": (it) => [it.next(), it.return(), it.return()],
  "a loop body that throws": (it) =>
    thrownBy(() => {
      for (const item of it) throw item;
    }),
};

const once = (closes: number[]) => closes.map(() => 1);

function expectClosedOnce(name: string, exit, label?: string) {
  const { call, closes } = rig(name);
  exit(call());
  expect(closes().length).toBeGreaterThan(0);
  expect(closes(), label).toEqual(once(closes()));
}

/**
 * Runs the method again and again, failing at each pull, callback or close in turn. From then on
 * every `return()` throws as well, to try to hide the cause.
 */
function expectFirstErrorWins(name: string, exit, label = "") {
  const events: RigEvent[] = [];
  exit(rig(name, (event) => events.push(event)).call());
  expect(events).toContain("close");

  events.forEach((failing, failAt) => {
    const cause = new Error("the cause");
    let now = 0;
    const { call, closes } = rig(name, (event) => {
      if (now++ === failAt) throw cause;
      if (now > failAt && event === "close") throw new Error("a later return()");
    });
    const where = `${label} with event ${failAt}, a ${failing}, throwing`;
    expect(
      thrownBy(() => exit(call())),
      where,
    ).toBe(cause);
    expect(closes(), where).toEqual(once(closes()));
  });
}

test("every method that can hold a source is in this file's tables", () => {
  const ownNothing = rowsOf("constructor").filter((entry) => !takesSource(entry));
  expect(namesIn(lazy, consumers, leaveOpen, ownNothing)).toEqual(PUBLIC_NAMES);
});

describe.each(lazy)("%s", (name) => {
  test("closes every source once, on every way out", () => {
    for (const [label, exit] of Object.entries({ ...EXITS, ...MANUAL_EXITS })) {
      expectClosedOnce(name, exit, label);
    }
  });

  test("does so when a source, a callback or a return() throws, and the first error wins", () => {
    for (const [label, exit] of Object.entries(EXITS)) expectFirstErrorWins(name, exit, label);
  });
});

describe.each(consumers)("%s", (name) => {
  test("closes every source once", () => expectClosedOnce(name, finish));

  test("does so when a source, a callback or a return() throws, and the first error wins", () => {
    expectFirstErrorWins(name, finish);
  });
});

test.each(rowsOf("adapter", "consumer"))("%s on a byRef() closes all but the lender", (name) => {
  const { it, call, closes, spies } = rig(name);
  finish(call(it.byRef()));
  expect(closes()).toEqual([0, ...once(closes().slice(1))]);
  const rest = [...spies[0].left];
  expect(it.collect()).toEqual(rest);
  expect(closes()).toEqual(once(closes()));
});

test.each(leaveOpen)("%s leaves the iterator open", (name) => {
  const { it, call, closes } = rig(name);
  finish(call());
  expect(closes()).not.toContain(1);
  it.count();
  expect(closes()).toEqual(once(closes()));
});

test("stepping past the end, or into an error, leaves the iterator open", () => {
  const source = spy([1]);
  const it = iter(source).map(() => JSON.parse("{"));
  expect(() => it.next()).toThrow(SyntaxError);
  expect([it.next().done, source.closes]).toEqual([true, 0]);
});

test("a generator's finally block runs when a consumer stops early", () => {
  const log = [];
  function* rows() {
    try {
      yield* [1, 2, 3];
    } finally {
      log.push("released");
    }
  }
  log.push(iter(rows()).find((n) => n === 2));
  expect(log).toEqual(["released", 2]);
});

test("using closes a source that an adapter has since taken", () => {
  const source = spy([1, 2]);
  {
    using it = iter(source);
    it.map(String).next();
  }
  expect(source.closes).toBe(1);
});

test("flatten closes each inner iterator as it ends, and those open at both ends", () => {
  const inners = [[1], [2, 3], [4], [5, 6]].map((items) => spy(items, ["double-ended"]));
  const it: any = iter(inners).flatten();
  expect([it.nextChunk(2).value, it.nextBack().value]).toEqual([[1, 2], 6]);
  expect(inners.map((inner) => inner.closes)).toEqual([1, 0, 0, 0]);
  it.return();
  expect(inners.map((inner) => inner.closes)).toEqual([1, 1, 0, 1]);
});

test("tee closes its source when both sides have closed", () => {
  const source = spy([1, 2, 3]);
  const [first, second] = iter(source).tee();
  expect([first.nth(0), source.closes]).toEqual([1, 0]);
  expect([second.collect(), source.closes]).toEqual([[1, 2, 3], 1]);
});

test("multizip closes the sources that it took before a bad one", () => {
  const source = spy([1]);
  expect(() => multizip(source, 7 as any)).toThrow(TypeError);
  expect(source.closes).toBe(1);
});
