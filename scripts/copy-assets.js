// The app serves DuckDB's WebAssembly and worker itself, so that it asks nothing of another host.
import { copyFileSync, mkdirSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { DuckDBInstance } from "@duckdb/node-api";

const require = createRequire(import.meta.url);
mkdirSync("public/duckdb", { recursive: true });
for (const name of ["duckdb-eh.wasm", "duckdb-browser-eh.worker.js"]) {
  copyFileSync(require.resolve(`@duckdb/duckdb-wasm/dist/${name}`), `public/duckdb/${name}`);
}

// Where a browser has no storage, a dataset is written into a buffer, which DuckDB accepts only if it is a database already.
rmSync("public/duckdb/empty.duckdb", { force: true });
(await DuckDBInstance.create("public/duckdb/empty.duckdb")).closeSync();
