import { join } from "node:path";
import { DuckDBInstance } from "@duckdb/node-api";
import type { Setup } from "./setup";

/** Caches a query's rows in Spark, untimed, and returns their number. `listed` is bound to `$1` as JSON. */
export async function giveToSpark(setup: Setup, query: string, listed: unknown): Promise<number> {
  const path = join(setup.scratch, "given.parquet");
  const instance = await DuckDBInstance.create(await setup.onDisk(), { access_mode: "READ_ONLY" });
  const connection = await instance.connect();
  await connection.run(`COPY (${query}) TO '${path.replaceAll("'", "''")}'`, [JSON.stringify(listed)]);
  connection.closeSync();
  instance.closeSync();
  return (await (await setup.spark()).run<number>("keep", { path })).result;
}
