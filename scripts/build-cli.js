import { mkdirSync, readdirSync, rmSync } from "node:fs";
import { build } from "esbuild";

// "bundled" selects the files of `imports` in package.json. "module" is a default that naming any condition turns off.
const CONDITIONS = ["bundled", "module"];

// dist/app is the dashboard's build.
mkdirSync("dist", { recursive: true });
for (const name of readdirSync("dist")) if (name !== "app") rmSync(`dist/${name}`, { recursive: true });
await build({
  entryPoints: {
    cli: "lib/cli/main.ts",
    "parse-thread": "lib/node/parse-thread.ts",
    "job-thread": "lib/node/job-thread.ts",
    "model-thread": "lib/node/model-thread.ts",
  },
  outdir: "dist",
  bundle: true,
  conditions: CONDITIONS,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  // Everything else is bundled, because each thread starts faster from a few files than from hundreds.
  external: ["next", "commander", "chardet", "@duckdb/node-*", "onnxruntime-web", "@grpc/grpc-js", "protobufjs"],
  logLevel: "warning",
});

// The program for Spark's executors. It is uploaded to them, so it is one file that needs only Node.
await build({
  entryPoints: ["lib/spark/executor.ts"],
  outfile: "dist/executor.mjs",
  bundle: true,
  conditions: CONDITIONS,
  format: "esm",
  platform: "node",
  target: "node20",
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
  },
  logLevel: "warning",
});
