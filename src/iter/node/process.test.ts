import { execFileSync, spawn, spawnSync } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test, vi } from "vitest";
import { asyncLines } from "../index.ts";
import { vars } from "./index.ts";
import { program, scratchFile } from "./testing/scratch.ts";

const printing = (expression: string) => program(`console.log(JSON.stringify(${expression}));`);
const node = (flags: string[], options = {}) =>
  JSON.parse(execFileSync(process.execPath, flags, options).toString());

test("args starts with the program, with or without a script", () => {
  const script = printing("args().collect()");
  expect(node(["--no-warnings", script, "-e", "a b"])).toEqual([script, "-e", "a b"]);
  const inline = `require(${JSON.stringify(script)})`;
  expect(node(["-e", inline, "first"])).toEqual([process.execPath, "first"]);
});

test("vars is a snapshot", () => {
  vi.stubEnv("ITERWISE_TEST", "a=b");
  const snapshot = vars();
  vi.unstubAllEnvs();
  expect(snapshot.collect()).toContainEqual(["ITERWISE_TEST", "a=b"]);
});

describe("stdinLines", () => {
  test("reads a pipe, a file, and nothing", () => {
    const script = printing("stdinLines().collect()");
    expect(node([script], { input: "\ufeffa\r\nb" })).toEqual(["a", "b"]);
    expect(node([script], { stdio: ["ignore"] })).toEqual([]);
    const file = openSync(scratchFile(Buffer.from("\ufeffé\n", "utf16le")), "r");
    expect(node([script], { stdio: [file] })).toEqual(["é"]);
    closeSync(file);
  });

  test("a later call carries on from the next line", () => {
    const script = printing("[stdinLines().nth(0), stdinLines().collect(), stdinLines().count()]");
    expect(node([script], { input: "a\nb\nc" })).toEqual(["a", ["b", "c"], 0]);
  });

  test.each([
    ["blocking", ""],
    ["non-blocking", "process.stdin.pause();"],
  ])("answers each line of a slow %s pipe as it comes", async (_, setup) => {
    const script = program(`${setup} console.log("ready"); stdinLines().forEach(console.log);`);
    const child = spawn(process.execPath, [script]);
    await using answers = asyncLines(child.stdout);
    await answers.next();
    for (const word of ["y", "né"]) {
      for (const byte of Buffer.from(`${word}\n`))
        child.stdin.write(await sleep(20, Buffer.of(byte)));
      expect((await answers.next()).value).toBe(word);
    }
    child.stdin.end("end");
    expect(await answers.collect()).toEqual(["end"]);
  });

  test.each([
    ["stdinLines().count()", "line 2 of standard input is not valid utf-8."],
    ['stdinLines(), stdinLines({ encoding: "latin1" })', "the same as in the first call"],
  ])("%s fails clearly", (code, message) => {
    const input = Buffer.from("a\n\xe9\n", "latin1");
    expect(spawnSync(process.execPath, [program(code)], { input }).stderr.toString()).toContain(
      message,
    );
  });
});
