import type { Part } from "../dataset/catalog";
import { mountParts } from "../dataset/mount";
import { type Sql, named, sql } from "../dataset/sql";
import { TABLES, type TableName } from "../dataset/tables";
import { type DatasetFacts, type OpenEngine, readFacts, createMaterializer } from "../engine/engine";
import { sendKeys } from "./copy-tables";
import { parquetAt } from "./folders";
import type { Spark } from "./spark";

/** A dataset's or an attachment's folder, and the tables in it. */
export interface ParquetPart {
  location: string;
  tables: readonly string[];
}

/** Every row that a long job fetches passes through Spark's driver. */
const MAX_FETCHED_TWEETS = 5_000_000;

async function partOf(spark: Spark, { location, tables }: ParquetPart, index: number): Promise<Part> {
  const table = (name: string): Sql => named(`part_${index}_${name}`);
  const known = tables.filter((name): name is TableName => Object.hasOwn(TABLES, name));
  await Promise.all(known.map((name) => spark.view(table(name), parquetAt(`${location}/${name}`, name))));
  return { tables: new Set(known), table };
}

/**
 * An engine over a Spark session. Reading the dataset's facts takes several jobs, so pass them as `known` if possible.
 */
export async function sparkEngine(
  spark: Spark,
  parts: readonly ParquetPart[],
  categoryFrom?: string,
  known?: DatasetFacts,
): Promise<OpenEngine> {
  await spark.expectTweets(known?.tweets ?? 0);
  const mounted = await mountParts(
    spark,
    await Promise.all(parts.map((part, index) => partOf(spark, part, index))),
    categoryFrom,
  );
  await spark.expectTweets(mounted.receipt.kept);
  const facts = known ?? (await readFacts(spark, mounted));
  if (facts.tweets !== mounted.receipt.kept)
    throw new Error(
      `Spark finds ${facts.tweets} of this dataset's ${mounted.receipt.kept} tweets. Some of its files are missing.`,
    );
  return {
    facts,
    query: spark.query,
    columns: spark.columns,
    materialize: createMaterializer(spark),
    matches: (text, pattern) => sql`regexp_like(${text}, ${`(?iu)${pattern}`})`,
    explode: spark.explode,
    sendKeys: (keys) => sendKeys(spark, "sent_keys", keys),
    maxFetchedTweets: MAX_FETCHED_TWEETS,
    close: spark.close,
  };
}
