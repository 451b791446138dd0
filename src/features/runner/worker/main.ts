/** The worker that one run happens in. */
import { type RunEvent, throwEvent } from "../../../snippets/evaluate.ts";
import { supplyDisposalGlobals } from "../../../snippets/using/resources.ts";
import { OutputBudget } from "../limits.ts";
import type { WorkerMessage } from "../messages.ts";
import { redirectConsole, withdrawGlobals } from "./globals.ts";
import { watchPendingWork } from "./pending-work.ts";
import { runCode } from "./run-code.ts";

async function run(code: string, port: MessagePort): Promise<void> {
  // Bound now, so that code which patches the prototype never gets hold of the port.
  const send: (message: WorkerMessage) => void = port.postMessage.bind(port);
  const budget = new OutputBudget();
  let threw = false;

  const report = (event: RunEvent): void => {
    if (threw || budget.exceeded) return;
    threw = event.kind === "throw";
    const text = budget.admit(event.text);
    const whole = text === event.text;
    // Cut short, an error goes as plain output: the page ends the run at a whole one.
    if (text !== undefined) send(whole ? event : { ...event, kind: "print", text });
    if (!whole) send({ kind: "overflowed" });
  };
  addEventListener("error", (event) => {
    event.preventDefault();
    report(throwEvent(event.error));
  });
  addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    report(throwEvent(event.reason));
  });

  withdrawGlobals();
  supplyDisposalGlobals();
  redirectConsole((text) => report({ kind: "print", text, line: undefined }));
  const untilIdle = watchPendingWork();
  send({ kind: "started" });
  await runCode(code, report);
  await untilIdle();
  send({ kind: "finished" });
}

addEventListener(
  "message",
  ({ data, ports: [port] }: MessageEvent<string>) => void (port && run(data, port)),
  { once: true },
);
