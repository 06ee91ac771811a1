// Finds the copies and retweets of one text, with no need to group all the others.
import { z } from "zod";
import { isEmptyAt, sequence, textAt } from "../../dataset/buffers/columns";
import { sql } from "../../dataset/sql";
import type { Engine } from "../../engine/engine";
import { sortByTime } from "../../ml/copies/grouping";
import type { Matches, Sought } from "../../ml/copies/matching";
import { MIN_WORDS, scanDistinctWords } from "../../ml/copies/words";
import { instantsOf } from "../../query/reading/columns";
import { InputError } from "../../tweet/input-error";
import { cleanText, ellipsisAt } from "../../tweet/text";
import type { ComputeContext } from "../computation";
import { TWEET_PARAMS, findTweet, unknownId } from "../reader/find-tweet";
import { mayBeCopy } from "./candidates";
import { minSimilarityParam } from "./group-copies";
import { IS_RETWEET, NUMBERS, NUMBER_TYPES, listTweets } from "./tweet-columns";

export const MAX_SENTENCE_LENGTH = 2000;
const MIN_SENTENCE_WORDS = 3;
/** The most texts that are fetched for an exact comparison. */
const MAX_CANDIDATES = 2_000_000;

export const SOUGHT_PARAMS = {
  text: z
    .string()
    .refine(({ length }) => length <= MAX_SENTENCE_LENGTH, "it must have at most 2,000 characters")
    .optional()
    .describe("A sentence to look for, which may be only a part of a tweet"),
  ...TWEET_PARAMS,
  minSimilarity: minSimilarityParam,
};
export type SoughtParams = z.output<z.ZodObject<typeof SOUGHT_PARAMS>>;

/** Parallel arrays with a row for each tweet that was compared. */
export interface FoundCopies extends Matches {
  /** The rows that match, from the earliest to the latest. */
  order: Int32Array;
  keys: Int32Array;
  authors: Int32Array;
  times: Float64Array;
  /** 1 for a retweet. */
  retweets: Int32Array;
  /** -1 if unknown. */
  followers: Int32Array;
}

function readSentence(written: string): Sought {
  const text = cleanText(written)
    .trim()
    .replace(/^RT @\w+:?\s*/, "");
  const sought = { text, truncated: text[ellipsisAt(text)] === "…", partial: true };
  if (scanDistinctWords(text, sought.truncated, () => {}) < MIN_SENTENCE_WORDS) {
    throw new InputError(
      "That text is too short to have copies. Give at least three different words, besides handles and links, or use the search.",
    );
  }
  return sought;
}

/** The text that the parameters name. A tweet is looked up in the whole dataset, whatever the filter. */
export async function soughtText(engine: Engine, { text, id, tweetKey }: SoughtParams): Promise<Sought> {
  if ([text, id, tweetKey].filter((one) => one !== undefined).length !== 1)
    throw new InputError("Give exactly one of --text, --id and --tweet-key, to say which text to look for.");
  if (text !== undefined) return readSentence(text);
  const found = await findTweet(engine, { id, tweetKey });
  if (found.key === null) throw unknownId(found.id);
  const tweet = (await listTweets(engine, [found.key]))(found.key);
  return { text: tweet.text, truncated: tweet.truncated, partial: false };
}

export function isTooShort({ text, truncated, partial }: Sought): boolean {
  return !partial && scanDistinctWords(text, truncated, () => {}) < MIN_WORDS;
}

/** Retweets are matched by their text, so they are found even if their original is not in the dataset. */
export async function findCopies(
  { read, run }: ComputeContext,
  sought: Sought,
  minSimilarity: number,
): Promise<FoundCopies> {
  const { texts, truncated, days, rest, ids, ...columns } = await read(({ engine, tweets, count }) => {
    // With a join of `texts` and the selection, DuckDB would run each regular expression on every text.
    const isSelected =
      count === engine.facts.tweets ? sql`TRUE` : sql`t.tweet_key IN (SELECT tweet_key FROM ${tweets} s)`;
    const query = sql`
      SELECT ${NUMBERS}, CASE WHEN ${IS_RETWEET} THEN 1 ELSE 0 END, coalesce(t.followers, -1), t.text,
        coalesce(CASE WHEN ${IS_RETWEET} THEN t.target_id ELSE t.id END, '')
      FROM tweets t
      WHERE (${mayBeCopy(engine, sought, minSimilarity)} OR (${IS_RETWEET} AND t.text = '')) AND ${isSelected}
      LIMIT ${MAX_CANDIDATES + 1}`;
    const own = { retweets: "integer", followers: "integer", texts: "prose", ids: "prose" } as const;
    return engine.columns(query, { ...NUMBER_TYPES, ...own });
  });
  const { keys, retweets } = columns;
  if (keys.length > MAX_CANDIDATES)
    throw new InputError("Over two million tweets may be copies of that text. Narrow the filter.");
  const rows = sequence(keys.length);
  const textless = rows.filter((row) => isEmptyAt(texts, row) && !isEmptyAt(ids, row));
  const { similarities, variants } = await run("matchTexts", { sought, texts, truncated, minSimilarity });

  // A repost on Bluesky or Mastodon has no text, only its original's id.
  if (textless.length > 0) {
    const originals = rows.filter((row) => similarities[row]! > 0 && retweets[row] === 0);
    const rowOf = new Map(Array.from(originals, (row) => [textAt(ids, row), row]));
    for (const row of textless) {
      const original = rowOf.get(textAt(ids, row));
      if (original === undefined) continue;
      similarities[row] = similarities[original]!;
      variants[row] = variants[original]!;
    }
  }
  const times = instantsOf(days, rest);
  const matching = rows.filter((row) => similarities[row]! > 0);
  return { ...columns, times, similarities, variants, order: sortByTime(matching, { keys, times }) };
}
