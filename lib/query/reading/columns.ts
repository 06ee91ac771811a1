import { type TextColumn, sequence, take } from "../../dataset/buffers/columns";
import { sql } from "../../dataset/sql";
import type { Engine } from "../../engine/engine";
import { DAY } from "../../tweet/zone";
import type { Periods } from "../periods";
import type { Selection } from "../selection";

/** Every word of the dataset, or every hashtag in lower case, by key. */
export async function dictionaryOf(engine: Engine, kind: "word" | "hashtag"): Promise<TextColumn> {
  const query =
    kind === "word"
      ? sql`SELECT word FROM words ORDER BY word_key`
      : sql`SELECT folded FROM hashtags ORDER BY hashtag_key`;
  return (await engine.columns(query, { name: "prose" })).name;
}

/** The time of `tweets t` as two INTEGER columns: whole days since 1970, and the milliseconds left over. */
export const INSTANT_PARTS = sql`CAST(floor(t.time_ms / ${DAY}) AS INTEGER), CAST((t.time_ms % ${DAY} + ${DAY}) % ${DAY} AS INTEGER)`;

export function instantsOf(days: Int32Array, rest: Int32Array): Float64Array {
  const times = new Float64Array(days.length);
  for (let at = 0; at < days.length; at++) times[at] = days[at]! * DAY + rest[at]!;
  return times;
}

const UNDATED = -(2 ** 31 - 1);

/** The keys of the selected tweets, in order, and the period of each, or -1. */
export async function tweetPeriods(
  { engine, tweets }: Selection,
  { step, indexOf }: Periods,
): Promise<{ keys: Int32Array; periodOf: Int32Array }> {
  const { keys, steps } = await engine.columns(
    sql`SELECT t.tweet_key, CAST(coalesce(${step}, ${UNDATED}) AS INTEGER) FROM ${tweets} t ORDER BY t.tweet_key`,
    { keys: "integer", steps: "integer" },
  );
  const known = new Map([[UNDATED, -1]]);
  return { keys, periodOf: steps.map((one) => known.get(one) ?? known.set(one, indexOf(one)).get(one)!) };
}

/** Sorts columns by `keys`. A scan nearly always gives them in order, and `ORDER BY` would sort them all the same. */
export function inKeyOrder<Columns extends Record<string, Int32Array> & { keys: Int32Array }>(
  columns: Columns,
): Columns {
  const { keys } = columns;
  let at = 1;
  while (at < keys.length && keys[at - 1]! < keys[at]!) at++;
  if (at >= keys.length) return columns;
  const order = sequence(keys.length).sort((a, b) => keys[a]! - keys[b]!);
  return Object.fromEntries(Object.entries(columns).map(([name, values]) => [name, take(values, order)])) as Columns;
}

export async function keysOf({ engine, tweets }: Selection): Promise<Int32Array> {
  return (await engine.columns(sql`SELECT t.tweet_key FROM ${tweets} t ORDER BY t.tweet_key`, { keys: "integer" }))
    .keys;
}
