import { execFile } from "node:child_process";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";

const MEGABYTE = 1_000_000;
const ROUNDS = 3;
const LIBRARY = new URL("../../dist/lib/", import.meta.url).href;

const READLINE = `
  const { createInterface } = await import("node:readline");
  const reader = createInterface({ input: createReadStream(path), crlfDelay: Infinity });`;

/** Each hands every line of the file at `path` to `see`. */
const CONTENDERS = {
  readLines: `
    const { readLines } = await import("${LIBRARY}node/index.js");
    readLines(path).forEach(see);`,
  asyncLines: `
    const { asyncLines } = await import("${LIBRARY}index.js");
    await asyncLines(createReadStream(path)).forEach(see);`,
  "node:readline, line events": `${READLINE}
    await new Promise((done) => reader.on("line", see).on("close", done));`,
  "node:readline, for await": `${READLINE}
    for await (const line of reader) see(line);`,
};

interface Totals {
  lines: number;
  characters: number;
}

interface Run extends Totals {
  seconds: number;
  peakBytes: number;
}

/** About a megabyte of log lines of mixed length, a tenth of them with non-ASCII text. */
function sampleLines(): string[] {
  return Array.from({ length: 12_500 }, (_, n) => {
    const city = n % 10 === 0 ? "Kraków" : "Leeds";
    return `2025-03-14T09:26:53Z INFO GET /orders/${n}?city=${city} 200 ${"x".repeat(n % 40)}`;
  });
}

async function writeSample(path: string, megabytes: number): Promise<Totals> {
  const lines = sampleLines();
  const block = Buffer.from(`${lines.join("\n")}\n`);
  const copies = Math.ceil((megabytes * MEGABYTE) / block.length);
  await writeFile(path, Array<Buffer>(copies).fill(block));
  return { lines: copies * lines.length, characters: copies * lines.join("").length };
}

/** A process of its own, so that the peak memory is this contender's alone. */
async function runOnce(code: string, path: string): Promise<Run> {
  const program = `
    import { createReadStream } from "node:fs";
    const path = process.argv[1];
    let lines = 0, characters = 0;
    const see = (line) => { lines++; characters += line.length; };
    const start = performance.now();
    ${code}
    const seconds = (performance.now() - start) / 1000;
    const peakBytes = process.resourceUsage().maxRSS * 1024;
    console.log(JSON.stringify({ lines, characters, seconds, peakBytes }));`;
  const flags = ["--input-type=module", "--eval", program, path];
  const { stdout } = await promisify(execFile)(process.execPath, flags);
  return JSON.parse(stdout) as Run;
}

async function measure(name: string, code: string, path: string, totals: Totals): Promise<object> {
  const runs: Run[] = [];
  while (runs.length < ROUNDS) runs.push(await runOnce(code, path));
  if (runs.some((run) => run.lines !== totals.lines || run.characters !== totals.characters)) {
    throw new Error(`${name} did not read the lines that were written.`);
  }
  return {
    "best time (s)": Number(Math.min(...runs.map((run) => run.seconds)).toFixed(2)),
    "peak memory (MB)": Math.round(Math.max(...runs.map((run) => run.peakBytes)) / MEGABYTE),
  };
}

/** Reads one large file by line in several ways. Needs `npm run build:lib` first. */
export async function benchLines(megabytes = 1000): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), "iterwise-bench-"));
  try {
    const path = join(folder, "sample.log");
    const totals = await writeSample(path, megabytes);
    const table: Record<string, object> = {};
    for (const [name, code] of Object.entries(CONTENDERS)) {
      table[name] = await measure(name, code, path, totals);
    }
    console.log(
      `Reading ${megabytes} MB (${totals.lines} lines), ${ROUNDS} runs each, Node ${process.version}`,
    );
    console.table(table);
  } finally {
    await rm(folder, { recursive: true });
  }
}
