import {
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join, relative } from "node:path";
import { describe, expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { request } from "../../src/tools/serve/testing/request.ts";
import { attempt, eventually, nodes, run, start } from "./commands.ts";
import { installForTests } from "./installed.ts";

const { scratch, project, installed, bin } = installForTests();

const entriesIn = (folder: string) => readdirSync(folder, { recursive: true, withFileTypes: true });

test("every file of the site is served as it was built, and the package is left as it was", async () => {
  const lastChanges = () =>
    [installed, ...entriesIn(installed).map(({ parentPath, name }) => join(parentPath, name))].map(
      (path) => [path, statSync(path).mtimeMs],
    );
  const before = lastChanges();
  const { url } = await start(project, [process.execPath, bin, "--port", "0"]);
  const files = entriesIn("dist/site")
    .filter((entry) => entry.isFile() && !entry.name.startsWith("."))
    .map(({ parentPath, name }) => join(parentPath, name));

  expect(files).toContain(join("dist/site/pagefind/pagefind.js"));
  for (const file of files) {
    const response = await fetch(url + relative("dist/site", file));
    const body = Buffer.from(await response.arrayBuffer());
    expect([response.status, body.equals(readFileSync(file))], file).toEqual([200, true]);
  }
  expect(lastChanges()).toEqual(before);
});

test.each([
  ["site.bin", ["--port", "0"]],
  ["text.bin", ["show", "take"]],
])("a damaged or missing %s gets one line of advice", (name, args) => {
  const copy = mkdtempSync(join(scratch, "copy-"));
  cpSync(installed, copy, { recursive: true });
  const store = join(copy, "dist/store", name);
  const command = [process.execPath, join(copy, manifest.bin.iterwise), ...args];
  const failure = (problem: string) => ({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(
      `^The reference cannot be opened: .*${name} is ${problem}. Install iterwise again.\n$`,
    ),
  });

  writeFileSync(store, readFileSync(store).subarray(0, 1000));
  expect(attempt(project, command)).toEqual(failure("damaged"));
  rmSync(store);
  expect(attempt(project, command)).toEqual(failure("missing"));
});

test("npx finds the command", () => {
  expect(run(project, ["npx", "--no", "--", "iterwise", "--version"])).toBe(manifest.version);
});

describe.each(nodes())("on Node $version", ({ node }) => {
  test("the command serves the reference, and nothing beside it", async () => {
    const { url } = await start(scratch, [node, bin], { PORT: "0" });
    const page = await (await fetch(`${url}adapters/take-while`)).text();
    const stylesheet = /href="(\/_astro\/[^"]+\.css)"/.exec(page)![1];

    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    expect(page).toContain("<title>takeWhile");
    for (const path of ["/", stylesheet, "/pagefind/pagefind.js", "/adapters/take-while.md"]) {
      expect((await request(url, path)).status, path).toBe(200);
    }
    for (const path of ["/../../package.json", "/%2e%2e/lib/index.js"]) {
      expect((await request(url, path)).status, path).toBe(404);
    }
  });

  test("a busy port gets one line of advice", async () => {
    const { port } = new URL((await start(project, [node, bin, "--port", "0"])).url);
    expect(attempt(project, [node, bin, "--port", port])).toEqual({
      status: 1,
      stdout: "",
      stderr: `Port ${port} is already in use. Stop what is using it, or choose another with --port.\n`,
    });
  });

  test("it gives help and its version, and refuses an unknown option", () => {
    expect(run(project, [node, bin, "--help"])).toMatch(/^Usage: iterwise/);
    expect(run(project, [node, bin, "--version"])).toBe(manifest.version);
    expect(attempt(project, [node, bin, "--prot"])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^Unknown option --prot\..*\n$/),
    });
  });

  /** Starts with `--open`, where the system's opener is `script`, or is missing. */
  function startOpening(script?: string) {
    const PATH = mkdtempSync(join(scratch, "bin-"));
    for (const name of script ? ["xdg-open", "open"] : []) {
      writeFileSync(join(PATH, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
    }
    return start(PATH, [node, bin, "--port", "0", "--open"], { PATH });
  }

  test("--open hands the URL to the browser", async () => {
    const record = join(scratch, "opened");
    const { url } = await startOpening(`echo "$1" > "${record}"`);
    await eventually(() => expect(readFileSync(record, "utf8")).toBe(`${url}\n`));
  });

  test.each([
    ["missing", undefined],
    ["failing", "exit 3"],
  ])("--open with a %s opener says so, and goes on serving", async (_, script) => {
    const { url, output } = await startOpening(script);
    await eventually(() => expect(output()).toContain("Could not open a browser."));
    expect((await request(url, "/")).status).toBe(200);
  });
});
