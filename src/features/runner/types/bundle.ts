import { setImmediate } from "node:timers/promises";
import { bundleWorker } from "../bundle-worker.ts";
import { typeProject } from "./project.ts";

/** TypeScript, the declarations and the worker, as one script. */
export async function bundleTypeChecker(root: string): Promise<string> {
  // esbuild works in a process of its own, so it gets under way before this one is busy.
  const [script, project] = await Promise.all([
    bundleWorker(root, "types/worker.ts"),
    setImmediate().then(() => typeProject(root)),
  ]);
  return `const PROJECT = ${JSON.stringify(project)};\n${script}`;
}
