import { AsyncIter, asyncIter } from "../../../iter/index.ts";
import { printValue } from "../../../snippets/print.ts";
import type { Arrival, Input, Output, Span, TimedPicture } from "./model.ts";

export type Task = (item: unknown, signal?: AbortSignal) => unknown;
type Log = Pick<TimedPicture, "inputs" | "outputs" | "events">;

export const MOST_EVENTS = 200;

export function tooMuch(): RangeError {
  return new RangeError(`more than ${MOST_EVENTS} things happen, which is too many to draw.`);
}

/** An error's name, or its message if the name says nothing. */
function nameOf(error: unknown): string {
  if (!(error instanceof Error)) return printValue(error);
  return error.name === "Error" && error.message ? error.message : error.name;
}

/** An iterator that closes as `inner` does, and leaves each pull to `next`. */
function standIn(
  inner: AsyncIter<unknown>,
  next: () => Promise<IteratorResult<unknown>>,
  closing: () => void,
): AsyncIter<unknown> {
  const close = (): Promise<IteratorResult<unknown>> => {
    closing();
    return inner.return();
  };
  return asyncIter({ [Symbol.asyncIterator]: () => ({ next, return: close }) });
}

/** Stands round one call, at its sources, its callback and its result, and notes when things pass. */
export class Watch {
  readonly log: Log = { inputs: [], outputs: [], events: [] };
  /** What each item now is: itself, or the result of its call. */
  private values = new Map<Arrival, unknown>();

  constructor(private clock: { now: number }) {}

  source(name: string, items: AsyncIter<unknown>): AsyncIter<unknown> {
    const input: Input = { name, waits: [], arrivals: [] };
    this.log.inputs.push(input);
    const label = (): string =>
      this.log.inputs.length > 1 ? `the source \`${name}\`` : "the source";
    const next = async (): Promise<IteratorResult<unknown>> => {
      if (this.log.events.length > MOST_EVENTS) throw tooMuch();
      const wait = this.open();
      input.waits.push(wait);
      const step = await items.next().catch((error: unknown) => {
        this.close(wait, "failed", `${label()} fails`);
        throw error;
      });
      if (step.done) {
        this.close(wait, "done", `${label()} ends`);
      } else if (wait.outcome === "open") {
        const arrival = { text: printValue(step.value), at: this.clock.now };
        input.arrivals.push(arrival);
        this.values.set(arrival, step.value);
        this.close(wait, "done", `\`${arrival.text}\` comes in`);
      }
      return step;
    };
    return standIn(items, next, () => {
      for (const wait of input.waits) this.close(wait, "aborted", `${label()} is closed`);
    });
  }

  task(f: Task): Task {
    return async (item, signal) => {
      const [arrival] =
        [...this.values].find(([{ call }, value]) => !call && Object.is(value, item)) ?? [];
      if (!arrival) throw new Error("the callback is given something that is not an item.");
      const call = (arrival.call = this.open());
      const label = `the callback for \`${arrival.text}\``;
      this.note(`${label} starts`);
      signal?.addEventListener("abort", () => this.close(call, "aborted", `${label} is aborted`));
      try {
        const result = await f(item, signal);
        this.values.set(arrival, result);
        this.close(call, "done", `${label} finishes`);
        return result;
      } catch (error) {
        this.close(call, "failed", `${label} fails`);
        throw error;
      }
    };
  }

  result(returned: unknown): unknown {
    const fail = (error: unknown): never => {
      this.output(nameOf(error), true, `the chain fails with an error: \`${nameOf(error)}\``);
      throw error;
    };
    if (!(returned instanceof AsyncIter)) {
      return Promise.resolve(returned).then((value) => {
        this.output(
          value === undefined ? "done" : printValue(value),
          false,
          "the promise resolves",
        );
        return value;
      }, fail);
    }
    const items = returned as AsyncIter<unknown>;
    const next = async (): Promise<IteratorResult<unknown>> => {
      const step = await items.next().catch(fail);
      if (!step.done) this.handOn(step.value);
      return step;
    };
    return standIn(items, next, () => undefined);
  }

  private handOn(value: unknown): void {
    const text = printValue(value);
    const output = this.output(text, false, `\`${text}\` goes out`);
    const holderOf = (part: unknown): Arrival | undefined =>
      [...this.values].find(
        ([{ call, output }, held]) =>
          !output && (!call || call.outcome === "done") && Object.is(held, part),
      )?.[0];
    const parts: unknown[] = Array.isArray(value) && !holderOf(value) ? value : [value];
    for (const part of parts) {
      const arrival = holderOf(part);
      if (arrival) arrival.output = output;
    }
  }

  private output(text: string, isError: boolean, event: string): Output {
    const output = { text, at: this.clock.now, isError };
    this.log.outputs.push(output);
    this.note(event);
    return output;
  }

  private open(): Span {
    return { from: this.clock.now, to: Infinity, outcome: "open" };
  }

  private close(span: Span, outcome: Span["outcome"], event: string): void {
    if (span.outcome !== "open") return;
    Object.assign(span, { to: this.clock.now, outcome });
    this.note(event);
  }

  private note(text: string): void {
    this.log.events.push({ at: this.clock.now, text });
  }
}
