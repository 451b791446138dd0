import { afterEach, describe, expect, test, vi } from "vitest";
import { compiled } from "../../src/iter/compiled/index.ts";
import { BACK, CLONES, SIZED } from "../../src/iter/core/source.ts";
import { Iter } from "../../src/iter/index.ts";
import { failOn, mismatches } from "./compare.ts";
import { DIFFERENCES, EXTRA_ABILITIES } from "./differences.ts";
import { readFixture } from "./fixture.ts";
import { runChain } from "./run-chain.ts";

const cases = readFixture();
const casesWith = (method) => cases.filter(({ chain }) => chain.some(([name]) => name === method));

test(`the library answers ${cases.length} chains as Rust does`, () => {
  failOn(mismatches(cases));
});

test("compiled chains give the same results, pulls and calls", () => {
  for (const { chain } of cases) {
    // An earlier call may only borrow the iterator, which `compiled` would take over.
    const beforeLastCall = (it, stage) => (stage === chain.length - 1 ? compiled(it) : it);
    expect(runChain(chain, beforeLastCall), JSON.stringify(chain)).toEqual(runChain(chain));
  }
});

describe("nothing is excused without need", () => {
  test.each(DIFFERENCES)("$reason", (difference) => {
    const others = DIFFERENCES.filter((each) => each !== difference);
    const affected = cases.filter(({ chain }) => difference.applies(chain));
    expect(mismatches(affected, others)).not.toEqual([]);
  });

  test.each(Object.entries(EXTRA_ABILITIES))("%s has extra abilities", (method, listed) => {
    let seen = 0;
    for (const { chain, rust } of casesWith(method)) {
      const stage = chain.findIndex(([name]) => name === method);
      const [ours] = runChain(chain);
      // What it merely passes on from an earlier stage is that stage's to list.
      if (ours[stage - 1] === rust[0][stage - 1]) seen |= ours[stage] & ~rust[0][stage];
    }
    expect(seen).toBe(listed);
  });
});

describe("the replay fails on", () => {
  afterEach(() => vi.restoreAllMocks());

  /** Swaps a method for a faulty one, which may call the real one, and replays its chains. */
  function replayWith(method, faulty) {
    const real = Iter.prototype[method];
    vi.spyOn(Iter.prototype, method).mockImplementation(function (...args) {
      return faulty(this, real, ...args);
    });
    return mismatches(casesWith(method));
  }

  test("a broken tie rule: the first of equal maxima", () => {
    const reports = replayWith("maxByKey", (it, _, key) => it.minByKey((item) => -key(item)));
    expect(reports[0]).toMatch(
      /^The results differ\n +TypeScript .*maxByKey.*\n +Rust .*max_by_key/,
    );
  });

  test("a broken tie rule between items that are equal in their natural order", () => {
    const reports = replayWith("max", (it) => it.reduce((a, b) => (b > a ? b : a)));
    expect(reports.filter((report) => /\d\.\d/.test(report))).not.toEqual([]);
  });

  test("a broken pull order: zip asks its second side first", () => {
    const reports = replayWith("zip", (it, zip, other) =>
      zip.call(other, it).map(([right, left]) => [left, right]),
    );
    expect(reports).toContainEqual(expect.stringMatching(/^The pulls and calls differ/));
  });

  test("one pull too many: take looks ahead", () => {
    const reports = replayWith("take", (it, take, n) =>
      take.call(it.withPosition(), n).map(([, item]) => item),
    );
    expect(reports).toContainEqual(expect.stringMatching(/^The pulls and calls differ/));
  });

  test("an adapter that stays ended where Rust's goes on", () => {
    const reports = replayWith("mapWhile", (it, mapWhile, f) => mapWhile.call(it, f).fuse());
    expect(reports).toContainEqual(expect.stringMatching(/^The results differ/));
  });

  test.each([BACK, SIZED, CLONES])("an ability that Rust has and the library lacks: %i", (bit) => {
    const { chain, rust } = cases.find(({ chain }) => chain[0][0] === "fromFn");
    const [[, ...later], ...rest] = rust;
    const [report] = mismatches([{ chain, rust: [[bit, ...later], ...rest] }]);
    expect(report).toMatch(/^The abilities differ/);
  });
});
