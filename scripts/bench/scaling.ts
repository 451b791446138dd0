import { execFileSync } from "node:child_process";
import { compile } from "./compile.ts";
import { machine, printTable } from "./report.ts";
import { BUFFERING, STREAMING } from "./scaling/chains.ts";
import type { Cost } from "./scaling/turn.ts";

const SMALL = 100_000;
const LARGE = 10 * SMALL;
/** Far above the noise of weighing a heap, and far below one byte for each extra item. */
const MOST_GROWTH_BYTES = 200_000;

const count = (value: number): string => Math.max(0, Math.round(value)).toLocaleString("en-GB");

/** Shows how time and memory grow with the input, and fails if a streaming chain's memory does. */
export async function benchScaling(): Promise<void> {
  const program = await compile("scaling/turn.ts");
  const results = Object.keys({ ...STREAMING, ...BUFFERING }).map((name) => {
    const args = ["--expose-gc", program, name, String(SMALL), String(LARGE)];
    const printed = execFileSync(process.execPath, args, { encoding: "utf8" });
    const [small, large] = JSON.parse(printed) as [Cost, Cost];
    return { name, small, large };
  });

  console.log(`From ${count(SMALL)} to ${count(LARGE)} items (${machine()}):\n`);
  printTable(
    ["Chain", "Small (ms)", "Large (ms)", "Growth", "Held, small (kB)", "Held, large (kB)"],
    results.map(({ name, small, large }) => [
      name in BUFFERING ? `${name} (buffers)` : name,
      small.milliseconds.toFixed(1),
      large.milliseconds.toFixed(1),
      `${(large.milliseconds / small.milliseconds).toFixed(1)}×`,
      count(small.heldBytes / 1000),
      count(large.heldBytes / 1000),
    ]),
  );

  for (const { name, small, large } of results) {
    const grew = large.heldBytes - small.heldBytes > MOST_GROWTH_BYTES;
    if (grew && name in STREAMING) throw new Error(`${name} holds more memory for more items.`);
    if (!grew && name in BUFFERING) throw new Error(`The memory that ${name} holds went unseen.`);
  }
}
