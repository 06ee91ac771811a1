import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@": fileURLToPath(new URL(".", import.meta.url)) } },
  test: {
    include: ["{lib,components,bench,training}/**/*.test.ts"],
    setupFiles: ["lib/testing/setup.ts"],
    // No test mocks a module, so the files can share workers instead of each loading and compiling everything again.
    isolate: false,
    // The default leaves one core idle, which is half of a two-core machine.
    maxWorkers: availableParallelism(),
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
