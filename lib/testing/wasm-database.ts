import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type * as Blocking from "@duckdb/duckdb-wasm/blocking";
import type { Writer } from "../dataset/database";
import { arrowStream } from "../engine/arrow";
import { wasmReader } from "../engine/wasm";

const require = createRequire(import.meta.url);

/** The WebAssembly build of DuckDB that the browser runs, in this process, behind the browser's own adapters. */
export async function openWasm(readable: string[] = []): Promise<Writer> {
  const { createDuckDB, VoidLogger, NODE_RUNTIME } =
    require("@duckdb/duckdb-wasm/dist/duckdb-node-blocking.cjs") as typeof Blocking;
  const bundle = { mainModule: require.resolve("@duckdb/duckdb-wasm/dist/duckdb-eh.wasm"), mainWorker: "" };
  const db = await createDuckDB({ mvp: bundle, eh: bundle }, new VoidLogger(), NODE_RUNTIME);
  await db.instantiate();
  for (const path of readable) db.registerFileBuffer(path, readFileSync(path));
  const connection = db.connect();
  return {
    ...(await wasmReader(connection)),
    append: async (table, batch) =>
      connection.insertArrowFromIPCStream(arrowStream(table, batch), { name: table, create: false }),
  };
}
