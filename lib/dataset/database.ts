import { type Column, type ColumnTypes, lengthOf, sequence, slice, textColumn } from "./buffers/columns";
import type { Labelling } from "./labellings";
import { FORMAT_VERSION, type Meta } from "./meta";
import type { Row, Sql } from "./sql";
import type { Batch, TableName } from "./tables";

export type ColumnsWanted = Record<string, "integer" | "prose">;
export type Columns<W extends ColumnsWanted> = { [Name in keyof W]: ColumnTypes[W[Name]] };

/** Runs SQL. */
export interface Reader {
  /** Every integer comes back as a JavaScript number. */
  query<T = Row>(query: Sql): Promise<T[]>;
  /** For millions of rows. `wanted` lists the query's columns in order; they are INTEGER or text, and never NULL. */
  columns<W extends ColumnsWanted>(query: Sql, wanted: W): Promise<Columns<W>>;
}

/** A new DuckDB file that is being written. A batch may be buffered until the next query, so do not modify it. */
export interface Writer extends Reader {
  append<T extends TableName>(table: T, batch: Batch<T>): Promise<void>;
}

/** One row group of DuckDB's: larger batches cost memory and gain nothing. */
const BATCH_ROWS = 122_880;

/** Appends columns of any length. */
export async function appendAll<T extends TableName>(
  writer: Pick<Writer, "append">,
  table: T,
  batch: Batch<T>,
): Promise<void> {
  const columns = Object.entries(batch) as [string, Column][];
  const length = lengthOf(columns[0]![1]);
  for (let start = 0; start < length; start += BATCH_ROWS) {
    const end = Math.min(start + BATCH_ROWS, length);
    const part = Object.fromEntries(columns.map(([name, column]) => [name, slice(column, start, end)]));
    await writer.append(table, part as Batch<T>);
  }
}

export function writeLabelNames(
  writer: Writer,
  key: number,
  { task, labels }: Pick<Labelling, "task" | "labels">,
): Promise<void> {
  return appendAll(writer, "labels", {
    task_key: new Int32Array(labels.length).fill(key),
    label_key: sequence(labels.length),
    task: textColumn(labels.map(() => task)),
    label: textColumn(labels),
  });
}

export async function writeMeta(writer: Writer, meta: Pick<Meta, "fields" | "receipt"> & Partial<Meta>): Promise<void> {
  const entries = Object.entries({ format_version: FORMAT_VERSION, ...meta });
  await writer.append("meta", {
    name: textColumn(entries.map(([name]) => name)),
    value: textColumn(entries.map(([, value]) => JSON.stringify(value))),
  });
}
