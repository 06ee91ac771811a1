import { type TextColumn, integers } from "../dataset/columns";
import { type Sql, joined, named, sql } from "../dataset/sql";
import type { Engine } from "../engine/engine";
import { DAY } from "../tweet/zone";
import type { Periods } from "./periods";
import type { Selection } from "./selection";

/** An answer is held whole in DuckDB's memory, which never shrinks, so long tables are read this many tweets at a time. */
const PAGE = 200_000;

/** Integer columns of the rows of a long table, which is named `x` in `where`. */
export async function longColumns<N extends string>(
  engine: Engine,
  table: Sql,
  names: readonly N[],
  where: Sql = sql`TRUE`,
): Promise<Record<N, Int32Array>> {
  const wanted = Object.fromEntries(names.map((name) => [name, "integer" as const]));
  const { tweets } = engine.facts;
  const lists = names.map(() => integers());
  for (let start = 0; start < tweets; start += PAGE) {
    const columns = joined(names.map((name) => named(`x.${name}`)));
    const page = await engine.columns(
      sql`SELECT ${columns} FROM ${table} x WHERE x.tweet_key >= ${start} AND x.tweet_key < ${start + PAGE} AND ${where}`,
      wanted,
    );
    // Room for the rest is made at once, by the rate so far. Memory that is never written to costs nothing.
    lists.forEach((list, at) => list.append(page[names[at]!]!, 1.5 * Math.max(tweets / (start + PAGE), 1)));
  }
  return Object.fromEntries(names.map((name, at) => [name, lists[at]!.view()])) as Record<N, Int32Array>;
}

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

export async function keysOf({ engine, tweets }: Selection): Promise<Int32Array> {
  return (await engine.columns(sql`SELECT t.tweet_key FROM ${tweets} t ORDER BY t.tweet_key`, { keys: "integer" }))
    .keys;
}
