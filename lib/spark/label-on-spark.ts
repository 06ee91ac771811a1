import { joined, sql } from "../dataset/sql";
import { describeLabelling } from "../labelling/label-sources";
import { type LabelSource, writeLabels } from "../labelling/label-writer";
import { BUILT_IN_FILE, loadBuiltIn } from "../labelling/models/built-in";
import { SCORES_FILE } from "../labelling/models/model-tasks";
import { languagesOf } from "../labelling/score-tweets";
import type { Report } from "../ml/work";
import { shipped } from "../node/model-files";
import { UNFINISHED, sendTables } from "./drafts";
import { SparkError } from "./errors";
import { parquetAt } from "./folders";
import { LANGUAGES_FILE, COUNT_ROW } from "./label-task";
import type { Spark } from "./spark";
import { throughTask } from "./tasks";

const TWEETS_PER_TASK = 500_000;

/**
 * Runs the built-in models on the executors, and writes the attachment `to`. `only` limits the tasks that are saved.
 */
export async function labelOnSpark(
  spark: Spark,
  dataset: string,
  to: string,
  report: Report,
  only?: readonly string[],
): Promise<void> {
  await spark.view(sql`tweets`, parquetAt(`${dataset}/tweets`, "tweets"));
  await spark.view(sql`languages`, parquetAt(`${dataset}/languages`, "languages"));
  const { count } = (await spark.query<{ count: number }>(sql`SELECT count(*) AS count FROM tweets`))[0]!;
  await spark.expectTweets(count);
  const files = {
    [BUILT_IN_FILE]: (await shipped(BUILT_IN_FILE))!,
    [SCORES_FILE]: (await shipped(SCORES_FILE))!,
    [LANGUAGES_FILE]: Buffer.from(JSON.stringify(await languagesOf(spark))),
  };
  const scored = await throughTask(spark, "label", {
    files,
    input: sql`to_json(struct(tweet_key, language_key, text))`,
    output: sql`task_key INT, tweet_key INT, label_key INT, ordinal INT, score INT`,
  });
  // Partition and sort by text, so that identical texts are adjacent and are scored once.
  const tasks = Math.max(Math.ceil(count / TWEETS_PER_TASK), Math.min(Math.ceil(count / 20_000), 64));
  await spark.write(
    `${to}/${UNFINISHED}/scored`,
    sql`
      SELECT ${scored}
      FROM (SELECT /*+ REPARTITION(${tasks}, text) */ tweet_key, language_key, text FROM tweets SORT BY text)`,
    (done) => report("Labelling", done),
  );
  const labeller = await loadBuiltIn(shipped);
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
  const sources = kept.map((task, key): LabelSource => ({
    labelling: describeLabelling(labeller, task),
    fill: async (rows) => void (rows.scored = counts.find(({ task_key }) => task_key === key)?.n ?? 0),
  }));
  await sendTables(spark, to, (writer) => writeLabels(writer, sources), ["tweet_labels"]);
}
