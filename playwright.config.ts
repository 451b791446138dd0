import { defineConfig } from "@playwright/test";
import { findBrowser } from "./tests/browser/support/find-browser.ts";

export default defineConfig({
  testDir: "tests/browser",
  testMatch: "*.spec.ts",
  globalSetup: "./tests/browser/support/serve.ts",
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: "dot",
  // Generous, so that a busy machine fails nothing: no test here measures speed.
  timeout: 120_000,
  expect: { timeout: 15_000 },
  use: {
    // Set by the global set-up, before the workers read this file.
    baseURL: process.env.ITERWISE_TEST_URL,
    launchOptions: {
      executablePath: await findBrowser(),
      args: ["--disable-quic", "--disable-gpu"],
    },
  },
});
