import { fail } from "../src/tools/serve/fail.ts";

/** Each is loaded on demand: one needs a browser, and another the whole catalogue. */
const TOPICS = new Map<string, () => Promise<unknown>>([
  ["library", async () => (await import("./bench/library.ts")).benchLibrary()],
  ["async", async () => (await import("./bench/async.ts")).benchAsync()],
  ["scaling", async () => (await import("./bench/scaling.ts")).benchScaling()],
  ["lines", async () => (await import("./bench/lines.ts")).benchLines()],
  ["search", async () => (await import("./bench/search.ts")).benchSearch()],
  ["finder", async () => (await import("./bench/finder.ts")).benchFinder()],
  ["runner", async () => (await import("./bench/runner.ts")).benchRunner()],
  ["command", async () => (await import("./bench/command.ts")).benchCommand()],
  ["build", async () => (await import("./bench/build.ts")).benchBuild()],
]);

const [topic = "library", ...extra] = process.argv.slice(2);
const run = extra.length === 0 ? TOPICS.get(topic) : undefined;
if (!run) fail(`Usage: npm run bench -- [${[...TOPICS.keys()].join(" | ")}]`);
await run().catch(fail);
