import type { Table } from "apache-arrow";
import type { Reader } from "../dataset/database";
import type { Row, Sql } from "../dataset/sql";
import { SETTINGS } from "./settings";

type Later<T> = T | Promise<T>;

/** What DuckDB-WASM's worker-backed connection and its blocking one have in common. */
export interface WasmConnection {
  query(text: string): Later<Table>;
  prepare(text: string): Later<{ query(...values: string[]): Later<Table>; close(): Later<void> }>;
}

function rowsOf(table: Table): Row[] {
  const rows = Array.from({ length: table.numRows }, (): Row => ({}));
  table.schema.fields.forEach(({ name }, index) => {
    let row = 0;
    for (const value of table.getChildAt(index) ?? [])
      rows[row++]![name] = typeof value === "bigint" ? Number(value) : value;
  });
  return rows;
}

export async function wasmReader(connection: WasmConnection): Promise<Reader> {
  async function query<T = Row>({ text, values }: Sql): Promise<T[]> {
    if (values.length === 0) return rowsOf(await connection.query(text)) as T[];
    // In DuckDB 1.4, a prepared plan can lose a parameter inside a WITH clause, and give wrong rows with no error.
    // `concat` keeps the parameter's type open, so the query is planned only once its values are known.
    const statement = await connection.prepare(text.replaceAll("?", "concat(?)"));
    try {
      return rowsOf(await statement.query(...values)) as T[];
    } finally {
      await statement.close();
    }
  }
  for (const setting of SETTINGS) await query(setting);
  return { query };
}
