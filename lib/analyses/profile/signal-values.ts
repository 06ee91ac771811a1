// The signals of automation of every account in a selection, as one table.
import { type Sql, joined, named, sql } from "../../dataset/sql";
import { periodSql } from "../../query/clock";
import { dateOnlyCondition } from "../../query/date-only";
import type { Selection } from "../../query/selection";
import { TWEET_TYPES } from "../../tweet/tweet";
import { DAY, HOUR, zoneSpans } from "../../tweet/zone";

export const SIGNALS = [
  "tweets_per_active_day",
  "regular_intervals",
  "hours_without_break",
  "copies",
  "account_age_days",
  "lifetime_tweets_per_day",
] as const;
export type Signal = (typeof SIGNALS)[number];

export const MIN_TWEETS = 20;
export const BREAK_HOURS = 4;
export const MIN_WORDS = 4;
const BREAK = BREAK_HOURS * HOUR;

const ratio = (part: Sql, whole: Sql): Sql => sql`CAST(${part} AS DOUBLE) / ${whole}`;

/** The columns of the table. `tweets` is the number of tweets that a value rests on. */
const columns = (signal: Signal, value: Sql, tweets: Sql): Sql =>
  sql`author_key, ${SIGNALS.indexOf(signal)} AS signal, CAST(${value} AS DOUBLE) AS value, CAST(${tweets} AS BIGINT) AS tweets`;

/** Most accounts have few tweets, and leaving them out first saves most of the sorting. */
const ofActiveAccounts = (tweets: Sql): Sql =>
  sql`t.author_key IN (SELECT author_key FROM ${tweets} q GROUP BY author_key HAVING count(*) >= ${MIN_TWEETS})`;

function rate({ engine: { facts }, filter, tweets }: Selection): Sql {
  const day = periodSql(sql`t.time_ms`, "day", zoneSpans(filter.tz, facts.first ?? 0, facts.last ?? 0));
  return sql`
    SELECT ${columns("tweets_per_active_day", ratio(sql`count(*)`, sql`count(DISTINCT ${day})`), sql`count(*)`)}
    FROM ${tweets} t WHERE t.time_ms IS NOT NULL AND ${ofActiveAccounts(tweets)}
    GROUP BY author_key HAVING count(*) >= ${MIN_TWEETS}`;
}

/** Each distinct time at which an account tweeted, with the intervals before and after it. A thread posted at once is one time. */
function intervals({ tweets }: Selection, dateOnly: Sql | null): Sql {
  const inOrder = sql`OVER (PARTITION BY author_key ORDER BY time_ms)`;
  return sql`
    SELECT author_key, time_ms, time_ms - lag(time_ms) ${inOrder} AS earlier, lead(time_ms) ${inOrder} - time_ms AS later
    FROM (
      SELECT DISTINCT t.author_key, t.time_ms FROM ${tweets} t
      WHERE t.time_ms IS NOT NULL AND ${ofActiveAccounts(tweets)} ${dateOnly ? sql`AND NOT (${dateOnly})` : sql``}
    ) q`;
}

function regularity(times: Sql): Sql {
  const alike = sql`count(CASE WHEN 10 * abs(later - earlier) <= greatest(later, earlier) THEN 1 END)`;
  return sql`
    SELECT ${columns("regular_intervals", ratio(alike, sql`nullif(count(*) - 2, 0)`), sql`count(*)`)}
    FROM ${times} q GROUP BY author_key HAVING count(*) >= ${MIN_TWEETS}`;
}

/** A run of tweets starts after a break, so its start is the latest such time so far. */
function longestRun(times: Sql): Sql {
  const start = sql`
    max(CASE WHEN earlier IS NULL OR earlier >= ${BREAK} THEN time_ms END)
    OVER (PARTITION BY author_key ORDER BY time_ms ROWS UNBOUNDED PRECEDING)`;
  return sql`
    SELECT ${columns("hours_without_break", ratio(sql`max(run)`, sql`${HOUR}`), sql`count(*)`)}
    FROM (SELECT author_key, time_ms - ${start} AS run FROM ${times} q) q
    GROUP BY author_key HAVING count(*) >= ${MIN_TWEETS}`;
}

/**
 * A tweet's set of words is known by three sums over the word index, so no text is read. The squares mix a word's key,
 * and stay within 64 bits.
 */
function copies({ tweets }: Selection): Sql {
  const square = (value: Sql, modulus: number): Sql => sql`(${value} * ${value} % ${modulus})`;
  const spread = sql`((CAST(word_key AS BIGINT) * 1103515245 + 12345) % 2147483647)`;
  const own = sql`(SELECT tweet_key, author_key FROM ${tweets} t WHERE t.type_key <> ${TWEET_TYPES.indexOf("retweet")})`;
  const sets = sql`
    SELECT w.tweet_key, t.author_key, count(*) AS words, CAST(sum(word_key) AS BIGINT) AS plain,
      CAST(sum(${square(square(spread, 2147483629), 2147483587)}) AS BIGINT) AS mixed
    FROM tweet_words w JOIN ${own} t ON t.tweet_key = w.tweet_key
    GROUP BY w.tweet_key, t.author_key HAVING count(*) >= ${MIN_WORDS}`;
  return sql`
    SELECT ${columns("copies", ratio(sql`count(CASE WHEN alike > 1 THEN 1 END)`, sql`count(*)`), sql`count(*)`)}
    FROM (SELECT author_key, count(*) OVER (PARTITION BY words, plain, mixed) AS alike FROM (${sets}) q) q
    WHERE author_key IS NOT NULL GROUP BY author_key HAVING count(*) >= ${MIN_TWEETS}`;
}

/** Accounts with the time from their creation to their first or last of `tweets`, as `age`. */
function ages(tweets: Sql, end: "min" | "max"): Sql {
  return sql`(
    SELECT a.author_key, a.lifetime_tweets, t.time_ms - a.created_ms AS age
    FROM (SELECT author_key, ${named(end)}(time_ms) AS time_ms FROM ${tweets} t GROUP BY author_key) t
    JOIN authors a ON a.author_key = t.author_key WHERE t.time_ms >= a.created_ms
  )`;
}

function accountAge({ tweets }: Selection): Sql {
  return sql`SELECT ${columns("account_age_days", sql`floor(age / ${DAY})`, sql`NULL`)} FROM ${ages(tweets, "min")} q`;
}

/** An account's lifetime count is the latest in the whole dataset, so its age is taken there too. */
function lifetimeRate({ tweets }: Selection): Sql {
  const value = sql`${ratio(sql`lifetime_tweets`, sql`greatest(age, ${DAY})`)} * ${DAY}`;
  return sql`
    SELECT ${columns("lifetime_tweets_per_day", value, sql`NULL`)} FROM ${ages(sql`tweets`, "max")} q
    WHERE lifetime_tweets IS NOT NULL AND author_key IN (SELECT author_key FROM ${tweets} t)`;
}

/** Nobody needs a break in a collection that lasts a few hours. */
export const spansADay = ({ engine: { facts } }: Selection): boolean => (facts.last ?? 0) - (facts.first ?? 0) >= DAY;

/**
 * A table of `author_key`, `signal` (a place in `SIGNALS`), `value` and `tweets`, with a row only where there is enough
 * to measure. The engine keeps it, so the next account with the same filter costs one small query.
 */
export async function signalValues(selection: Selection): Promise<Sql> {
  const { engine } = selection;
  const has = (field: string): boolean => engine.facts.fields.includes(field);
  const times = sql`times`;
  const parts = [
    rate(selection),
    regularity(times),
    ...(spansADay(selection) ? [longestRun(times)] : []),
    copies(selection),
    ...(has("account_created") ? [accountAge(selection)] : []),
    ...(has("account_created") && has("lifetime_tweets") ? [lifetimeRate(selection)] : []),
  ];
  return engine.materialize(sql`
    WITH times AS (${intervals(selection, await dateOnlyCondition(engine))})
    ${joined(parts, " UNION ALL ")}`);
}
