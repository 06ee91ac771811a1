// Inferred fields are stored as a model's labels are, but are listed apart from them and have views of their own.
import { type InferredName, isInferred } from "../tweet/inferred";
import type { Reader } from "./database";
import type { Labelling } from "./labellings";
import { type Sql, named, sql } from "./sql";

export type Inference = Labelling & { task: InferredName };

export function isInference(labelling: Labelling): labelling is Inference {
  return labelling.inferred === true && isInferred(labelling.task);
}

/** The view of `tweet_labels` with a row for each tweet that was examined. `label_key` is NULL when in doubt. */
export function inferredValuesOf(name: InferredName): Sql {
  return named(`inferred_${name}`);
}

export function hasInferred({ inferences = [] }: { inferences?: readonly Inference[] }, name: InferredName): boolean {
  return inferences.some(({ task }) => task === name);
}

/** The inferred values, by tweet key, of the tweets `x` for which `chosen` holds. */
export async function readInferred(reader: Reader, inference: Inference, chosen: Sql): Promise<Map<number, string>> {
  const rows = await reader.query<{ tweet_key: number; label_key: number }>(sql`
    SELECT x.tweet_key, x.label_key FROM ${inferredValuesOf(inference.task)} x
    WHERE ${chosen} AND x.label_key IS NOT NULL`);
  return new Map(rows.map((row) => [row.tweet_key, inference.labels[row.label_key]!]));
}

const LEADING_WORDS = 100;
const MIN_STOP_WORDS = 3;

/**
 * Whether a language's stop words crowd the dataset's commonest words. The import leaves those in wherever a file states
 * no language. This reads only the words' totals, so an English dataset is recognised without detecting any language.
 */
export async function isCrowdedByStopWords(reader: Reader): Promise<boolean> {
  const { STOP_LANGUAGES, stopWordsOf } = await import("../tweet/words/stop-words");
  const leading = await reader.query<{ word: string }>(
    sql`SELECT word FROM words WHERE uses > 1 ORDER BY uses DESC, word_key LIMIT ${LEADING_WORDS}`,
  );
  const english = stopWordsOf("en");
  const words = leading.map(({ word }) => word).filter((word) => !english.has(word));
  return STOP_LANGUAGES.some((code) => words.filter((word) => stopWordsOf(code).has(word)).length >= MIN_STOP_WORDS);
}

/** Queries for the tables of words, without the rows that a `stop_words` table lists for the detected languages. */
export function withoutStopWords(
  stored: (table: "words" | "tweet_words" | "category_words" | "stop_words") => Sql,
): ["words" | "tweet_words" | "category_words", Sql][] {
  const words = sql`
    SELECT w.word_key, w.word,
      CAST(w.uses - coalesce(s.uses, 0) AS INTEGER) AS uses, CAST(w.tweets - coalesce(s.tweets, 0) AS INTEGER) AS tweets
    FROM ${stored("words")} w
    LEFT JOIN (SELECT word_key, sum(uses) AS uses, sum(tweets) AS tweets FROM ${stored("stop_words")} GROUP BY word_key) s
      ON s.word_key = w.word_key`;
  const tweetWords = sql`
    SELECT x.* FROM ${stored("tweet_words")} x
    LEFT JOIN (SELECT tweet_key, coalesce(label_key, -1) AS k FROM ${inferredValuesOf("detected_language")}) l
      ON l.tweet_key = x.tweet_key
    LEFT JOIN (SELECT word_key, coalesce(label_key, -1) AS k FROM ${stored("stop_words")}) s
      ON s.word_key = x.word_key AND s.k = l.k
    WHERE s.word_key IS NULL`;
  return [
    ["words", words],
    ["tweet_words", tweetWords],
    ["category_words", sql`SELECT * FROM ${stored("category_words")} WHERE FALSE`],
  ];
}
