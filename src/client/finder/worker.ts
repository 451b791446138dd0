import type { TypedExample } from "../../finder/example.ts";
import { reportsFor } from "../../finder/timed.ts";

// Candidates throw by the thousand, and nobody reads their stacks.
Error.stackTraceLimit = 0;

addEventListener("message", ({ data }: MessageEvent<TypedExample>) => {
  for (const report of reportsFor(data, () => performance.now())) postMessage(report);
});
