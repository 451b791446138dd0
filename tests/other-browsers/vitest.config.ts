import { defineConfig } from "vitest/config";
import { PATIENCE } from "./support/patience.ts";

/** The flows that need Firefox and WebKit: `npm run test:browsers` runs them, and `npm test` does not. */
export default defineConfig({
  root: import.meta.dirname,
  cacheDir: "../../.cache/vitest-browsers",
  test: {
    include: ["*.flow.ts"],
    maxWorkers: 2,
    testTimeout: 300_000,
    hookTimeout: 300_000,
    expect: { poll: PATIENCE },
    projects: ["Firefox", "WebKit"].map((name) => ({
      extends: true,
      test: { name, provide: { browser: name } },
    })),
  },
});
