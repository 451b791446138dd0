import { execSync } from "node:child_process";
import { rmSync } from "node:fs";
import { machine } from "./report.ts";

/** All that an earlier build leaves behind. */
const LEFTOVERS = ["dist", ".astro", "node_modules/.astro", "node_modules/.vite"];

/** Times `npm run build` with no output or cache to start from. */
export function benchBuild(): void {
  for (const folder of LEFTOVERS) rmSync(folder, { recursive: true, force: true });
  const started = performance.now();
  execSync("npm run build", { stdio: "inherit" });
  const seconds = (performance.now() - started) / 1000;
  console.log(`\nA cold build takes ${seconds.toFixed(1)} s (${machine()}).`);
}
