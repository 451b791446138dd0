/** The process that runs everything in `snippets.json`, and writes `runs.json` beside it. */
import { spawn } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import pMap from "p-map";
import { compile } from "../../snippets/compile.ts";
import { type RunEvent, throwEvent } from "../../snippets/evaluate.ts";
import { needsNode, processInputs, type Snippet } from "../../snippets/snippet.ts";
import { realmRunner } from "./realm.ts";

export interface Run {
  events: RunEvent[];
  timedOut: boolean;
}

const MOST_STRAY_OUTPUT = 2000;
const timeLimitMs = Number(process.argv[2]);

/** Each snippet gets a new empty folder and an almost empty environment. */
async function runInProcess(
  compiled: string,
  options: Snippet["options"],
  cwd: string,
): Promise<Run> {
  const [programFile, eventFile] = [`${cwd}.js`, `${cwd}.events`];
  writeFileSync(programFile, compiled);
  writeFileSync(eventFile, "");
  mkdirSync(cwd);

  const { args, env, input } = processInputs(options);
  const child = spawn(process.execPath, [resolve("child.cjs"), programFile, eventFile, ...args], {
    cwd,
    env: { TZ: "UTC", ...env },
    timeout: timeLimitMs,
    killSignal: "SIGKILL",
  });
  let stray = "";
  const keep = (chunk: Buffer): void => {
    stray = (stray + chunk.toString()).slice(0, MOST_STRAY_OUTPUT);
  };
  child.stdout.on("data", keep);
  child.stderr.on("data", keep);
  // A snippet need not read its input, which breaks the pipe.
  child.stdin.on("error", () => undefined).end(input);
  const status = await new Promise<number | null>((resolveStatus, reject) => {
    child.on("close", resolveStatus).on("error", reject);
  });

  const lines = readFileSync(eventFile, "utf8").split("\n").slice(0, -1);
  const events = lines.map((line) => JSON.parse(line) as RunEvent);
  if (stray) events.push({ kind: "print", text: stray.trimEnd(), line: undefined });
  if (status !== 0 && !child.killed) {
    const text = `the process ended with ${status ?? String(child.signalCode)}`;
    events.push({ kind: "throw", text, line: undefined });
  }
  return { events, timedOut: child.killed };
}

/** Only a guess, which saves a try in a realm. A snippet that it misses still gets its process. */
function looksToNeedProcess({ code }: Snippet): boolean {
  return needsNode(code) || /\bsetTimeout\b|iterwise\//.test(code);
}

async function runAll(snippets: Snippet[]): Promise<Run[]> {
  const runs: Run[] = [];
  const waiting: { index: number; snippet: Snippet; compiled: string }[] = [];
  for (const [index, snippet] of snippets.entries()) {
    try {
      waiting.push({ index, snippet, compiled: compile(snippet.code) });
    } catch (error) {
      runs[index] = { events: [throwEvent(error)], timedOut: false };
    }
  }
  const unfinished = (): typeof waiting => waiting.filter(({ index }) => !runs[index]);
  const runInProcesses = (jobs: typeof waiting): Promise<unknown> =>
    pMap(
      jobs,
      async ({ index, snippet, compiled }) => {
        runs[index] = await runInProcess(compiled, snippet.options, resolve(String(index)));
      },
      { concurrency: availableParallelism() + 1 },
    );

  // Processes come first, since starting one is slow once the realms have made this one large.
  await runInProcesses(waiting.filter(({ snippet }) => looksToNeedProcess(snippet)));
  const runInRealm = realmRunner(readFileSync("realm-entry.cjs", "utf8"));
  for (const { index, compiled } of unfinished()) {
    const events = await runInRealm(compiled);
    if (events) runs[index] = { events, timedOut: false };
  }
  await runInProcesses(unfinished());
  return runs;
}

void runAll(JSON.parse(readFileSync("snippets.json", "utf8")) as Snippet[]).then((runs) => {
  writeFileSync("runs.json", JSON.stringify(runs));
});
