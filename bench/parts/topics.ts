import { filterSchema } from "../../lib/query/filter/filter";
import { select } from "../../lib/query/select";
import { keysOf } from "../../lib/query/reading/columns";
import { wordsOf } from "../../lib/analyses/topics/lda-topics";
import { engineOn } from "../../lib/cli/open-dataset";
import { sql } from "../../lib/dataset/sql";
import { coherences } from "../../lib/ml/topics/coherence";
import { documentsOf } from "../../lib/ml/topics/documents";
import { frameStarts } from "../../lib/ml/topics/recurring/frames";
import { DAY } from "../../lib/tweet/zone";
import { reopen, timeToDraw } from "../actions";
import { type Timed, repeated, summarise, whole } from "../measures";
import { tweetlens } from "../native";
import type { Setup } from "../setup";
import { giveToSpark } from "../spark-tables";
import { versus, versusHeading } from "../versus";

const TOPICS = 10;
/** A quarter of the tweets. */
const FIRST_DAYS = "2023-09-23T11:59";
/** The default support. Below it a viral text is frequent, and MLlib would list every subset of its words. */
const SUPPORT = 0.01;
const MIN_COUNT = 10;
const MIN_FRAMES = 3;

const UTC = ["UTC", "Etc/UTC", "Etc/GMT", "Etc/GMT+0", "Etc/GMT-0", "Etc/GMT0", "GMT", "Etc/Zulu", "Etc/UCT"];

const flagsOf = (settings: Record<string, string>): string[] =>
  Object.entries(settings).flatMap(([name, value]) => [`--${name}`, value]);

/** Opens the Topics page with these parameters, and times it until it is drawn. */
async function inTab(setup: Setup, change: Record<string, string>): Promise<Timed> {
  const { tab } = setup;
  await reopen(tab, await setup.inTab(), "/activity");
  const runs = await repeated(setup.rounds, async (round) => {
    await timeToDraw(tab.page, { click: "/activity" });
    // These are all UTC by other names, so the work is the same and none of it is found in the cache.
    await timeToDraw(tab.page, { change: { ...change, tz: UTC[round]! } });
    tab.peakMemory();
    return { seconds: await timeToDraw(tab.page, { click: "/topics" }), memory: tab.peakMemory() };
  });
  return summarise(runs);
}

/** Spark gets exactly the documents that our sampler uses, and both sides' topics are scored on them. */
export async function measureLda(setup: Setup): Promise<void> {
  const path = await setup.onDisk();
  const engine = await engineOn([path]);
  const selection = await select(engine, filterSchema.parse({ to: FIRST_DAYS }));
  const documents = documentsOf(await wordsOf(engine, await keysOf(selection), []), false, TOPICS);
  engine.close();
  const { offsets, items, vocabulary } = documents;
  const texts = Array.from(offsets.subarray(1), (end, at) =>
    Array.from(items.subarray(offsets[at], end), (word) => vocabulary[word]),
  );
  await giveToSpark(setup, "SELECT unnest($1::JSON::VARCHAR[][]) AS words", texts);
  const npmi = (lists: string[][]): string => {
    const numbered = lists.map((list) => list.map((word) => vocabulary.indexOf(word)));
    const scores = coherences(documents, vocabulary.length, numbered);
    return (scores.reduce((sum, topic) => sum + topic.at(-1)!, 0) / TOPICS).toFixed(3);
  };

  const peer = await setup.spark();
  await peer.run("lda", { topics: TOPICS, iterations: 3 });
  const spark = await peer.run<string[][]>("lda", { topics: TOPICS, iterations: 100 });
  const flags = flagsOf({ to: FIRST_DAYS, topics: String(TOPICS), words: "10" });
  const cli = await tweetlens<{ rows: { topic: number; word: string }[] }>("query", "lda-topics", path, ...flags);
  const ours = spark.result.map((_, k) =>
    cli.result.rows.flatMap(({ topic, word }) => (topic === k + 1 ? [word] : [])),
  );
  const browser = await inTab(setup, {
    to: FIRST_DAYS,
    "lda-topics.topics": String(TOPICS),
    "lda-topics.skip-collection-terms": "false",
    "lda-topics.main-language": "false",
  });
  versusHeading(`${whole(selection.count)} tweets, ${whole(texts.length)} different texts`, "NPMI");
  versus(`LDA, ${TOPICS} topics`, { spark, browser, cli }, [npmi(spark.result), npmi(ours)]);
}

/** Spark is given each tweet's terms and its frame. Both sides must find the same sets, with the same counts. */
export async function measureRecurring(setup: Setup): Promise<void> {
  const path = await setup.onDisk();
  const engine = await engineOn([path]);
  const times = (await engine.query<{ t: number }>(sql`SELECT time_ms AS t FROM tweets ORDER BY 1`)).map(({ t }) => t);
  engine.close();
  const starts = frameStarts(times, DAY).slice(0, -1);
  await giveToSpark(
    setup,
    `WITH terms AS (
       SELECT tweet_key, list(DISTINCT CASE term WHEN 'coronavirus' THEN 'covid19' ELSE term END) AS terms FROM (
         SELECT tweet_key, word AS term FROM tweet_words JOIN words USING (word_key)
         UNION ALL SELECT tweet_key, folded FROM tweet_hashtags JOIN hashtags USING (hashtag_key))
       WHERE length(term) > 1 GROUP BY 1)
     SELECT f.frame, coalesce(terms, []) AS terms
     FROM tweets t ASOF JOIN (SELECT unnest($1::JSON::BIGINT[]) AS frame) f ON t.time_ms >= f.frame
     LEFT JOIN terms USING (tweet_key) ORDER BY 1`,
    starts.map((start) => times[start]),
  );

  const limits = { support: SUPPORT, least: MIN_COUNT, fewest_frames: MIN_FRAMES };
  const spark = await (await setup.spark()).run<{ terms: string[]; counts: number[] }[]>("frequent_sets", limits);
  const settings = { span: "1", "min-support": String(SUPPORT), "min-count": String(MIN_COUNT) };
  const flags = [...flagsOf({ ...settings, top: "1000000" }), "--all-words", "--alias=coronavirus=covid19"];
  type Found = { rows: { words: string; counts: number[] }[] };
  const cli = await tweetlens<Found>("query", "recurring-topics", path, ...flags);
  const ours = new Set(cli.result.rows.map(({ words, counts }) => `${words}: ${counts.filter(Boolean)}`));
  const theirs = spark.result.map(({ terms, counts }) => `${terms.sort().join(" ")}: ${counts}`);
  const missing = theirs.find((set) => !ours.has(set));
  if (missing || ours.size !== theirs.length)
    throw new Error(
      `Spark has ${theirs.length} recurring sets and we have ${ours.size}. We lack ${missing ?? "none"}.`,
    );

  const controls = Object.entries({
    ...settings,
    "all-words": "true",
    "skip-collection-terms": "false",
    alias: "coronavirus=covid19",
  });
  const browser = await inTab(setup, {
    "topics.view": "recurring",
    ...Object.fromEntries(controls.map(([name, value]) => [`recurring-topics.${name}`, value])),
  });
  versusHeading(`${whole(times.length)} tweets, ${starts.length} frames`, "sets");
  versus("FP-growth over all frames", { spark, browser, cli }, [whole(theirs.length), whole(ours.size)]);
}
