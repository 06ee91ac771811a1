import type { Writer } from "../dataset/database";
import { named, sql } from "../dataset/sql";
import type { Engine } from "../engine/engine";
import { duckdbEngine } from "../query/open-engine";
import type { NativeDatabase } from "../engine/native";
import { type Addition, addTweets } from "../import/adding/add-tweets";
import { type FileRole, addsTweets, planAddition } from "../import/adding/plan-addition";
import { attachFiles } from "../import/attach-files";
import type { InputFile } from "../import/containers/bytes";
import { ParserPool } from "../import/parser-pool";
import { readTweets } from "../import/reading/read-tweets";
import { runImport } from "../import/run-import";
import { InputError } from "../tweet/input-error";
import { planFiles } from "./import-files";

const pool = new ParserPool(1, () => readTweets);
let parts = 0;

/** A dataset in memory that files can be added to. Any number of them can share one DuckDB. */
export class GrowingDataset {
  engine!: Engine;
  private aliases: string[] = [];

  private constructor(private readonly database: NativeDatabase) {}

  static async of(database: NativeDatabase, files: readonly InputFile[]): Promise<GrowingDataset> {
    const dataset = new GrowingDataset(database);
    const plans = await planFiles(files);
    await dataset.write((writer) => runImport(plans, { writer, pool }), false);
    return dataset;
  }

  /** As `import --add` does. `pageSize` is the number of tweets that are read back at a time. */
  async add(
    files: readonly InputFile[],
    { role, pageSize }: { role?: FileRole; pageSize?: number } = {},
  ): Promise<Addition> {
    const { engine } = this;
    const plans = await planAddition(files, engine, { role });
    const asked = plans.find(({ question }) => question);
    if (asked) throw new InputError(asked.question!.message);
    if (addsTweets(plans)) return this.write((writer) => addTweets(plans, engine, { writer, pool, pageSize }), false);
    const receipt = await this.write((writer) => attachFiles(plans, engine, writer));
    return { receipt, tweets: engine.facts.tweets, replaced: [], repeats: 0, cautions: [] };
  }

  /** Writes an attachment, or else a file that takes the place of all earlier ones. */
  async write<T>(fill: (writer: Writer) => Promise<T>, attachment = true): Promise<T> {
    const alias = `grown_${parts++}`;
    await this.database.query(sql`ATTACH ':memory:' AS ${named(alias)}`);
    const writer = await this.database.connect();
    await writer.query(sql`USE ${named(alias)}`);
    const result = await fill(writer);
    this.aliases = [...(attachment ? this.aliases : []), alias];
    this.engine = await duckdbEngine(await this.database.connect(), this.aliases);
    return result;
  }

  /** One field of every tweet, in order. */
  async valuesOf(name: "category" | "author" | "account_group"): Promise<unknown[]> {
    const rows = await this.engine.query(sql`
      SELECT ${named(name)} AS value FROM tweets
      LEFT JOIN categories USING (category_key) LEFT JOIN authors USING (author_key) LEFT JOIN account_groups USING (folded)
      ORDER BY tweet_key`);
    return rows.map(({ value }) => value);
  }
}
