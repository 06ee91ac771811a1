import type { Table } from "apache-arrow";
import type { Columns, ColumnsWanted, Reader } from "../dataset/database";
import type { Row, Sql } from "../dataset/sql";
import { joinIntegers, joinTexts } from "../dataset/column-joining";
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

function columnsOf<W extends ColumnsWanted>(table: Table, wanted: W): Columns<W> {
  const columns = Object.entries(wanted).map(([name, type], index) => {
    const parts = (table.getChildAt(index)?.data ?? []).filter(({ length }) => length > 0);
    if (parts.some((part) => part.nullCount > 0 || part.values instanceof Int32Array !== (type === "integer")))
      throw new TypeError(`The column ${name} is not all ${type}`);
    return [
      name,
      type === "integer"
        ? joinIntegers(parts.map(({ values, length }) => values.subarray(0, length)))
        : joinTexts(
            parts.map(({ values, valueOffsets, length }) => ({
              bytes: values,
              offsets: valueOffsets.subarray(0, length + 1),
            })),
          ),
    ];
  });
  return Object.fromEntries(columns);
}

export async function wasmReader(connection: WasmConnection): Promise<Reader> {
  async function run({ text, values }: Sql): Promise<Table> {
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
