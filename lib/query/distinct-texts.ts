import { type Sql, sql } from "../dataset/sql";
import { TWEET_TYPES } from "../tweet/tweet";
import type { Selection } from "./selection";

const KEY_RANGE = 2 ** 31;
/** Further from 1970, in milliseconds, than any tweet's time. */
const FAR = 1e15;

/**
 * A table with the key of one tweet for each distinct text, and as `same_text` the number of tweets that have the text.
 * That tweet is the earliest that is not a retweet, if there is one. Retweet or not, time and key are packed into one
 * number, so that a single `min` finds it without sorting. `compared` is an expression on `texts s`.
 */
export function groupByText({ engine, tweets }: Selection, compared: Sql = sql`s.text`): Promise<Sql> {
  const isRetweet = sql`t.type_key = ${TWEET_TYPES.indexOf("retweet")}`;
  const rank = sql`CASE WHEN ${isRetweet} THEN ${4 * FAR} ELSE ${FAR} END + coalesce(t.time_ms, ${FAR})`;
  return engine.materialize(sql`
    SELECT CAST(min(CAST(${rank} AS DECIMAL(20, 0)) * ${KEY_RANGE} + t.tweet_key) % ${KEY_RANGE} AS INTEGER) AS tweet_key,
      count(*) AS same_text
    FROM ${tweets} t JOIN texts s ON s.tweet_key = t.tweet_key
    GROUP BY md5(${compared})`);
}
