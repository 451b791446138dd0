import current from "typescript";
import oldest from "typescript-5.2";

/** The oldest TypeScript that the package supports, and the one that builds it. */
export const COMPILERS = [oldest as unknown as typeof current, current].map((ts) => ({
  ts,
  version: ts.version,
}));
