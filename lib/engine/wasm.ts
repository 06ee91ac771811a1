import type { Table } from "apache-arrow";
import type { Reader } from "../dataset/database";
import { asFileError } from "../dataset/file-errors";
import type { Sql } from "../dataset/sql";
import { columnsOf, rowsOf } from "./arrow-results";
import { SETTINGS } from "./settings";

type Later<T> = T | Promise<T>;

/** What DuckDB-WASM's worker-backed connection and its blocking one have in common. */
export interface WasmConnection {
  query(text: string): Later<Table>;
  prepare(text: string): Later<{ query(...values: string[]): Later<Table>; close(): Later<void> }>;
}

export async function wasmReader(connection: WasmConnection): Promise<Reader> {
  const run = (query: Sql): Promise<Table> => ask(query).catch((error: unknown) => Promise.reject(asFileError(error)));

  async function ask({ text, values }: Sql): Promise<Table> {
    if (values.length === 0) return connection.query(text);
    // In DuckDB 1.4, a prepared plan can lose a parameter inside a WITH clause, and give wrong rows with no error.
    // `concat` keeps the parameter's type open, so the query is planned only once its values are known.
    const statement = await connection.prepare(text.replaceAll("?", "concat(?)"));
    try {
      return await statement.query(...values);
    } finally {
      await statement.close();
    }
  }
  for (const setting of SETTINGS) await run(setting);
  return {
    query: async <T>(query: Sql) => rowsOf(await run(query)) as T[],
    columns: async (query, wanted) => columnsOf(await run(query), wanted),
  };
}
