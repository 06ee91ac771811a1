import type { Part } from "../dataset/catalog";
import { type Sql, named, sql } from "../dataset/sql";
import { TABLES, type TableName } from "../dataset/tables";
import { type DatasetFacts, type OpenEngine, readFacts } from "../engine/engine";
import { openEngine } from "../query/open-engine";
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
  const engine = await openEngine(spark, await Promise.all(parts.map((part, index) => partOf(spark, part, index))), {
    matches: (text, pattern) => sql`regexp_like(${text}, ${`(?iu)${pattern}`})`,
    categoryFrom,
    async factsOf(reader, mounted) {
      await spark.expectTweets(mounted.receipt.kept);
      const facts = known ?? (await readFacts(reader, mounted));
      if (facts.tweets === mounted.receipt.kept) return facts;
      throw new Error(
        `Spark finds ${facts.tweets} of this dataset's ${mounted.receipt.kept} tweets. Some of its files are missing.`,
      );
    },
  });
  return {
    ...engine,
    sendKeys: (keys) => sendKeys(spark, "sent_keys", keys),
    maxFetchedTweets: MAX_FETCHED_TWEETS,
    close: spark.close,
  };
}
