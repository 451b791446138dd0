import { type RunEvent, throwEvent } from "../../../snippets/evaluate.ts";
import { supplyDisposalGlobals } from "../../../snippets/using/resources.ts";
import { OutputBudget } from "../limits.ts";
import type { WorkerMessage } from "../messages.ts";
import { redirectConsole, withdrawGlobals } from "./globals.ts";
import { watchPendingWork } from "./pending-work.ts";

type Report = (event: RunEvent) => void;

/** What a job has to work with. */
export interface Session {
  /** Shows a line or an error in the page. An error ends the run. */
  report: Report;
  sendData: (json: string) => void;
  /** Sends uncaught errors, and what `console` itself is given, somewhere other than `report`. */
  divert: (report: Report) => void;
  untilIdle: () => Promise<void>;
}

type Job = (code: string, session: Session) => Promise<void>;

async function run(job: Job, code: string, port: MessagePort): Promise<void> {
  // Bound now, so that code which patches the prototype never gets hold of the port.
  const send: (message: WorkerMessage) => void = port.postMessage.bind(port);
  const budget = new OutputBudget();
  let threw = false;

  const report: Report = (event) => {
    if (threw || budget.exceeded) return;
    threw = event.kind === "throw";
    const text = budget.admit(event.text);
    const whole = text === event.text;
    // Cut short, an error goes as plain output: the page ends the run at a whole one.
    if (text !== undefined) send(whole ? event : { ...event, kind: "print", text });
    if (!whole) send({ kind: "overflowed" });
  };
  let reportStray = report;
  addEventListener("error", (event) => {
    event.preventDefault();
    reportStray(throwEvent(event.error));
  });
  addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    reportStray(throwEvent(event.reason));
  });

  withdrawGlobals();
  supplyDisposalGlobals();
  redirectConsole((text) => reportStray({ kind: "print", text, line: undefined }));
  const untilIdle = watchPendingWork();
  send({ kind: "started" });
  await job(code, {
    report,
    sendData: (json) => send({ kind: "data", json }),
    divert: (other) => (reportStray = other),
    untilIdle,
  });
  send({ kind: "finished" });
}

/** Makes this worker do one job, on the code that the page sends it. */
export function serve(job: Job): void {
  addEventListener(
    "message",
    ({ data, ports: [port] }: MessageEvent<string>) => void (port && run(job, data, port)),
    { once: true },
  );
}
