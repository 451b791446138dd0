import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { median } from "./median-time.ts";
import { machine, printTable } from "./report.ts";

const RUNS = 11;
const COMMANDS = [
  "--version",
  "--port 0",
  "search remove duplicate objects from a list",
  "show takeWhile",
  "show guides/differences-from-rust",
];

/** From starting the process to its first output, which is the whole answer or the server's URL. */
async function timeToAnswer(command: string): Promise<number> {
  const started = performance.now();
  const child = spawn(process.execPath, ["dist/cli/iterwise.js", ...command.split(" ")], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const closed = once(child, "close");
  const answered = once(child.stdout, "data").then(() => performance.now() - started);
  const time = await Promise.race([answered, closed.then(() => undefined)]);
  child.kill();
  await closed;
  if (time === undefined) throw new Error(`iterwise ${command} gave no answer.`);
  return time;
}

export async function benchCommand(): Promise<void> {
  if (!existsSync("dist/store")) throw new Error("Run `npm run build` first.");
  const rows: string[][] = [];
  for (const command of COMMANDS) {
    const times: number[] = [];
    while (times.length < RUNS) times.push(await timeToAnswer(command));
    rows.push([`\`iterwise ${command}\``, `${median(times).toFixed(0)} ms`]);
  }
  printTable(["Command", `Median of ${RUNS}`], rows);
  console.log(machine());
}
