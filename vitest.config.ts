import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^iterwise$/, replacement: source("src/iter/index.ts") },
      { find: /^iterwise\/node$/, replacement: source("src/iter/node/index.ts") },
    ],
  },
  test: {
    include: ["{src,tests}/**/*.test.ts"],
    // Generous, so that a busy machine fails nothing: no test here measures speed.
    testTimeout: 120_000,
    hookTimeout: 300_000,
    typecheck: { enabled: true, include: ["src/**/*.test-d.ts"], tsconfig: "tsconfig.types.json" },
  },
});
