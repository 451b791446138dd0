import type { TextQuery } from "../text-matches.ts";
import type { Answer } from "./full-text-worker.ts";

interface Searcher {
  worker: Worker;
  /** Aborts when the worker is given up, which settles every search that still waits for it. */
  life: AbortController;
}

/** A download that hangs never fails, so a search gives up by itself. */
const LONGEST_WAIT_MS = 20_000;

let current: Searcher | undefined;

function start(): Searcher {
  const worker = new Worker(new URL("./full-text-worker.ts", import.meta.url), { type: "module" });
  const life = new AbortController();
  worker.addEventListener("error", () => life.abort());
  life.signal.addEventListener("abort", () => {
    worker.terminate();
    current = undefined;
  });
  return { worker, life };
}

/** Rejects if any part of the index could not be loaded. The next call then starts afresh. */
export function searchFullText(query: TextQuery): Promise<NonNullable<Answer>> {
  return new Promise((resolve, reject) => {
    const { worker, life } = (current ??= start());
    const fail = (): void => reject(new Error("The full-text index could not be loaded."));
    life.signal.addEventListener("abort", fail);
    const deadline = setTimeout(() => life.abort(), LONGEST_WAIT_MS);
    const { port1: replies, port2 } = new MessageChannel();
    replies.onmessage = ({ data }: MessageEvent<Answer>): void => {
      replies.close();
      clearTimeout(deadline);
      if (data) resolve(data);
      else life.abort();
      life.signal.removeEventListener("abort", fail);
    };
    worker.postMessage(query, [port2]);
  });
}
