import { joined, named, sql } from "../dataset/sql";
import { type WordUses, findStopWords } from "../labelling/inference/stop-word-totals";
import { describeLabelling } from "../labelling/label-sources";
import { type LabelSource, writeLabels } from "../labelling/label-writer";
import type { ShippedRun } from "../labelling/model-choice";
import { loadShipped } from "../labelling/models/shipped";
import { inferredBy, inputOf, languagesOf } from "../labelling/score-tweets";
import type { Report } from "../ml/work";
import { shipped } from "../node/model-files";
import { UNFINISHED, sendTables } from "./drafts";
import { SparkError } from "./errors";
import { parquetAt } from "./folders";
import { COUNT_ROW, type LabelSettings, SETTINGS_FILE } from "./label-task";
import type { Spark } from "./spark";
import { throughTask } from "./tasks";

const TWEETS_PER_TASK = 500_000;

/** The stop words of the languages in the view `labelled`. */
async function stopWordsOnSpark(spark: Spark, languages: readonly string[]): Promise<LabelSource["stopWords"]> {
  const counted = await spark.query<{ label_key: number | null; n: number }>(
    sql`SELECT label_key, count(*) AS n FROM labelled GROUP BY label_key`,
  );
  const sizes = languages.map((_, label) => counted.find(({ label_key }) => label_key === label)?.n ?? 0);
  return findStopWords(spark, languages, sizes, (wordKeys) =>
    spark.query<WordUses>(sql`
      SELECT coalesce(l.label_key, -1) AS label_key, x.word_key, sum(x.uses) AS uses, count(*) AS tweets
      FROM tweet_words x JOIN labelled l ON l.tweet_key = x.tweet_key
      WHERE x.word_key IN (${joined(wordKeys)})
      GROUP BY l.label_key, x.word_key`),
  );
}

/** Runs a shipped model on the executors, and writes the attachment `to`. */
export async function labelOnSpark(
  spark: Spark,
  dataset: string,
  to: string,
  { choice, only }: ShippedRun,
  report: Report,
): Promise<void> {
  const tables = ["tweets", "languages", "authors", "bios", "words", "tweet_words"] as const;
  await Promise.all(tables.map((table) => spark.view(named(table), parquetAt(`${dataset}/${table}`, table))));
  await spark.view(sql`texts`, sql`SELECT tweet_key, language_key, text FROM tweets`);
  const settings: LabelSettings = { choice, languages: await languagesOf(spark) };
  const files: Record<string, Uint8Array> = { [SETTINGS_FILE]: Buffer.from(JSON.stringify(settings)) };
  // The executors are sent whichever files the model reads here.
  const labeller = await loadShipped(choice, async (path) => (files[path] = (await shipped(path))!));
  const input = inputOf(labeller);
  const { count } = (await spark.query<{ count: number }>(sql`SELECT count(*) AS count FROM ${input} q`))[0]!;
  await spark.expectTweets(count);
  const scored = await throughTask(spark, "label", {
    files,
    input: sql`to_json(struct(tweet_key, language_key, text))`,
    output: sql`task_key INT, tweet_key INT, label_key INT, ordinal INT, score INT`,
  });
  // Partition and sort by text, so that identical texts are adjacent and are scored once.
  const tasks = Math.max(1, Math.ceil(count / TWEETS_PER_TASK), Math.min(Math.ceil(count / 20_000), 64));
  await spark.write(
    `${to}/${UNFINISHED}/scored`,
    sql`
      SELECT ${scored}
      FROM (SELECT /*+ REPARTITION(${tasks}, text) */ tweet_key, language_key, text FROM ${input} q SORT BY text)`,
    (done) => report("Labelling", done),
  );
  const kept = labeller.tasks.filter(({ name }) => only?.includes(name) ?? true);
  const keys = joined(labeller.tasks.map((task) => kept.indexOf(task)));
  await spark.view(sql`scored`, parquetAt(`${to}/${UNFINISHED}/scored`, "tweet_labels"));
  await spark.view(
    sql`labelled`,
    sql`SELECT array(${keys})[task_key] AS task_key, tweet_key, nullif(label_key, -1) AS label_key, ordinal, nullif(score, -1) AS score FROM scored WHERE task_key <> ${COUNT_ROW}`,
  );
  const [seen] = await spark.query<{ n: number }>(
    sql`SELECT coalesce(sum(tweet_key), 0) AS n FROM scored WHERE task_key = ${COUNT_ROW}`,
  );
  if (seen!.n !== count) throw new SparkError(`The executors labelled ${seen!.n} of the ${count} tweets. Try again.`);
  await spark.write(
    `${to}/tweet_labels`,
    sql`SELECT * FROM labelled WHERE task_key >= 0 ORDER BY task_key, tweet_key, ordinal`,
  );

  const counts = await spark.query<{ task_key: number; n: number }>(
    sql`SELECT task_key, count(*) AS n FROM labelled WHERE ordinal = 0 GROUP BY task_key`,
  );
  const stopWords =
    inferredBy(labeller) === "detected_language" ? await stopWordsOnSpark(spark, kept[0]!.labels) : undefined;
  const sources = kept.map((task, key): LabelSource => ({
    labelling: describeLabelling(labeller, task),
    stopWords,
    fill: async (rows) => void (rows.scored = counts.find(({ task_key }) => task_key === key)?.n ?? 0),
  }));
  await sendTables(spark, to, (writer) => writeLabels(writer, sources), ["tweet_labels"]);
}
