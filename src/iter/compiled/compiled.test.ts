import { buildSync } from "esbuild";
import { asyncIter, iter, range } from "iterwise";
import { compiled } from "iterwise/compiled";
import { afterEach, describe, expect, test, vi } from "vitest";
import { fromRoot } from "../testing/declarations.ts";
import { MOST_LOOPS } from "./loops.ts";

afterEach(() => vi.unstubAllGlobals());

/** Lists the text of each function that is generated from now on, until `refuses` says otherwise. */
function watchGeneration(refuses = () => false) {
  const texts: string[] = [];
  const watching = new Proxy(Function, {
    construct(real, args) {
      texts.push(args.join());
      if (refuses()) throw new EvalError("Code generation from strings is disallowed");
      return Reflect.construct(real, args);
    },
  });
  vi.stubGlobal("Function", watching);
  return texts;
}

/** A callback with a text of its own. */
const adding = (n: number) => eval(`(x) => x + ${n}`);

describe("one loop", () => {
  test.each([
    ["an array", () => iter([1, 2, 3])],
    ["a range", () => range(1, 4)],
    ["a Set", () => iter(new Set([1, 2, 3]))],
    ["any other source", () => iter([1, 2, 3].values())],
  ])("calls each callback of a chain over %s", (_, source) => {
    const callers = new Set();
    const seen = <V>(value: V) => {
      callers.add(/\bloop\d+\b|\b(pull|feed|accept)\b/.exec(new Error().stack!)?.[0]);
      return value;
    };
    const chain = source()
      .filter((n) => seen(n > 1))
      .flatMap((n) => seen([n, n]))
      .skipWhile((n) => seen(n < 0))
      .take(3)
      .map((n) => seen(n * 10));
    expect(compiled(chain).fold(0, (sum, n) => seen(sum + n))).toBe(70);
    expect([...callers]).toEqual([expect.stringMatching(/^loop\d+$/)]);
  });

  test("sees items that a callback adds to the array", () => {
    const items = [1];
    const growing = iter(items).inspect((n) => n < 4 && items.push(n + 1));
    expect(compiled(growing).collect()).toEqual([1, 2, 3, 4]);
  });

  test("passes a callback no `this` and no index", () => {
    const calls = compiled(
      iter([7]).map(function (this: unknown, ...args: unknown[]) {
        return [this, args];
      }),
    );
    expect(calls.collect()).toEqual([[undefined, [7]]]);
  });

  test("is not needed for a very long chain to work", () => {
    let chain = iter([0, 1]);
    for (let stage = 0; stage < 2000; stage++) chain = chain.map((n) => n + 1);
    expect(compiled(chain).collect()).toEqual([2000, 2001]);
  });

  test("adds bigints", () => {
    expect(compiled(iter([1, 2]).map(BigInt)).sum()).toBe(3n);
  });
});

describe("the generated text", () => {
  test("holds none of the user's code or data", () => {
    const texts = watchGeneration();
    const chain = iter(["secretItem"])
      .map((secretName) => `${secretName}secretCode`)
      .take(987_654);
    expect(compiled(chain).collect()).toEqual(["secretItemsecretCode"]);
    expect(texts.join()).toContain("remaining");
    expect(texts.join()).not.toMatch(/secret|987/);
  });

  test("is made once for a chain that runs many times, with new closures and counts", () => {
    const run = (n: number) =>
      compiled(
        range(0, 9)
          .map((x) => x * n)
          .take(n),
      ).sum();
    run(1);
    const texts = watchGeneration();
    expect([2, 3, 4].map(run)).toEqual([2, 9, 24]);
    expect(texts).toEqual([]);
  });

  test("is kept only for the most recently used chains", () => {
    const run = (n: number) => compiled(iter([1]).map(adding(n))).collect();
    for (let n = 0; n <= MOST_LOOPS; n++) run(n);
    const texts = watchGeneration();
    run(1);
    expect(texts).toHaveLength(0);
    run(0);
    expect(texts).toHaveLength(1);
  });
});

describe("where generating code is forbidden", () => {
  async function freshLibrary() {
    vi.resetModules();
    return { ...(await import("iterwise")), ...(await import("iterwise/compiled")) };
  }

  test("it returns the chain itself, and asks only once", async () => {
    const { iter, compiled } = await freshLibrary();
    const texts = watchGeneration(() => true);
    const chain = iter([1, 2]).map((n) => n * 2);
    expect(compiled(compiled(chain))).toBe(chain);
    expect(chain.sum()).toBe(6);
    expect(texts).toHaveLength(1);
  });

  test("from some time on, a chain that was compiled before still runs", async () => {
    const { iter, compiled } = await freshLibrary();
    const chain = compiled(iter([1, 2, 3]).skip(1).take(1));
    watchGeneration(() => true);
    expect(chain.collect()).toEqual([2]);
  });
});

test("it takes the chain over", () => {
  const chain = iter([1]);
  compiled(chain);
  expect(() => chain.sum()).toThrow("sum: this iterator was already taken by compiled.");
});

test.each([[[1, 2]], [undefined], [asyncIter([1])], [iter]])("it refuses %o", (value: any) => {
  expect(() => compiled(value)).toThrow("compiled: chain must be an Iter, such as iter(items)");
});

test.each([
  ["index.ts", false],
  ["node/index.ts", false],
  ["compiled/index.ts", true],
])("whether the entry point %s generates code: %s", (entry, generates) => {
  const entryPoints = [fromRoot(`src/iter/${entry}`)];
  const { outputFiles } = buildSync({ entryPoints, bundle: true, platform: "node", write: false });
  expect(/\b(Function|eval)\(/.test(outputFiles[0]!.text)).toBe(generates);
});
