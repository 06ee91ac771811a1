import { type Sql, named, sql } from "../../dataset/sql";
import { type TableName, columnsOf } from "../../dataset/tables";
import { UNFINISHED } from "../drafts";
import { castColumns, parquetAt, randomName } from "../folders";
import type { Spark } from "../spark";

/** An import's folder. Every step is written there as Parquet and read back, so only a lost worker's tasks are rerun. */
export class StagingArea {
  constructor(
    readonly spark: Spark,
    readonly location: string,
  ) {}

  /** Writes rows that only the import needs, and names them. */
  async stage(name: string, query: Sql, onProgress?: (done: number) => void): Promise<void> {
    const path = `${this.location}/${UNFINISHED}/${name}-${randomName()}`;
    await this.spark.write(path, query, onProgress);
    await this.spark.view(named(name), parquetAt(path));
  }

  /** Writes one of the dataset's tables from the columns of a query that have its columns' names. */
  async table(table: TableName, query: Sql): Promise<void> {
    const columns = columnsOf(table);
    // In the order of the tweets, a query for some of them can skip most files.
    const order = columns[0]![0] === "tweet_key" ? sql`ORDER BY tweet_key` : sql``;
    await this.spark.write(`${this.location}/${table}`, sql`SELECT ${castColumns(columns)} FROM (${query}) ${order}`);
    await this.spark.view(named(table), parquetAt(`${this.location}/${table}`, table));
  }
}

/** Where something first appears: in which tweet, and at which of its places. */
export const firstAt = (place: Sql = sql`0`): Sql => sql`min(tweet_key * ${2 ** 31} + ${place})`;

/**
 * A query's rows with dense keys, in the order of its column `first`, which `firstAt` gives. The rows are numbered block
 * by block, since one window over them all would run in a single task.
 */
export function keyed(query: Sql, key: string): Sql {
  return sql`
    WITH found AS (SELECT *, first DIV ${2 ** 47} AS block FROM (${query})),
    blocks AS (SELECT block, sum(count(*)) OVER (ORDER BY block) - count(*) AS earlier FROM found GROUP BY block)
    SELECT f.*, CAST(earlier + row_number() OVER (PARTITION BY f.block ORDER BY first) - 1 AS INT) AS ${named(key)}
    FROM found f JOIN blocks b ON b.block = f.block`;
}
