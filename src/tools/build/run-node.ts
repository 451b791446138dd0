import { spawn } from "node:child_process";

/** Runs a script under this same Node, and fails if it does. */
export function runNode(root: string, args: string[]): Promise<void> {
  return new Promise((resolve, reject) => {
    spawn(process.execPath, args, { cwd: root, stdio: "inherit" })
      .on("error", reject)
      .on("exit", (status) =>
        status === 0 ? resolve() : reject(new Error(`${args.join(" ")} failed.`)),
      );
  });
}
