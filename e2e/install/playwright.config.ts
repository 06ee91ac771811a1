import { defineConfig } from "@playwright/test";
import usual from "../../playwright.config";

export default defineConfig({
  ...usual,
  testDir: ".",
  testIgnore: [],
  outputDir: "../../test-results/install",
  timeout: 900_000,
  webServer: undefined,
});
