import type { Reader } from "../dataset/database";
import { IdTable } from "../dataset/buffers/id-table";
import { type Sql, sql } from "../dataset/sql";
import { fingerprint } from "../tweet/ids";
import type { Journal } from "./journal";
import type { Labeller, ModelTask } from "./labeller";

/** A model loaded in one or more threads. */
export interface Scorers extends Omit<Labeller, "score"> {
  /** Texts per batch: a fraction of a second's work, or a few seconds' for a large model. */
  batch: number;
  /** One function per thread, which returns the result of `packLabels`. */
  threads: readonly ((texts: string[]) => Promise<Int32Array>)[];
}

export interface ScoringProgress {
  tweets: number;
  of: number;
  /** How many of `tweets` were restored from an earlier run. */
  resumed: number;
}

export interface ScoredTweets {
  /** For each tweet, the number of its text among the distinct ones; -1 if no task scores it. */
  textOf: Int32Array;
  languageOf: Int32Array;
  /** For each task, whether it supports each language, indexed by the language's key plus one. */
  known: boolean[][];
  texts: number;
  /** The packed labels of the distinct texts. Every batch but the last holds `Scorers.batch` texts. */
  batches: Int32Array[];
}

const TWEETS_PER_PAGE = 30_720;

export interface TweetText {
  tweet_key: number;
  language_key: number | null;
  text: string;
}

/** Tweets whose keys run from 0, and the codes of their languages by key. Those with nothing to score may be absent. */
export interface TextSource {
  count: number;
  languages: readonly string[];
  /** How many keys to ask `between` for at a time. */
  page?: number;
  between(start: number, end: number): Promise<TweetText[]>;
}

export async function languagesOf(dataset: Reader): Promise<string[]> {
  const rows = await dataset.query<{ language: string }>(sql`SELECT language FROM languages ORDER BY language_key`);
  return rows.map(({ language }) => language);
}

function languagesKnown(source: TextSource, tasks: readonly ModelTask[]): boolean[][] {
  const codes = source.languages.map((language) => language.split("-")[0]!);
  return tasks.map(({ languages }) => [true, ...codes.map((code) => languages?.includes(code) ?? true)]);
}

interface Job {
  index: number;
  texts: string[];
  key: Int32Array;
  /** The number of tweets that were read to collect these texts. */
  tweets: number;
}

/** Reads the tweets, records each one's text and language in `scored`, and yields the distinct texts in batches. */
async function* jobsOf(source: TextSource, scorers: Scorers, scored: ScoredTweets): AsyncGenerator<Job> {
  const wanted = scored.known[0]!.map((_, language) => scored.known.some((task) => task[language]));
  const seen = new IdTable();
  const textHash = new Int32Array(2);
  const newJob = (index: number): Job => {
    const key = new Int32Array(2);
    fingerprint(JSON.stringify([scorers.name, scorers.version, scorers.tasks]), key, 0);
    return { index, texts: [], key, tweets: 0 };
  };
  const { count, page = TWEETS_PER_PAGE } = source;
  let job = newJob(0);
  let passed = 0;
  for (let start = 0; start < count; start += page) {
    for (const { tweet_key, language_key, text } of await source.between(start, start + page)) {
      job.tweets += tweet_key + 1 - passed;
      passed = tweet_key + 1;
      scored.languageOf[tweet_key] = language_key ?? -1;
      if (!wanted[(language_key ?? -1) + 1] || text.trim() === "") continue;
      fingerprint(text, textHash, 0);
      const earlier = seen.get(textHash, 0);
      scored.textOf[tweet_key] = earlier < 0 ? scored.texts : earlier;
      if (earlier >= 0) continue;
      seen.set(textHash, 0, scored.texts++);
      for (const half of [0, 1]) job.key[half] = Math.imul(job.key[half]!, 0x9e3779b1) + textHash[half]!;
      if (job.texts.push(text) < scorers.batch) continue;
      yield job;
      job = newJob(job.index + 1);
    }
  }
  job.tweets += count - passed;
  yield job;
}

/** The field that a model infers, if it is such a model. */
export const inferredBy = ({ tasks }: Pick<Labeller, "tasks">): string | undefined =>
  tasks.find(({ inferred }) => inferred)?.name;

/** What a model reads: a relation with the columns of `TweetText`. */
export function inputOf(model: Pick<Labeller, "tasks">): Sql {
  if (inferredBy(model) === "detected_language") return sql`(SELECT * FROM texts WHERE language_key IS NULL)`;
  if (inferredBy(model) !== "profile_country") return sql`texts`;
  return sql`(
    SELECT t.tweet_key, t.language_key, b.location AS text
    FROM tweets t JOIN authors a ON a.author_key = t.author_key JOIN bios b ON b.bio_key = a.bio_key
    WHERE b.location IS NOT NULL
  )`;
}

/** Scores each distinct text of a dataset once, unless the journal already has it. */
export async function scoreTweets(
  dataset: Reader,
  scorers: Scorers,
  journal?: Journal,
  onProgress?: (progress: ScoringProgress) => void,
): Promise<ScoredTweets> {
  const [counted] = await dataset.query<{ tweets: number }>(sql`SELECT count(*) AS tweets FROM texts`);
  const between: TextSource["between"] = (start, end) =>
    dataset.query(sql`
      SELECT tweet_key, language_key, text FROM ${inputOf(scorers)} q
      WHERE tweet_key >= ${start} AND tweet_key < ${end}
      ORDER BY tweet_key`);
  // Locations are short, and each page of them costs a scan of the authors.
  const page = inferredBy(scorers) === "profile_country" ? 8 * TWEETS_PER_PAGE : undefined;
  return scoreTexts(
    { count: counted!.tweets, languages: await languagesOf(dataset), page, between },
    scorers,
    journal,
    onProgress,
  );
}

export async function scoreTexts(
  source: TextSource,
  scorers: Scorers,
  journal?: Journal,
  onProgress?: (progress: ScoringProgress) => void,
): Promise<ScoredTweets> {
  const progress = { tweets: 0, of: source.count, resumed: 0 };
  const scored: ScoredTweets = {
    textOf: new Int32Array(progress.of).fill(-1),
    languageOf: new Int32Array(progress.of),
    known: languagesKnown(source, scorers.tasks),
    texts: 0,
    batches: [],
  };
  const jobs = jobsOf(source, scorers, scored);
  const work = async (score: Scorers["threads"][number]): Promise<void> => {
    for await (const { index, texts, key, tweets } of jobs) {
      const journalled = journal?.get(key);
      const packed = (scored.batches[index] = journalled ?? (await score(texts)));
      if (journalled) progress.resumed += tweets;
      else journal?.add(key, packed);
      progress.tweets += tweets;
      onProgress?.({ ...progress });
    }
  };
  // Keep two batches in flight per thread, so that none waits while the next page of tweets is read.
  await Promise.all([...scorers.threads, ...scorers.threads].map(work));
  return scored;
}
