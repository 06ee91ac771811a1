import { Int32, RecordBatch, Table, makeData, tableToIPC } from "apache-arrow";
import type { Part } from "../dataset/catalog";
import { type Column, sequence, textAt } from "../dataset/buffers/columns";
import type { Reader } from "../dataset/database";
import { type Sql, joined, named, sql } from "../dataset/sql";
import { TABLES, type TableName } from "../dataset/tables";
import { arrowColumns } from "../engine/arrow";
import { castColumns, parquetColumns, randomName } from "./folders";
import type { Spark } from "./spark";

/** About how many bytes go to Spark in one request. */
const PAGE_BYTES = 16_000_000;

/** Sends keys to Spark, as a view with the column `k`. */
export async function sendKeys(spark: Spark, name: string, keys: Int32Array): Promise<Sql> {
  const views: Sql[] = [];
  for (let start = 0; start === 0 || start < keys.length; start += PAGE_BYTES / 4) {
    const view = named(`${name}_${views.length}`);
    const data = keys.subarray(start, start + PAGE_BYTES / 4);
    const arrow = tableToIPC(new Table(new RecordBatch({ k: makeData({ type: new Int32(), data }) })), "stream");
    await spark.view(view, { local: { arrow } });
    views.push(sql`SELECT k FROM ${view}`);
  }
  return sql`(${joined(views, " UNION ALL ")})`;
}

/** Some rows of a table, as the columns of a batch. */
async function pageOf(reader: Reader, source: Sql, table: TableName, first: number, last: number): Promise<Uint8Array> {
  const columns = parquetColumns(table);
  const asText = (type: string): boolean => type !== "integer" && type !== "flag";
  const values = columns.map(([name, type]) => {
    const value = table === "tweet_categories" && name === "tweet_key" ? sql`rowid` : named(name);
    return asText(type) ? sql`coalesce(CAST(${value} AS VARCHAR), '')` : sql`coalesce(CAST(${value} AS INTEGER), -1)`;
  });
  const found = await reader.columns(
    sql`SELECT ${joined(values)} FROM ${source} WHERE rowid >= ${first} AND rowid <= ${last} ORDER BY rowid`,
    Object.fromEntries(columns.map(([name, type]) => [name, asText(type) ? ("prose" as const) : ("integer" as const)])),
  );
  const typed = (column: Column, type: string): Column =>
    (type === "time" || type === "real") && "offsets" in column
      ? Float64Array.from(sequence(column.offsets.length - 1), (row) => Number(textAt(column, row) || NaN))
      : column;
  return arrowColumns(columns.map(([name, type]) => [name, type, typed(found[name]!, type)]));
}

async function copyTable(spark: Spark, reader: Reader, source: Sql, table: TableName, location: string): Promise<void> {
  const columns = parquetColumns(table);
  const sizes = columns.map(([name, type]) =>
    type === "text" || type === "prose" ? sql`coalesce(strlen(${named(name)}), 0) + 4` : sql`8`,
  );
  const pages = await reader.query<{ first: number; last: number }>(sql`
    SELECT min(row) AS first, max(row) AS last
    FROM (SELECT rowid AS row, sum(${joined(sizes, " + ")}) OVER (ROWS UNBOUNDED PRECEDING) // ${PAGE_BYTES} AS page FROM ${source})
    GROUP BY page ORDER BY page`);
  const view = named(`sent_${randomName()}`);
  for (const { first, last } of pages.length > 0 ? pages : [{ first: 0, last: 0 }]) {
    await spark.view(view, { local: { arrow: await pageOf(reader, source, table, first, last) } });
    await spark.write(`${location}/${table}`, sql`SELECT /*+ COALESCE(1) */ ${castColumns(columns)} FROM ${view}`);
  }
  await spark.drop(view);
}

/** Copies a DuckDB's tables to Parquet through the connection. `meta` is written last, to mark the copy complete. */
export async function copyTables(
  spark: Spark,
  reader: Reader,
  { tables, table }: Part,
  location: string,
): Promise<void> {
  const names = (Object.keys(TABLES) as TableName[]).filter((name) => tables.has(name) && name !== "meta");
  for (const name of [...names, "meta" as const]) await copyTable(spark, reader, table(name), name, location);
}
