import { joinColumns } from "../dataset/buffers/column-joining";
import { type Column, lengthOf, slice } from "../dataset/buffers/columns";
import type { Writer } from "../dataset/database";
import type { Batch, TableName } from "../dataset/tables";

const VECTOR_SIZE = 2048;
/** Each insert has a fixed overhead equal to about a thousand rows. */
const MIN_ROWS = 8 * VECTOR_SIZE;

type Columns = Record<string, Column>;

const mapColumns = (columns: Columns, change: (column: Column, name: string) => Column): Columns =>
  Object.fromEntries(Object.entries(columns).map(([name, column]) => [name, change(column, name)]));
const rowsOf = (columns: Columns): number => lengthOf(Object.values(columns)[0]!);

/**
 * Buffers rows so that DuckDB receives multiples of its vector size, 2,048; a query flushes the buffers. When two
 * inserts share a vector, DuckDB keeps 16 bytes per row outside its memory limit: 2 GB for 12 million tweets. Each
 * insert runs while the next is prepared, so its failure is reported by the following call.
 */
export function inWholeVectors(writer: Writer): Writer {
  const buffered = new Map<TableName, Columns[]>();
  let running: Promise<void> = Promise.resolve();

  async function send(table: TableName, unit: number): Promise<void> {
    const parts = buffered.get(table)!;
    const all = mapColumns(parts[0]!, (_, name) => joinColumns(parts.map((part) => part[name]!)));
    const rows = rowsOf(all);
    const cut = rowsOf(all) - (rowsOf(all) % unit);
    buffered.set(table, [mapColumns(all, (column) => slice(column, cut, rows))]);
    await running;
    if (cut > 0) running = writer.append(table, mapColumns(all, (column) => slice(column, 0, cut)) as Batch<TableName>);
    running.catch(() => {});
  }

  async function flush(): Promise<void> {
    for (const table of buffered.keys()) await send(table, 1);
    buffered.clear();
    await running;
  }

  return {
    async append(table, batch) {
      const parts = [...(buffered.get(table) ?? []), batch as Columns];
      buffered.set(table, parts);
      if (parts.reduce((sum, part) => sum + rowsOf(part), 0) >= MIN_ROWS) await send(table, VECTOR_SIZE);
    },
    query: (query) => flush().then(() => writer.query(query)),
    columns: (query, wanted) => flush().then(() => writer.columns(query, wanted)),
  };
}
