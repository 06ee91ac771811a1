// A filter's parts as SQL.
import { type Sql, joined, named, sql } from "../../dataset/sql";
import { DIMENSIONS, type Dimension } from "../../dataset/tables";
import type { Engine } from "../../engine/engine";
import { countryCode, languageCode } from "../../tweet/codes";
import { InputError } from "../../tweet/input-error";
import { domainOf } from "../../tweet/links";
import { foldName, foldWord } from "../../tweet/scan-text";
import { type Filter, boundSpan } from "./filter";
import { labelledTweets } from "./labels";
import { textHas } from "./search";

/** Up to this many keys are written into the SQL, where the scan can use them; more stay a subquery. */
const INLINE_KEYS = 200;

export const foldTag = (tag: string): string => foldName(tag.trim().replace(/^[#＃@]/, ""));

/** The condition that `column` is one of the keys that `query` gives, as a column named `k`. */
async function among(engine: Engine, column: string, query: Sql): Promise<Sql> {
  const keys = await engine.query<{ k: number }>(sql`SELECT k FROM (${query}) q LIMIT ${INLINE_KEYS + 1}`);
  if (keys.length > INLINE_KEYS) return sql`${named(column)} IN (${query})`;
  return keys.length === 0 ? sql`FALSE` : sql`${named(column)} IN (${joined(keys.map(({ k }) => k))})`;
}

function orMissing(condition: Sql, column: string, values: readonly string[]): Sql {
  return values.includes("") ? sql`(${condition} OR ${named(column)} IS NULL)` : condition;
}

function dimensionsCalled(dimension: Dimension, values: readonly string[]): Sql {
  const tidy = dimension === "language" ? languageCode : dimension === "country" ? countryCode : null;
  const names = values.map((value) => tidy?.(value) ?? value);
  return sql`SELECT ${named(`${dimension}_key`)} AS k FROM ${named(DIMENSIONS[dimension])} WHERE ${named(dimension)} IN (${joined(names)})`;
}

export async function dimensionIs(engine: Engine, dimension: Dimension, values: readonly string[]): Promise<Sql> {
  const column = `t.${dimension}_key`;
  return orMissing(await among(engine, column, dimensionsCalled(dimension, values)), column, values);
}

/** The keys of some values of a dimension, with null for the empty one. */
export async function dimensionKeys(
  engine: Engine,
  dimension: Dimension,
  values: readonly string[],
): Promise<(number | null)[]> {
  const rows = await engine.query<{ k: number }>(dimensionsCalled(dimension, values));
  return [...rows.map(({ k }) => k), ...(values.includes("") ? [null] : [])];
}

export function authorsCalled(names: readonly string[]): Sql {
  const ids = names.filter((name) => /^\d+$|^did:/.test(name));
  const byId = ids.length > 0 ? sql`OR id IN (${joined(ids)})` : sql``;
  return sql`SELECT author_key AS k FROM authors WHERE folded IN (${joined(names.map(foldTag))}) ${byId}`;
}

const handlesCalled = (names: readonly string[]): Sql =>
  sql`SELECT handle_key AS k FROM handles WHERE folded IN (${joined(names.map(foldTag))})`;

/** Conditions on the columns of `tweets`, which are cheap to test again in every query. */
export async function columnConditions(engine: Engine, filter: Filter): Promise<Sql[]> {
  const conditions: Sql[] = [];
  const start = filter.from === undefined ? null : boundSpan(filter.from, filter.tz)!.start;
  const end = filter.to === undefined ? null : boundSpan(filter.to, filter.tz)!.end;
  if (start !== null && end !== null && start >= end)
    throw new InputError(`The first date, ${filter.from}, is after the last, ${filter.to}.`);
  if (start !== null) conditions.push(sql`t.time_ms >= ${start}`);
  if (end !== null) conditions.push(sql`t.time_ms < ${end}`);

  for (const dimension of ["category", "language", "country", "source", "type"] as const) {
    if (filter[dimension].length > 0) conditions.push(await dimensionIs(engine, dimension, filter[dimension]));
  }
  const { author, group, toward } = filter;
  if (author.length > 0)
    conditions.push(orMissing(await among(engine, "t.author_key", authorsCalled(author)), "t.author_key", author));
  if (toward.length > 0) conditions.push(await among(engine, "t.target_handle_key", handlesCalled(toward)));
  if (group.length > 0) {
    const members = sql`
      SELECT a.author_key AS k FROM authors a LEFT JOIN account_groups g ON g.folded = a.folded
      WHERE coalesce(g.account_group, '') IN (${joined(group)})`;
    conditions.push(orMissing(await among(engine, "t.author_key", members), "t.author_key", group));
  }
  return conditions;
}

/** Queries for sets of tweets, which take a scan of a long table or of the texts, and are therefore run only once. */
export async function tweetSets(
  engine: Engine,
  { search, hashtag, word, mention, domain, link, video, label }: Filter,
): Promise<Sql[]> {
  const sets: Sql[] = [];
  const having = async (table: string, key: string, query: Sql): Promise<void> => {
    sets.push(sql`SELECT DISTINCT tweet_key FROM ${named(table)} WHERE ${await among(engine, key, query)}`);
  };
  if (hashtag.length > 0) {
    await having(
      "tweet_hashtags",
      "hashtag_key",
      sql`SELECT hashtag_key AS k FROM hashtags WHERE folded IN (${joined(hashtag.map(foldTag))})`,
    );
  }
  if (word.length > 0) {
    const words = word.map((one) => foldWord(one.normalize("NFC")));
    await having("tweet_words", "word_key", sql`SELECT word_key AS k FROM words WHERE word IN (${joined(words)})`);
  }
  if (mention.length > 0) await having("tweet_mentions", "handle_key", handlesCalled(mention));
  if (domain.length > 0) {
    const hosts = domain.map((one) => `.${domainOf(one) ?? one.toLowerCase()}`);
    const tests = hosts.map((host) => sql`right('.' || domain, ${[...host].length}) = ${host}`);
    await having("tweet_links", "domain_key", sql`SELECT domain_key AS k FROM domains WHERE ${joined(tests, " OR ")}`);
  }
  if (link.length > 0) sets.push(sql`SELECT DISTINCT tweet_key FROM tweet_links WHERE url IN (${joined(link)})`);
  if (video.length > 0) sets.push(sql`SELECT DISTINCT tweet_key FROM tweet_links WHERE video_id IN (${joined(video)})`);
  if (label.length > 0) sets.push(labelledTweets(engine.facts, label));
  if (search) sets.push(sql`SELECT tweet_key FROM texts WHERE ${textHas(engine, search)}`);
  return sets;
}
