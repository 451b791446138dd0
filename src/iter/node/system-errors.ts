import { getSystemErrorMap } from "node:util";

/** Runs a system call, and rewords its failure. */
export type Attempt = <R>(call: () => R) => R;

function reasonFor({ code, errno = 0, message }: NodeJS.ErrnoException): string {
  if (code === "EISDIR") return "it is a directory";
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

/** Node's own error for a failed read does not say what was being read. `code` is kept. */
export function explained(method: string, input: string): Attempt {
  return (call) => {
    try {
      return call();
    } catch (error) {
      const cause = error as NodeJS.ErrnoException;
      const message = `${method}: cannot read ${input}: ${reasonFor(cause)}.`;
      throw Object.assign(new Error(message, { cause }), { code: cause.code });
    }
  };
}
