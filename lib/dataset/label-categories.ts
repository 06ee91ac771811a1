import type { Reader } from "./database";
import { type Labelling, labelsOf } from "./labellings";
import { type Sql, joined, sql } from "./sql";

/** Before a task's name, this says that the files' categories stay, and that its labels go only to tweets with none. */
export const FILES_THEN = "files,";

export function readCategorySource(source: string): { task: string; fills: boolean } {
  const fills = source.startsWith(FILES_THEN);
  return { task: fills ? source.slice(FILES_THEN.length) : source, fills };
}

/** Makes `label_categories`, with each tweet's category in order, and `label_names`. A tweet has its likeliest label. */
export async function makeLabelCategories(
  reader: Reader,
  { task, labels }: Labelling,
  fills: boolean,
  tweets: Sql,
  categories: Sql,
): Promise<void> {
  const kept = sql`SELECT * FROM ${categories} WHERE ${fills ? sql`TRUE` : sql`FALSE`}`;
  const first = (await reader.query<{ n: number }>(sql`SELECT count(*) AS n FROM (${kept}) q`))[0]!.n;
  await reader.query(sql`
    CREATE OR REPLACE TEMPORARY TABLE label_categories AS
    SELECT coalesce(${fills ? sql`t.category_key` : sql`NULL`}, x.label_key + ${first}) AS category_key
    FROM (${tweets}) t LEFT JOIN (SELECT * FROM ${labelsOf(task)} WHERE ordinal = 0) x ON x.tweet_key = t.tweet_key
    ORDER BY t.tweet_key`);
  const names = joined(labels.map((label, key) => sql`(${first + key}, ${fills ? `${label} (predicted)` : label})`));
  await reader.query(sql`CREATE OR REPLACE TEMPORARY TABLE label_names AS ${kept} UNION ALL VALUES ${names}`);
}
