import { DataType, Table, tableFromIPC } from "apache-arrow";
import { type Catalog, SEPARATOR } from "../dataset/catalog";
import type { Columns, ColumnsWanted } from "../dataset/database";
import { type Row, Sql, sql } from "../dataset/sql";
import { columnsOf, rowsOf } from "../engine/arrow-results";
import { type QueryLimits, tooManyRows } from "../engine/query-limits";
import type { SparkAddress } from "./address";
import { Connection } from "./connection";
import { APPEND, type Plan, type Relation } from "./messages";

const SETTINGS = {
  // An overflow is an error, as it is in DuckDB, and never a wrong number.
  "spark.sql.ansi.enabled": true,
  // Otherwise ${…} in a statement would be replaced.
  "spark.sql.variable.substitute": false,
  "spark.sql.execution.arrow.useLargeVarTypes": false,
  "spark.sql.execution.arrow.maxRecordsPerBatch": 100_000,
  "spark.sql.adaptive.enabled": true,
  "spark.sql.optimizer.canChangeCachedPlanOutputPartitioning": true,
  // An unreadable file fails the query, whatever the cluster's defaults are.
  "spark.sql.files.ignoreCorruptFiles": false,
  "spark.sql.files.ignoreMissingFiles": false,
};

function relationOf(input: Sql | Relation): Relation {
  if (!(input instanceof Sql)) return input;
  let next = 0;
  const values = Object.fromEntries(input.values.map((text, index) => [`p${index}`, { literal: { text } }]));
  return { query: { text: input.text.replaceAll("?", () => `:p${next++}`), values } };
}

/** A Spark SQL session, with its own temporary views. */
export class Spark implements Catalog {
  private readonly kept = new Set<string>();

  private constructor(
    readonly connection: Connection,
    private limits: QueryLimits,
  ) {}

  static async open(address: SparkAddress, limits: QueryLimits = {}): Promise<Spark> {
    const connection = new Connection(address);
    await connection.set(SETTINGS).catch(async (error: unknown) => {
      connection.close();
      throw error;
    });
    return new Spark(connection, limits);
  }

  /** Runs work in a session that ends with it. */
  static async use<T>(address: SparkAddress, work: (spark: Spark) => Promise<T>, signal?: AbortSignal): Promise<T> {
    const spark = await Spark.open(address, { running: () => signal });
    return work(spark).finally(spark.close);
  }

  /**
   * Sets the number of shuffle partitions. Spark's default of 200 is slow for a small dataset and too few for a large
   * one.
   */
  expectTweets(count: number): Promise<void> {
    return this.connection.set({ "spark.sql.shuffle.partitions": Math.min(Math.ceil(count / 200_000) + 1, 10_000) });
  }

  query = async <T = Row>(query: Sql): Promise<T[]> => rowsOf(await this.fetch(query, this.limits.maxRows)) as T[];

  columns = async <W extends ColumnsWanted>(query: Sql, wanted: W): Promise<Columns<W>> =>
    columnsOf(await this.fetch(query), wanted);

  view = (name: Sql, input: Sql | Relation): Promise<void> =>
    this.run({ command: { view: { input: relationOf(input), name: name.text, replace: true } } });

  keep = async (name: Sql, query: Sql): Promise<void> => {
    await this.view(name, query);
    this.kept.add(name.text);
    await this.statement(sql`CACHE TABLE ${name}`);
  };

  drop = async (name: Sql): Promise<void> => {
    await this.statement(sql`DROP VIEW ${name}`);
    this.kept.delete(name.text);
  };

  alongside = (t: Sql, c: Sql): Sql => sql`${t} t JOIN ${c} c ON c.tweet_key = t.tweet_key`;

  explode = (text: Sql): Sql => sql`explode(split(${text}, ${SEPARATOR}))`;

  statement(statement: Sql): Promise<void> {
    return this.run({ command: { statement: { input: relationOf(statement) } } });
  }

  /** Appends rows to a folder of Parquet files. `onProgress` gets the fraction of the known tasks that has finished. */
  write(path: string, query: Sql, onProgress?: (done: number) => void): Promise<void> {
    return this.run(
      { command: { write: { input: relationOf(query), format: "parquet", path, mode: APPEND } } },
      onProgress,
    );
  }

  close = async (): Promise<void> => {
    // A cached table belongs to the cluster, and would outlive the session.
    const signal = AbortSignal.timeout(10_000);
    this.limits = { running: () => signal };
    await Promise.allSettled([...this.kept].map((name) => this.drop(new Sql(name))));
    await this.connection.releaseSession();
    this.connection.close();
  };

  private async run(plan: Plan, onProgress?: (done: number) => void): Promise<void> {
    for await (const { progress } of this.connection.execute(plan, this.limits.running?.())) {
      const sum = (name: "tasks" | "finished"): number =>
        progress?.stages.reduce((all, stage) => all + (stage[name] ?? 0), 0) ?? 0;
      if (sum("tasks") > 0) onProgress?.(sum("finished") / sum("tasks"));
    }
  }

  private async fetch(query: Sql, maxRows = Infinity): Promise<Table> {
    const tables: Table[] = [];
    let rows = 0;
    for await (const { batch } of this.connection.execute({ relation: relationOf(query) }, this.limits.running?.())) {
      if (!batch) continue;
      if ((rows += batch.rows ?? 0) > maxRows) throw tooManyRows(maxRows);
      tables.push(tableFromIPC(batch.arrow));
    }
    const { schema } = tables[0]!;
    // Arrow would return a decimal's digits without its scale.
    const decimal = schema.fields.find(({ type }) => DataType.isDecimal(type));
    if (decimal) throw new TypeError(`The column ${decimal.name} is a DECIMAL; cast it to DOUBLE or BIGINT`);
    return new Table(
      schema,
      tables.flatMap(({ batches }) => batches),
    );
  }
}
