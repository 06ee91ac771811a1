// The app serves DuckDB's WebAssembly and worker itself, so that it asks nothing of another host.
import { copyFileSync, mkdirSync } from "node:fs";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);
mkdirSync("public/duckdb", { recursive: true });
for (const name of ["duckdb-eh.wasm", "duckdb-browser-eh.worker.js"]) {
  copyFileSync(require.resolve(`@duckdb/duckdb-wasm/dist/${name}`), `public/duckdb/${name}`);
}
