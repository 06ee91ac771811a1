import { joinColumns } from "../dataset/column-joining";
import { type Column, lengthOf, slice } from "../dataset/columns";
import type { Writer } from "../dataset/database";
import type { Batch, TableName } from "../dataset/tables";

const VECTOR = 2048;
/** An insert costs what some thousand rows do, whatever its size. */
const MIN_ROWS = 8 * VECTOR;

type Columns = Record<string, Column>;

const mapped = (columns: Columns, change: (column: Column, name: string) => Column): Columns =>
  Object.fromEntries(Object.entries(columns).map(([name, column]) => [name, change(column, name)]));
const rowsOf = (columns: Columns): number => lengthOf(Object.values(columns)[0]!);

/**
 * Holds rows back so that DuckDB gets them in multiples of its vector's 2,048, until the next query. For a vector that
 * two inserts share it keeps 16 bytes a row outside its memory limit, which comes to 2 GB for 12 million tweets.
 * An insert runs on while the next is made ready, so its failure is reported by the call after it.
 */
export function inWholeVectors(writer: Writer): Writer {
  const held = new Map<TableName, Columns[]>();
  let running: Promise<void> = Promise.resolve();

  async function send(table: TableName, unit: number): Promise<void> {
    const parts = held.get(table)!;
    const all = mapped(parts[0]!, (_, name) => joinColumns(parts.map((part) => part[name]!)));
    const rows = rowsOf(all);
    const cut = rowsOf(all) - (rowsOf(all) % unit);
    held.set(table, [mapped(all, (column) => slice(column, cut, rows))]);
    await running;
    if (cut > 0) running = writer.append(table, mapped(all, (column) => slice(column, 0, cut)) as Batch<TableName>);
    running.catch(() => {});
  }

  async function flush(): Promise<void> {
    for (const table of held.keys()) await send(table, 1);
    held.clear();
    await running;
  }

  return {
    async append(table, batch) {
      const parts = [...(held.get(table) ?? []), batch as Columns];
      held.set(table, parts);
      if (parts.reduce((sum, part) => sum + rowsOf(part), 0) >= MIN_ROWS) await send(table, VECTOR);
    },
    query: (query) => flush().then(() => writer.query(query)),
    columns: (query, wanted) => flush().then(() => writer.columns(query, wanted)),
  };
}
