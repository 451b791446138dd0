// Plain JavaScript with no imports from the project: it may run before anything is installed.
import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";

const { npm_command: command, npm_config_local_prefix: project } = process.env;

// npm runs `prepare` when it makes a package, but also after installing a clone's own dependencies.
// An install from git does the second and then the first, so skipping the second builds it once.
const isOwnInstall =
  project !== undefined &&
  realpathSync(project) === realpathSync(".") &&
  !["pack", "publish", "link", "run", "run-script"].includes(command);

if (!isOwnInstall) {
  // Two commands, so that the second finds the Node 24 that the first may have just installed.
  const { status } = spawnSync(
    "node scripts/ensure-installed.js && tsx scripts/build.ts --if-stale",
    {
      shell: true,
      // All to stderr: the output of `npm pack` is a file name or JSON, which scripts read.
      stdio: ["ignore", 2, 2],
      // The command serves the site at "/", wherever this shell would have it hosted.
      env: { ...process.env, SITE: "", BASE_PATH: "" },
    },
  );
  process.exitCode = status ?? 1;
}
