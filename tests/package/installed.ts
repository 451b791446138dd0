import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, beforeAll } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { entryPoints } from "../../src/tools/build/library/entry-points.ts";
import { attempt, run } from "./commands.ts";

export const SPECIFIERS = entryPoints(".").map(({ specifier }) => specifier);

/** Packs the built `dist/` and installs it offline in a new project, for one file's tests. */
export function installForTests() {
  const scratch = mkdtempSync(join(tmpdir(), "iterwise-package-"));
  const project = join(scratch, "a project");
  const tarball = join(scratch, `iterwise-${manifest.version}.tgz`);

  beforeAll(() => {
    if (!existsSync("dist/store")) throw new Error("Run `npm run build` first.");
    const env = { npm_config_cache: join(scratch, "cache") };
    run(".", ["npm", "pack", "--ignore-scripts", "--pack-destination", scratch], env);
    mkdirSync(project);
    writeFileSync(join(project, "package.json"), "{}");
    run(project, ["npm", "install", tarball], env);
    cpSync("tests/package/consumer", project, { recursive: true });
  });
  afterAll(() => rmSync(scratch, { recursive: true }));

  return {
    scratch,
    project,
    tarball,
    installed: join(project, "node_modules/iterwise"),
    bin: join(project, "node_modules/.bin/iterwise"),
    /** Runs one of our development tools in the project. */
    tool: (name: string, ...args: string[]) =>
      attempt(project, [process.execPath, resolve("node_modules/.bin", name), ...args]),
  };
}
