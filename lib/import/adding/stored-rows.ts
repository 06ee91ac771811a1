// Reads a saved dataset's tables back as the column buffers that they were written from.
import {
  type Column,
  type ColumnType,
  type TextColumn,
  isEmptyAt,
  lengthOf,
  textAt,
} from "../../dataset/buffers/columns";
import type { Reader } from "../../dataset/database";
import { type Sql, joined, named, sql } from "../../dataset/sql";
import { type Batch, type TableName, columnsOf } from "../../dataset/tables";

const isInteger = (type: ColumnType): boolean => type === "integer" || type === "flag";

/** `Reader.columns` gives only integers and texts, so times and reals are read as text, which loses nothing. */
function selected(name: string, type: ColumnType): Sql {
  const column = named(name);
  return isInteger(type) ? sql`coalesce(CAST(${column} AS INTEGER), -1)` : sql`coalesce(CAST(${column} AS STRING), '')`;
}

function restored(column: Column, type: ColumnType): Column {
  if (type === "flag") return new Int8Array(column as Int32Array);
  if (type !== "real" && type !== "time") return column;
  const texts = column as TextColumn;
  return new Float64Array(lengthOf(texts)).map((_, row) => (isEmptyAt(texts, row) ? NaN : Number(textAt(texts, row))));
}

/**
 * Some or all columns of a table. `source` is what follows FROM, and defaults to the whole table. Without an ORDER BY
 * there, rows come in the order in which they were written.
 */
export async function readRows<T extends TableName, C extends keyof Batch<T> = keyof Batch<T>>(
  reader: Reader,
  table: T,
  source: Sql = named(table),
  only?: readonly C[],
): Promise<Pick<Batch<T>, C>> {
  const wanted = columnsOf(table).filter(([name]) => only?.includes(name as C) ?? true);
  const columns = await reader.columns(
    sql`SELECT ${joined(wanted.map(([name, type]) => selected(name, type)))} FROM ${source}`,
    Object.fromEntries(wanted.map(([name, type]) => [name, isInteger(type) ? "integer" : "prose"] as const)),
  );
  return Object.fromEntries(wanted.map(([name, type]) => [name, restored(columns[name]!, type)])) as Pick<Batch<T>, C>;
}

export function keyRange(start: number, end: number): Sql {
  return sql`tweet_key >= ${start} AND tweet_key < ${end}`;
}
