import type { Answer, Ask, Question } from "../types/protocol.ts";
import { loadScript } from "./load-script.ts";

/** A type can be written that takes for ever to work out. */
const ANSWER_LIMIT_MS = 30_000;

interface Waiting {
  resolve: (value: never) => void;
  reject: (error: Error) => void;
}

/** The page's side of the worker that checks types. */
export class TypeService {
  private worker: Worker | undefined;
  private waiting: Waiting[] = [];
  private timer: number | undefined;

  /** `onLost` hears that the worker has crashed or hung. */
  constructor(private readonly onLost: () => void) {}

  get isStarted(): boolean {
    return this.worker !== undefined;
  }

  async start(signal: AbortSignal): Promise<void> {
    if (this.worker) return;
    const script = await loadScript("types-worker.js", signal);
    signal.throwIfAborted();
    const url = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
    this.worker = new Worker(url);
    this.worker.onerror = (event) => {
      event.preventDefault();
      this.lose();
    };
    this.worker.onmessage = ({ data }: MessageEvent<Answer>) => {
      URL.revokeObjectURL(url);
      const first = this.waiting.shift();
      this.restartTimer();
      if ("value" in data) first?.resolve(data.value as never);
      else first?.reject(new Error("TypeScript could not answer."));
    };
  }

  readonly ask: Ask = (name, ...args) =>
    new Promise((resolve, reject) => {
      if (!this.worker) throw new Error("The type checker is not running.");
      this.worker.postMessage({ name, args } satisfies Question);
      if (this.waiting.push({ resolve, reject }) === 1) this.restartTimer();
    });

  private restartTimer(): void {
    clearTimeout(this.timer);
    if (this.waiting.length > 0) this.timer = window.setTimeout(() => this.lose(), ANSWER_LIMIT_MS);
  }

  private lose(): void {
    this.worker?.terminate();
    this.worker = undefined;
    clearTimeout(this.timer);
    for (const { reject } of this.waiting.splice(0)) reject(new Error("The type checker stopped."));
    this.onLost();
  }
}
