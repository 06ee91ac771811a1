import { defineConfig } from "@playwright/test";
import { QUIET_FLAGS, findChromium } from "./scripts/find-chromium.js";

// Playwright sets FORCE_COLOR. With both, every command that a test runs would print a warning.
delete process.env.NO_COLOR;

const port = process.env.E2E_PORT ?? "3417";

export default defineConfig({
  testDir: "e2e",
  // Those have commands of their own: one needs Java and Python, the other git and the package registry.
  testIgnore: ["spark/**", "install/**"],
  outputDir: "test-results/browser",
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  timeout: 180_000,
  expect: { timeout: 45_000 },
  use: {
    baseURL: `http://127.0.0.1:${port}`,
    viewport: { width: 1440, height: 900 },
    actionTimeout: 60_000,
    launchOptions: { executablePath: findChromium(), args: QUIET_FLAGS },
  },
  webServer: { command: `node bin/tweetlens.js serve --port ${port}`, url: `http://127.0.0.1:${port}` },
});
