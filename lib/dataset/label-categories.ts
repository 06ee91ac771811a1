import type { Catalog } from "./catalog";
import { namedValues, sourceOf } from "./field-source";
import type { Field } from "./fields";
import { type Labelling, labelsOf } from "./labellings";
import { SEVERAL_SEARCHES } from "./saved-searches";
import { type Sql, joined, sql } from "./sql";

/**
 * As a prefix of a task's name: keep the files' categories, and use the task's labels only for tweets that have none.
 */
export const FILES_THEN = "files,";

export function readCategorySource(source: string): { task: string; fills: boolean } {
  const fills = source.startsWith(FILES_THEN);
  return { task: fills ? source.slice(FILES_THEN.length) : source, fills };
}

/** Makes `label_categories`, with each tweet's category in order, and `label_names`. A tweet has its likeliest label. */
export async function makeLabelCategories(
  catalog: Catalog,
  { task, labels }: Labelling,
  fills: boolean,
  tweets: Sql,
  categories: Sql,
): Promise<void> {
  const kept = sql`SELECT * FROM ${categories} WHERE ${fills ? sql`TRUE` : sql`FALSE`}`;
  const first = (await catalog.query<{ n: number }>(sql`SELECT count(*) AS n FROM (${kept}) q`))[0]!.n;
  await catalog.keep(
    sql`label_categories`,
    sql`
    SELECT t.tweet_key, coalesce(${fills ? sql`t.category_key` : sql`NULL`}, x.label_key + ${first}) AS category_key
    FROM (${tweets}) t LEFT JOIN (SELECT * FROM ${labelsOf(task)} WHERE ordinal = 0) x ON x.tweet_key = t.tweet_key
    ORDER BY t.tweet_key`,
  );
  const names = joined(labels.map((label, key) => sql`(${first + key}, ${fills ? `${label} (predicted)` : label})`));
  await catalog.keep(sql`label_names`, sql`${kept} UNION ALL VALUES ${names}`);
}

/** Makes the same two tables from the values of any category field, or from the saved searches. */
export async function makeFieldCategories(catalog: Catalog, field: Field, tweets: Sql): Promise<void> {
  const all = namedValues(sourceOf(field, catalog.explode), sql`(${tweets})`);
  // Taking the first of a tweet's searches would make each category's size depend on their order.
  const values =
    field.origin === "search"
      ? sql`SELECT tweet_key, CASE WHEN count(*) > 1 THEN ${SEVERAL_SEARCHES} ELSE min(value) END AS value FROM (${all}) q GROUP BY tweet_key`
      : all;
  await catalog.keep(
    sql`label_names`,
    sql`
    SELECT CAST(row_number() OVER (ORDER BY value) - 1 AS INTEGER) AS category_key, value AS category
    FROM (SELECT DISTINCT value FROM (${values}) v) q
    ORDER BY 1`,
  );
  await catalog.keep(
    sql`label_categories`,
    sql`
    SELECT t.tweet_key, v.category_key
    FROM (${tweets}) t
    LEFT JOIN (SELECT v.tweet_key, n.category_key FROM (${values}) v JOIN label_names n ON n.category = v.value) v
      ON v.tweet_key = t.tweet_key
    ORDER BY t.tweet_key`,
  );
}
