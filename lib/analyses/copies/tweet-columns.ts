// What the analyses of copies read: a few numbers of many tweets, and then the details of the few that are listed.
import { joined, sql } from "../../dataset/sql";
import type { Engine } from "../../engine/engine";
import { TWEET_TYPES } from "../../tweet/tweet";
import { DAY } from "../../tweet/zone";
import { instantText } from "../analysis";

export const IS_RETWEET = sql`t.type_key = ${TWEET_TYPES.indexOf("retweet")}`;

/** A tweet with no time is given this day, so that it comes after all others. */
const UNDATED_DAY = 100_000_000;

export const isDated = (time: number): boolean => time < UNDATED_DAY * DAY;

/** Columns of `tweets t`, in the order of `NUMBER_TYPES`. The author is -1 if it is unknown. */
export const NUMBERS = sql`
  t.tweet_key, coalesce(t.author_key, -1),
  CAST(coalesce(floor(t.time_ms / ${DAY}), ${UNDATED_DAY}) AS INTEGER),
  CAST(coalesce((t.time_ms % ${DAY} + ${DAY}) % ${DAY}, 0) AS INTEGER),
  CASE WHEN t.truncated THEN 1 ELSE 0 END`;

export const NUMBER_TYPES = {
  keys: "integer",
  authors: "integer",
  days: "integer",
  rest: "integer",
  truncated: "integer",
} as const;

export interface ListedTweet {
  tweet_key: number;
  id: string | null;
  time: string | null;
  author: string | null;
  type: (typeof TWEET_TYPES)[number];
  /** The account that it retweets, quotes or replies to. */
  toward: string | null;
  text: string;
  truncated: boolean;
}

const MAX_LISTED_KEYS = 20_000;

/** Reads some tweets, and returns a function that gives each by its key. `tweetsAt` takes ten times as many queries. */
export async function listTweets(engine: Engine, keys: readonly number[]): Promise<(key: number) => ListedTweet> {
  type Stored = Omit<ListedTweet, "time" | "type"> & { time_ms: number | null; type_key: number };
  const wanted = [...new Set(keys)];
  const found = new Map<number, ListedTweet>();
  for (let start = 0; start < wanted.length; start += MAX_LISTED_KEYS) {
    const list = joined(wanted.slice(start, start + MAX_LISTED_KEYS));
    const rows = await engine.query<Stored>(sql`
      SELECT t.tweet_key, x.id, t.time_ms, a.author, t.type_key, h.handle AS toward, x.text, t.truncated
      FROM tweets t JOIN texts x ON x.tweet_key = t.tweet_key
      LEFT JOIN authors a ON a.author_key = t.author_key
      LEFT JOIN handles h ON h.handle_key = t.target_handle_key
      WHERE t.tweet_key IN (${list}) AND x.tweet_key IN (${list})`);
    for (const { time_ms, type_key, truncated, ...row } of rows) {
      const type = TWEET_TYPES[type_key]!;
      found.set(row.tweet_key, { ...row, time: instantText(time_ms), type, truncated: Boolean(truncated) });
    }
  }
  return (key) => found.get(key)!;
}
