import type { Selection } from "../query/selection";
import { keysOf } from "../query/reading/columns";
import { requireFetchable, sampleOf } from "../query/reading/sample";
import { type Labelling, labelsOf } from "../dataset/labellings";
import { type Row, type Sql, joined, sql } from "../dataset/sql";
import type { DatasetFacts, Engine } from "../engine/engine";
import { createRandom } from "../ml/random";
import { TWEET_TYPES } from "../tweet/tweet";

export type FieldType = "text" | "integer" | "flag" | "instant";

/** The columns of an export, which `lib/import/formats/own-export.ts` reads back. Lists are set apart by spaces. */
const FIELDS = {
  id: "text",
  created_at: "instant",
  screen_name: "text",
  text: "text",
  tweet_type: "text",
  category: "text",
  lang: "text",
  hashtags: "text",
  mentions: "text",
  urls: "text",
  like_count: "integer",
  retweet_count: "integer",
  reply_count: "integer",
  target_id: "text",
  target_screen_name: "text",
  is_reply: "flag",
  is_quote: "flag",
  has_media: "flag",
  truncated: "flag",
  promoted: "flag",
  source: "text",
  country_code: "text",
  place: "text",
  user_id: "text",
  user_display_name: "text",
  user_description: "text",
  user_location: "text",
  user_verified: "flag",
  user_followers_count: "integer",
  user_friends_count: "integer",
  user_statuses_count: "integer",
  user_created_at: "instant",
  user_group: "text",
} as const satisfies Record<string, FieldType>;

/** A tweet as it is exported. An instant is in milliseconds, and `account` tells its author apart where there is no handle. */
export type TweetRecord = Row & Record<keyof typeof FIELDS | "account", Row[string]>;

export function fieldsOf({ labellings }: DatasetFacts): Record<string, FieldType> {
  return { ...FIELDS, ...Object.fromEntries(labellings.map(({ task }) => [`label_${task}`, "text"])) };
}

/** The keys of the selected tweets, or of a random `size` of them, in order. */
export async function chosenKeys(selection: Selection, sample?: { size: number; seed: number }): Promise<Int32Array> {
  const { maxFetchedTweets = Infinity } = selection.engine;
  // Where not all keys may be fetched, the engine first draws a larger sample for this one to be taken from.
  const thinned = sample && sample.size * 2 <= maxFetchedTweets && selection.count > maxFetchedTweets;
  if (!thinned) requireFetchable(selection, "An export");
  const keys = await keysOf(thinned ? await sampleOf(selection, sample.seed, maxFetchedTweets) : selection);
  if (!sample) return keys;
  const random = createRandom(sample.seed);
  let wanted = sample.size;
  return keys.filter((_, at) => random.next() * (keys.length - at) < wanted && wanted-- > 0);
}

const listed = (items: readonly string[] | undefined): string | null =>
  items?.map((item) => item.replaceAll(" ", "\u00a0")).join(" ") ?? null;

async function listsOf(engine: Engine, query: Sql): Promise<Map<number, string[]>> {
  const lists = new Map<number, string[]>();
  for (const { k, item } of await engine.query<{ k: number; item: string }>(query))
    (lists.get(k) ?? lists.set(k, []).get(k)!).push(item);
  return lists;
}

async function labelLists(engine: Engine, { task, labels }: Labelling, chosen: Sql): Promise<Map<number, string[]>> {
  const keys = await listsOf(
    engine,
    sql`SELECT tweet_key AS k, label_key AS item FROM ${labelsOf(task)} x WHERE ${chosen} ORDER BY k, ordinal`,
  );
  return new Map(Array.from(keys, ([k, own]) => [k, own.map((key) => (key === null ? "none" : labels[Number(key)]!))]));
}

/** All that is known of some thousands of tweets, whose keys are in order. */
export async function tweetRecords(engine: Engine, keys: Int32Array): Promise<TweetRecord[]> {
  const first = keys[0]!;
  const last = keys.at(-1)!;
  const some = last - first + 1 === keys.length ? sql`TRUE` : sql`x.tweet_key IN (${joined([...keys])})`;
  const chosen = sql`x.tweet_key >= ${first} AND x.tweet_key <= ${last} AND ${some}`;
  const rows = await engine.query<TweetRecord & { k: number; type_key: number }>(sql`
    SELECT
      t.tweet_key AS k, t.type_key, s.id, t.time_ms AS created_at, a.handle AS screen_name, a.folded AS account, s.text,
      c.category, l.language AS lang, t.likes AS like_count, t.retweets AS retweet_count, t.replies AS reply_count,
      s.target_id, h.handle AS target_screen_name, t.has_media, t.truncated, t.promoted, o.source,
      n.country AS country_code, p.place, a.id AS user_id, a.name AS user_display_name,
      b.description AS user_description, b.location AS user_location, a.verified AS user_verified,
      t.followers AS user_followers_count, a.following AS user_friends_count, a.lifetime_tweets AS user_statuses_count,
      a.created_ms AS user_created_at, g.account_group AS user_group
    FROM (SELECT * FROM tweets x WHERE ${chosen}) t
    JOIN (SELECT * FROM texts x WHERE ${chosen}) s ON s.tweet_key = t.tweet_key
    LEFT JOIN authors a ON a.author_key = t.author_key
    LEFT JOIN bios b ON b.bio_key = a.bio_key
    LEFT JOIN account_groups g ON g.folded = a.folded
    LEFT JOIN handles h ON h.handle_key = t.target_handle_key
    LEFT JOIN categories c ON c.category_key = t.category_key
    LEFT JOIN languages l ON l.language_key = t.language_key
    LEFT JOIN sources o ON o.source_key = t.source_key
    LEFT JOIN countries n ON n.country_key = t.country_key
    LEFT JOIN places p ON p.place_key = t.place_key
    ORDER BY t.tweet_key`);
  const hashtags = await listsOf(
    engine,
    sql`
    SELECT x.tweet_key AS k, d.spelling AS item FROM tweet_hashtags x JOIN spellings d ON d.spelling_key = x.spelling_key
    WHERE ${chosen} ORDER BY k, x.ordinal`,
  );
  const mentions = await listsOf(
    engine,
    sql`
    SELECT x.tweet_key AS k, d.handle AS item FROM tweet_mentions x JOIN handles d ON d.handle_key = x.handle_key
    WHERE ${chosen} ORDER BY k, d.folded`,
  );
  const urls = await listsOf(
    engine,
    sql`SELECT x.tweet_key AS k, x.url AS item FROM tweet_links x WHERE ${chosen} ORDER BY k, item`,
  );
  const labels = new Map<string, Map<number, string[]>>();
  for (const labelling of engine.facts.labellings)
    labels.set(`label_${labelling.task}`, await labelLists(engine, labelling, chosen));

  const { fields } = engine.facts;
  for (const row of rows) {
    const type = TWEET_TYPES[row.type_key]!;
    row.tweet_type = type;
    row.is_reply = fields.includes("reply") ? type === "reply" : null;
    row.is_quote = fields.includes("quote") ? type === "quote" : null;
    row.hashtags = listed(hashtags.get(row.k));
    row.mentions = listed(mentions.get(row.k));
    row.urls = listed(urls.get(row.k));
    for (const [name, lists] of labels) row[name] = lists.get(row.k)?.join("; ") ?? null;
  }
  return rows;
}
