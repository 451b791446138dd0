import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The little that differs between the two ways of driving a browser. */
export interface Driver {
  version: string;
  goto(url: string): Promise<void>;
  /** Runs a function in the page. It can use its arguments, and nothing else from this side. */
  evaluate<A extends unknown[], R>(run: (...values: A) => R, ...values: A): Promise<Awaited<R>>;
  /** Clicks, with the pointer, on the element that a function finds in the page. */
  click<A extends unknown[]>(find: (...values: A) => Element, ...values: A): Promise<void>;
  type(text: string): Promise<void>;
  /** Holds the keys down in order, then lets them go. */
  press(...keys: string[]): Promise<void>;
  close(): Promise<void>;
}

export const WINDOW = { width: 1280, height: 900 };

/** The first of the programs that is on the PATH. */
export function findProgram(names: string[], debianPackage: string): string {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const found = names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
  if (found) return found;
  throw new Error(
    `${names.join(" or ")} is not on the PATH. On Debian, install the package ${debianPackage}, ` +
      "or run .ci/install-browsers to get all that these tests need.",
  );
}
