// Plain JavaScript with no imports from the project: it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";

// npm writes this file last, so it also tells a finished install from one that was cut short.
const RECORD = "node_modules/.package-lock.json";

const current =
  existsSync(RECORD) &&
  existsSync("node_modules/astro") &&
  statSync(RECORD).mtimeMs >= statSync("package-lock.json").mtimeMs;

if (!current) {
  console.log("Installing dependencies…");
  // Engine warnings are noise here: the scripts run on the Node 24 that this installs.
  // The flags of the npm command that led here are inherited, as from `npm pack --dry-run`.
  const command = "npm ci --include=dev --no-dry-run --no-audit --no-fund --loglevel=error";
  process.exitCode = spawnSync(command, { shell: true, stdio: "inherit" }).status ?? 1;
}
