import { defineConfig } from "@playwright/test";
import { findChromium } from "./e2e/harness/chromium";

export default defineConfig({
  testDir: "e2e",
  globalSetup: "./e2e/harness/server.ts",
  forbidOnly: Boolean(process.env.CI),
  workers: 2,
  // Generous, since they bound only a failure and the machine may be busy.
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: {
    viewport: { width: 1366, height: 768 },
    locale: "en-GB",
    actionTimeout: 20_000,
    screenshot: "only-on-failure",
    launchOptions: {
      executablePath: findChromium(),
      // The order of day and month in a date box follows the browser's own language.
      args: ["--disable-gpu", "--disable-quic", "--lang=en-US"],
      env: { ...process.env, LANGUAGE: "en_US" },
    },
  },
});
