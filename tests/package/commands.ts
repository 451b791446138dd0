import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { delimiter } from "node:path";
import { onTestFinished, vi } from "vitest";

/** A user's shell: none of the settings, or the Node, that npm gives this project's scripts. */
export const USER_ENV: NodeJS.ProcessEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^npm_/i.test(name))),
  PATH: (process.env.PATH ?? "")
    .split(delimiter)
    .filter((folder) => !folder.includes("node_modules"))
    .join(delimiter),
  npm_config_offline: "true",
  npm_config_audit: "false",
  npm_config_update_notifier: "false",
};

export function attempt(cwd: string, [program, ...args]: string[], env: NodeJS.ProcessEnv = {}) {
  const options = { cwd, env: { ...USER_ENV, ...env }, timeout: 240_000 };
  const { status, stdout, stderr, error } = spawnSync(program, args, options);
  if (error) throw error;
  return { status, stdout: String(stdout), stderr: String(stderr) };
}

/** Runs a command that must succeed, and returns what it printed. */
export function run(cwd: string, command: string[], env: NodeJS.ProcessEnv = {}) {
  const { status, stdout, stderr } = attempt(cwd, command, env);
  if (status !== 0) throw new Error(`${command.join(" ")} failed:\n${stdout}${stderr}`);
  return stdout.trim();
}

export function eventually<T>(check: () => T) {
  return vi.waitFor(check, { timeout: 60_000 });
}

/** Starts a server for the length of the current test, and waits for it to print its URL. */
export async function start(
  cwd: string,
  [program, ...args]: string[],
  env: NodeJS.ProcessEnv = {},
) {
  const child = spawn(program, args, { cwd, env: { ...USER_ENV, ...env } });
  const closed = once(child, "close");
  onTestFinished(async () => {
    child.kill();
    await closed;
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  const url = await eventually(() => {
    const printed = /http:\S+/.exec(output)?.[0];
    if (!printed) throw new Error(`No URL in: ${output}`);
    return printed;
  });
  return { url, output: () => output };
}

/** The Node that runs the tests, and the machine's own when that is another. */
export function nodes() {
  const paths = [process.execPath, run(".", ["node", "-p", "process.execPath"])];
  const byVersion = new Map(paths.map((node) => [run(".", [node, "--version"]), node]));
  return Array.from(byVersion, ([version, node]) => ({ version, node }));
}
