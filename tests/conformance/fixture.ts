import { readFileSync, writeFileSync } from "node:fs";
import { gunzipSync, gzipSync } from "node:zlib";
import type { Case } from "./methods.ts";

/** One `[chain, Rust's answer]` a line. */
const FIXTURE = new URL("rust-answers.jsonl.gz", import.meta.url);

export function readFixture(): Case[] {
  const lines = gunzipSync(readFileSync(FIXTURE)).toString().split("\n");
  return lines.map((line) => JSON.parse(line)).map(([chain, rust]) => ({ chain, rust }));
}

export function writeFixture(cases: Case[]): void {
  const lines = cases.map(({ chain, rust }) => JSON.stringify([chain, rust]));
  writeFileSync(FIXTURE, gzipSync(lines.join("\n"), { level: 9 }));
}
