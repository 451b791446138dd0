import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { compile } from "../snippets/compile.ts";
import { type RunEvent, throwEvent } from "../snippets/evaluate.ts";
import type { Snippet } from "../snippets/snippet.ts";

export interface Run {
  events: RunEvent[];
  timedOut: boolean;
}

const MOST_STRAY_OUTPUT = 2000;

function words(text: string | undefined): string[] {
  return text?.split(" ").filter(Boolean) ?? [];
}

/** Runs each snippet in a new process, in a new empty folder, with an almost empty environment. */
export class Runner implements Disposable {
  private readonly folder = mkdtempSync(join(tmpdir(), "iterwise-check-"));
  private readonly child = join(this.folder, "child.cjs");
  private runs = 0;

  constructor(
    root: string,
    private readonly timeLimitMs: number,
  ) {
    const entryPoints = [join(root, "src/check/child.ts")];
    buildSync({ entryPoints, outfile: this.child, bundle: true, platform: "node" });
  }

  async run({ code, options }: Snippet): Promise<Run> {
    const cwd = join(this.folder, String(this.runs++));
    const [programFile, eventFile] = [`${cwd}.js`, `${cwd}.events`];
    try {
      writeFileSync(programFile, compile(code));
    } catch (error) {
      return { events: [throwEvent(error)], timedOut: false };
    }
    writeFileSync(eventFile, "");
    mkdirSync(cwd);

    const variables = words(options.env).map((pair) => pair.split(/=(.*)/, 2) as [string, string]);
    const child = spawn(
      process.execPath,
      [this.child, programFile, eventFile, ...words(options.args)],
      {
        cwd,
        env: { TZ: "UTC", ...Object.fromEntries(variables) },
        timeout: this.timeLimitMs,
        killSignal: "SIGKILL",
      },
    );
    let stray = "";
    const keep = (chunk: Buffer): void => {
      if (stray.length < MOST_STRAY_OUTPUT) stray += chunk.toString();
    };
    child.stdout.on("data", keep);
    child.stderr.on("data", keep);
    // A snippet need not read its input, which breaks the pipe.
    child.stdin.on("error", () => undefined).end(options.stdin ?? "");
    const status = await new Promise<number | null>((resolve, reject) => {
      child.on("close", resolve).on("error", reject);
    });

    const lines = readFileSync(eventFile, "utf8").split("\n").slice(0, -1);
    const events = lines.map((line) => JSON.parse(line) as RunEvent);
    if (stray)
      events.push({
        kind: "print",
        text: stray.slice(0, MOST_STRAY_OUTPUT).trimEnd(),
        line: undefined,
      });
    if (status !== 0 && !child.killed) {
      events.push({
        kind: "throw",
        text: `the process ended with ${status ?? String(child.signalCode)}`,
        line: undefined,
      });
    }
    return { events, timedOut: child.killed };
  }

  [Symbol.dispose](): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
