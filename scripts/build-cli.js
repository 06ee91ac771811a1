import { rmSync } from "node:fs";
import { build } from "esbuild";

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: {
    cli: "lib/cli/main.ts",
    "parse-thread": "lib/cli/parse-thread.ts",
    "job-thread": "lib/cli/job-thread.ts",
    "model-thread": "lib/cli/model-thread.ts",
  },
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  // The rest is bundled: a few files start faster than the hundreds in node_modules, in every thread.
  external: ["next", "commander", "chardet", "@duckdb/*", "onnxruntime-web"],
  logLevel: "warning",
});
