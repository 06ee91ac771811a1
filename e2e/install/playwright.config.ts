import { defineConfig } from "@playwright/test";
import usual from "../../playwright.config";

export default defineConfig({
  ...usual,
  testDir: ".",
  testIgnore: [],
  // The tests build in the same checkout.
  workers: 1,
  fullyParallel: false,
  outputDir: "../../test-results/install",
  timeout: 900_000,
  webServer: undefined,
});
