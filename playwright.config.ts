import { defineConfig } from "@playwright/test";
import { QUIET_FLAGS, findChromium } from "./scripts/find-chromium.js";

// Playwright sets FORCE_COLOR. With both, every command that a test runs would print a warning.
delete process.env.NO_COLOR;

const DISABLED_FEATURES = [
  // Chromium preloads its address bar's pop-ups as web pages for each new context: over a second of CPU time per test.
  ...["WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "WebUIOmniboxFullPopup"],
  // The flag replaces Playwright's own list. These are its entries that affect navigation or cause background traffic.
  ...["AvoidUnnecessaryBeforeUnloadCheckSync", "DestroyProfileOnBrowserClose", "HttpsUpgrades", "PaintHolding"],
  ...["LensOverlay", "MediaRouter", "NetworkTimeServiceQuerying", "OptimizationHints"],
  ...["AimEnabled", "PreconnectToSearch", "HttpsFirstBalancedModeAutoEnable", "AvoidCorsURLLoaderRestartOnRedirect"],
];

const port = process.env.E2E_PORT ?? "3417";

export default defineConfig({
  testDir: "e2e",
  // Those have commands of their own: one needs Java and Python, the other git and the package registry.
  testIgnore: ["spark/**", "install/**"],
  outputDir: "test-results/browser",
  // A test spends much of its time waiting for one thread of the page, so two at once finish sooner even on two cores.
  workers: 2,
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  timeout: 300_000,
  expect: { timeout: 45_000 },
  use: {
    baseURL: `http://127.0.0.1:${port}`,
    viewport: { width: 1440, height: 900 },
    actionTimeout: 60_000,
    launchOptions: {
      executablePath: findChromium(),
      args: [...QUIET_FLAGS, `--disable-features=${DISABLED_FEATURES.join(",")}`],
    },
  },
  webServer: { command: `node bin/tweetlens.js serve --port ${port}`, url: `http://127.0.0.1:${port}` },
});
