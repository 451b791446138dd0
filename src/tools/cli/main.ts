#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { fail } from "../serve/fail.ts";
import { serveSite } from "../serve/server.ts";
import { openStore, SITE_STORE, TEXT_STORE } from "../serve/store.ts";
import { HELP, type LookUp, parseCommand } from "./arguments.ts";
import { openBrowser } from "./open-browser.ts";
import { printable, printableJson } from "./printable.ts";
import { Reference } from "./reference.ts";
import { search } from "./search.ts";
import { show } from "./show.ts";
import { terminalOf } from "./terminal.ts";

/** Relative to the bundle, dist/cli/iterwise.js, which is what runs. */
function inPackage(path: string): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}

function version(): string {
  const manifest = readFileSync(inPackage("package.json"), "utf8");
  return (JSON.parse(manifest) as { version: string }).version;
}

async function serve(port: number, open: boolean): Promise<void> {
  const { files, hosting } = openStore(inPackage(SITE_STORE));
  const { url } = await serveSite({ files, base: hosting.base, port, portSetting: "--port" });
  console.log(`Iterwise is at ${url}\nPress Ctrl+C to stop.`);
  if (open) await openBrowser(url);
}

function lookUp({ action, query, json }: LookUp): void {
  const reference = new Reference(openStore(inPackage(TEXT_STORE)));
  const answer = { search, show }[action](query, reference, terminalOf(process.stdout));
  const stream = answer.found || json ? process.stdout : process.stderr;
  process.exitCode = answer.found ? 0 : 1;
  stream.on("error", (error: NodeJS.ErrnoException) => {
    // A reader such as `head` closes the pipe once it has enough.
    if (error.code !== "EPIPE") fail(error);
  });
  stream.write(`${json ? printableJson(answer.json) : answer.lines.join("\n")}\n`);
}

try {
  const command = parseCommand(process.argv.slice(2), process.env);
  if (command.action === "help") console.log(HELP);
  else if (command.action === "version") console.log(version());
  else if (command.action === "serve") await serve(command.port, command.open);
  else lookUp(command);
} catch (error) {
  // A message may quote an argument.
  fail(error instanceof Error ? printable(error.message) : error);
}
