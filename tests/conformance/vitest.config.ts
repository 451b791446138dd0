import { defineConfig } from "vitest/config";

/** The tests that need Rust: `npm run check:rust` runs them, and `npm test` does not. */
export default defineConfig({
  cacheDir: "../../.cache/vitest-rust",
  test: { include: ["**/*.needs-rust.ts"], testTimeout: 600_000, hookTimeout: 600_000 },
});
