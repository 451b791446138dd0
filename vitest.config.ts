import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { otherRealm } from "./src/iter/testing/other-realm.ts";

const source = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^iterwise$/, replacement: source("src/iter/index.ts") },
      { find: /^iterwise\/(\w+)$/, replacement: source("src/iter/$1/index.ts") },
    ],
  },
  test: {
    // The default spares one core, which is half of a small machine.
    maxWorkers: "100%",
    // Generous, so that a busy machine fails nothing: no test here measures speed.
    testTimeout: 120_000,
    hookTimeout: 300_000,
    projects: [
      {
        extends: true,
        test: {
          name: "all",
          include: ["{src,tests}/**/*.test.ts"],
          typecheck: {
            enabled: true,
            include: ["src/**/*.test-d.ts"],
            tsconfig: "tsconfig.types.json",
          },
        },
      },
      {
        extends: true,
        plugins: [otherRealm],
        test: {
          name: "other realm",
          include: ["src/iter/**/*.test.ts"],
          // These measure or compile the library, and give it no value that could be mistaken.
          exclude: ["**/{bundle,scale,size,time,work}.test.ts", "src/iter/types/**"],
          setupFiles: ["src/iter/testing/other-realm-setup.ts"],
        },
      },
    ],
  },
});
