import { renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { buildSite } from "./steps.ts";

const DRAFT = "dist/.site-draft";

export interface DraftSite {
  /** Waits for the build, and puts it in the place of `dist/site`. */
  publish(): Promise<void>;
  /** Stops the build, and removes whatever was not published. */
  discard(): Promise<void>;
}

/**
 * Starts to build the site in a folder of its own. It can then use the second core while the
 * snippets are checked, and a failed check still leaves the last good site in place.
 */
export function draftSite(root: string): DraftSite {
  const stop = new AbortController();
  const built = buildSite(root, DRAFT, {}, stop.signal);
  const ended = built.catch(() => undefined);
  return {
    async publish() {
      await built;
      rmSync(join(root, "dist/site"), { recursive: true, force: true });
      renameSync(join(root, DRAFT), join(root, "dist/site"));
    },
    async discard() {
      stop.abort();
      await ended;
      rmSync(join(root, DRAFT), { recursive: true, force: true, maxRetries: 3 });
    },
  };
}
