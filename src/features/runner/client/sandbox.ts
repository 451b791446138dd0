import type { RunEvent } from "../../../snippets/evaluate.ts";
import { OutputBudget, TIME_LIMIT_MS } from "../limits.ts";
import { readMessage } from "../messages.ts";
import { SandboxFrame } from "./frame.ts";
import { loadScript } from "./load-script.ts";

export type Ending = "finished" | "threw" | "stopped" | "timed-out" | "overflowed" | "unavailable";

export interface RunListener {
  onEvent: (event: RunEvent) => void;
  /** Says whether the data was welcome. It must refuse more than a few, or they could come without limit. */
  onData?: (json: string) => boolean;
  /** Called once, and last. */
  onEnd: (ending: Ending) => void;
}

/** Downloading is not charged to the reader's code, but it may not hang either. */
const START_LIMIT_MS = 30_000;

const scripts = new Map<string, string>();
let frame: SandboxFrame | undefined;
let stopLatest: (() => void) | undefined;

async function scriptOf(worker: string): Promise<string> {
  const script = scripts.get(worker) ?? (await loadScript(worker));
  scripts.set(worker, script);
  return script;
}

/** Runs TypeScript in a fresh worker, in place of any run under way. It returns a way to stop it. */
export function runInSandbox(
  worker: "worker.js" | "draw-worker.js",
  code: string,
  listener: RunListener,
): () => void {
  stopLatest?.();
  const sandbox = (frame ??= new SandboxFrame());
  const { port1: pagePort, port2: workerPort } = new MessageChannel();
  const budget = new OutputBudget();
  let state: "starting" | "running" | "ended" = "starting";
  let timer = setTimeout(() => end("unavailable"), START_LIMIT_MS);

  function end(ending: Ending): void {
    if (state === "ended") return;
    state = "ended";
    clearTimeout(timer);
    pagePort.close();
    if (ending === "finished" || ending === "threw") {
      sandbox.endWorker();
    } else {
      // Runaway code may have crashed the frame, which would then obey nothing.
      sandbox.remove();
      frame = undefined;
    }
    listener.onEnd(ending);
  }

  pagePort.onmessage = ({ data }) => {
    if (state === "ended") return;
    const message = readMessage(data);
    if (state === "starting" && message?.kind === "started") {
      state = "running";
      clearTimeout(timer);
      timer = setTimeout(() => end("timed-out"), TIME_LIMIT_MS);
    } else if (message && "text" in message) {
      const text = budget.admit(message.text);
      if (text !== undefined) listener.onEvent({ ...message, text });
      if (budget.exceeded) end("overflowed");
      else if (message.kind === "throw") end("threw");
    } else if (message?.kind === "data") {
      if (!listener.onData?.(message.json)) end("stopped");
    } else {
      // Anything out of turn ends the run too, so that no kind of message can come without limit.
      end(message && message.kind !== "started" ? message.kind : "stopped");
    }
  };

  Promise.all([scriptOf(worker), sandbox.loaded]).then(
    ([script]) => state === "starting" && sandbox.startWorker(script, code, workerPort),
    () => end("unavailable"),
  );
  stopLatest = () => end("stopped");
  return stopLatest;
}

addEventListener("pagehide", () => stopLatest?.());
