// The import leaves only English stop words out of a tweet that has no language. Once languages are detected, this finds
// the further words to leave out, and how much that takes from each word's totals.
import type { Reader } from "../../dataset/database";
import { isCrowdedByStopWords } from "../../dataset/inferences";
import { joined, sql } from "../../dataset/sql";
import type { Batch } from "../../dataset/tables";

/** A word's totals in the tweets of one detected language. A `label_key` of -1 stands for the tweets in doubt. */
export type WordUses = Record<keyof Batch<"stop_words">, number>;

const TWEETS_PER_PAGE = 200_000;

/**
 * The rows of `stop_words`, or nothing if there are none. `languages` are the detector's labels, and `sizes` their
 * numbers of tweets. `count` gives some words' totals for every label.
 */
export async function findStopWords(
  dataset: Reader,
  languages: readonly string[],
  sizes: readonly number[],
  count: (wordKeys: number[]) => Promise<WordUses[]>,
): Promise<Batch<"stop_words"> | undefined> {
  const { stopWordsOf } = await import("../../tweet/words/stop-words");
  const detected = languages.filter((_, label) => sizes[label]! > 0);
  // Where nothing would have started the detection, asking for it must not change the counts.
  if (detected.length === 0 || !(await isCrowdedByStopWords(dataset))) return undefined;
  // Tweets in doubt are mostly short ones in the commonest language.
  const commonest = sizes.indexOf(Math.max(...sizes));
  const listed = new Set(detected.flatMap((code) => [...stopWordsOf(code)]));
  const found = await dataset.query<{ word_key: number; word: string }>(
    sql`SELECT word_key, word FROM words WHERE word IN (${joined([...listed])})`,
  );
  if (found.length === 0) return undefined;
  const words = new Map(found.map(({ word_key, word }) => [word_key, word]));
  const rows = (await count([...words.keys()]))
    .filter(({ label_key, word_key }) =>
      stopWordsOf(languages[label_key < 0 ? commonest : label_key]!).has(words.get(word_key)!),
    )
    .sort((a, b) => a.label_key - b.label_key || a.word_key - b.word_key);
  if (rows.length === 0) return undefined;
  const column = (name: keyof WordUses): Int32Array => Int32Array.from(rows, (row) => row[name]);
  return {
    label_key: column("label_key"),
    word_key: column("word_key"),
    uses: column("uses"),
    tweets: column("tweets"),
  };
}

/** The same for labels that are in memory. `languageOf` is undefined for a tweet that was not examined. */
export function findStopWordsOfTweets(
  dataset: Reader,
  languages: readonly string[],
  tweets: number,
  languageOf: (tweet: number) => number | undefined,
): Promise<Batch<"stop_words"> | undefined> {
  const sizes = languages.map(() => 0);
  for (let tweet = 0; tweet < tweets; tweet++) {
    const label = languageOf(tweet) ?? -1;
    if (label >= 0) sizes[label]!++;
  }

  return findStopWords(dataset, languages, sizes, async (wordKeys) => {
    const wanted = new Set(wordKeys);
    const totals = new Map<number, WordUses>();
    for (let start = 0; start < tweets; start += TWEETS_PER_PAGE) {
      const page = await dataset.columns(
        sql`
          SELECT tweet_key, word_key, uses FROM tweet_words
          WHERE tweet_key >= ${start} AND tweet_key < ${start + TWEETS_PER_PAGE}`,
        { tweets: "integer", words: "integer", uses: "integer" },
      );
      page.words.forEach((word_key, row) => {
        const label_key = wanted.has(word_key) ? languageOf(page.tweets[row]!) : undefined;
        if (label_key === undefined) return;
        const key = word_key * (languages.length + 1) + label_key + 1;
        const total = totals.get(key) ?? totals.set(key, { label_key, word_key, uses: 0, tweets: 0 }).get(key)!;
        total.uses += page.uses[row]!;
        total.tweets++;
      });
    }
    return [...totals.values()];
  });
}
