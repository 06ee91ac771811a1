import { defineConfig } from "@playwright/test";
import usual from "../../playwright.config";

export default defineConfig({
  ...usual,
  testDir: ".",
  testIgnore: [],
  // The tests share one cluster.
  workers: 1,
  fullyParallel: false,
  outputDir: "../../test-results/spark",
  // After a failure the cluster would be started again for every test that is left.
  maxFailures: 1,
  timeout: 600_000,
  expect: { timeout: 180_000 },
  webServer: undefined,
});
