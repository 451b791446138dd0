import { isDeepStrictEqual } from "node:util";
import { expect, test } from "vitest";
import { failOn } from "./compare.ts";
import { readFixture } from "./fixture.ts";
import { inRust, inTypeScript } from "./print-chain.ts";
import { record } from "./record.ts";

const ADVICE = "If that is right, record again with: npx tsx tests/conformance/record.ts";

test("the fixture holds what Rust answers today", async () => {
  const [recorded, fresh] = [readFixture(), await record()];
  const drift = fresh.flatMap(({ chain, rust }, index) => {
    if (isDeepStrictEqual({ chain, rust }, recorded[index])) return [];
    const sameChain = isDeepStrictEqual(chain, recorded[index]?.chain);
    return [
      `The fixture is out of date. ${ADVICE}`,
      `  TypeScript  ${inTypeScript(chain)}`,
      `  Rust        ${inRust(chain)}`,
      `  recorded    ${sameChain ? JSON.stringify(recorded[index].rust) : "another chain"}`,
      `  today       ${JSON.stringify(rust)}`,
    ].join("\n");
  });
  failOn(drift);
  expect(recorded.length, ADVICE).toBe(fresh.length);
});
