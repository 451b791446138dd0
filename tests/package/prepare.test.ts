import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { attempt, run, USER_ENV } from "./commands.ts";

// Real npm runs the real `prepare` script, in a small package whose build only notes each call.
const scratch = mkdtempSync(join(tmpdir(), "iterwise-prepare-"));
const [clone, project, bin, log] = ["clone", "project", "bin", "log"].map((name) =>
  join(scratch, name),
);
const env = {
  PATH: bin + delimiter + USER_ENV.PATH,
  npm_config_cache: join(scratch, "cache"),
  SITE: "https://example.com/docs",
  BASE_PATH: "/docs",
};
const ONE_BUILD_FOR_THE_ROOT = "scripts/build.ts --if-stale SITE= BASE_PATH=\n";

beforeAll(() => {
  for (const folder of [clone, project, bin]) mkdirSync(folder);
  const build = `echo "$* SITE=$SITE BASE_PATH=$BASE_PATH" >> "${log}"; echo Built; exit $BUILD_STATUS`;
  writeFileSync(join(bin, "tsx"), `#!/bin/sh\n${build}\n`, { mode: 0o755 });
  writeFileSync(join(project, "package.json"), "{}");

  const { name, version, scripts } = manifest;
  writeFileSync(join(clone, "package.json"), JSON.stringify({ name, version, scripts }));
  cpSync("scripts/prepare.js", join(clone, "scripts/prepare.js"));
  writeFileSync(join(clone, "scripts/package.json"), '{ "type": "module" }');
  writeFileSync(join(clone, "scripts/ensure-installed.js"), "");
  const git = [
    "git",
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@example.com",
    "-c",
    "commit.gpgsign=false",
  ];
  for (const args of ["init", "add .", "commit -m Start"]) run(clone, [...git, ...args.split(" ")]);
});

beforeEach(() => writeFileSync(log, ""));
afterAll(() => rmSync(scratch, { recursive: true }));

test("installing a clone's own dependencies builds nothing", () => {
  expect(run(clone, ["npm", "install"], env)).toContain("scripts/prepare.js");
  expect(run(clone, ["npm", "ci"], env)).toContain("scripts/prepare.js");
  expect(readFileSync(log, "utf8")).toBe("");
});

test("npm pack builds once, for the root, and its JSON stays JSON", () => {
  expect(run(clone, ["npm", "pack", "--json"], env)).toSatisfy((text: string) => JSON.parse(text));
  expect(readFileSync(log, "utf8")).toBe(ONE_BUILD_FOR_THE_ROOT);
});

test("an install from git builds once, for the root", () => {
  run(project, ["npm", "install", `git+${pathToFileURL(clone).href}`], env);
  expect(readFileSync(log, "utf8")).toBe(ONE_BUILD_FOR_THE_ROOT);
});

test("a failed build fails the pack", () => {
  expect(attempt(clone, ["npm", "pack"], { ...env, BUILD_STATUS: "7" }).status).toBe(7);
});
