// Copies DuckDB and onnxruntime into public/, so that the app loads nothing from another host.
import { copyFileSync, mkdirSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { DuckDBInstance } from "@duckdb/node-api";

const require = createRequire(import.meta.url);
mkdirSync("public/duckdb", { recursive: true });
for (const name of ["duckdb-eh.wasm", "duckdb-browser-eh.worker.js"]) {
  copyFileSync(require.resolve(`@duckdb/duckdb-wasm/dist/${name}`), `public/duckdb/${name}`);
}

mkdirSync("public/onnx", { recursive: true });
const runtimes = ["ort-wasm-simd-threaded", "ort-wasm-simd-threaded.asyncify"];
for (const name of [
  "ort.wasm.min.mjs",
  "ort.webgpu.min.mjs",
  ...runtimes.flatMap((one) => [`${one}.mjs`, `${one}.wasm`]),
]) {
  copyFileSync(join(dirname(require.resolve("onnxruntime-web")), name), `public/onnx/${name}`);
}

// Without browser storage, a dataset is written into a buffer, which must start as a valid empty database.
rmSync("public/duckdb/empty.duckdb", { force: true });
(await DuckDBInstance.create("public/duckdb/empty.duckdb")).closeSync();
