import { type Labelling, labelsOf } from "../../dataset/labellings";
import { type Row, type Sql, joined, named, sql } from "../../dataset/sql";
import type { Engine } from "../../engine/engine";
import { BUILT_IN_FIELDS } from "../../tweet/fields";
import { postUrl } from "../../tweet/post-url";
import { expandShortLink } from "./short-links";
import { type DetailValues, TWEET_TYPES } from "../../tweet/tweet";
import { instantText } from "../analysis";
import type { Selection } from "../../query/selection";
import { readExtraColumns } from "./extra-columns";

type Stated<T> = { [K in keyof T]: T[K] | null };

/** A row also has the details that the dataset has, and its own columns under their names. */
export type TweetRow = { tweet_key: number; text: string; type: string; truncated: boolean } & Stated<{
  id: string;
  time: string;
  author: string;
  name: string;
  verified: boolean;
  toward: string;
  category: string;
  language: string;
  country: string;
  place: string;
  source: string;
  likes: number;
  retweets: number;
  replies: number;
  has_media: boolean;
  promoted: boolean;
  /** Separated by spaces. */
  links: string;
  target_id: string;
  /** The text with its t.co link expanded, where that is certain. */
  expanded_text: string;
  post_url: string;
}> &
  Partial<DetailValues> &
  Partial<Record<`inferred_${string}`, string | null>> &
  Record<`label_${string}`, string[] | null>;

const NUMBERS = sql`
  tweet_key, time_ms, author_key, type_key, target_handle_key, category_key, language_key, country_key, place_key,
  source_key, likes, retweets, replies, has_media, truncated, promoted`;

/** Rows of a table that are wanted for each tweet of a page: those whose `key` equals the tweet's `pageKey`. */
interface Lookup {
  table: Sql;
  key: string;
  pageKey?: string;
  columns: Sql;
}

type Found = (tweet: Row) => Row[];

/** Runs lookups that have the same columns as one query, because each query has a fixed cost on Spark. */
async function lookUp(engine: Engine, page: readonly Row[], lookups: readonly Lookup[]): Promise<Found[]> {
  const queries = lookups.flatMap(({ table, key, pageKey = key, columns }, part) => {
    const wanted = [...new Set(page.map((tweet) => tweet[pageKey]))].filter((one) => typeof one === "number");
    if (wanted.length === 0) return [];
    return sql`SELECT ${named(key)} AS k, ${part} AS part, ${columns} FROM ${table} q WHERE ${named(key)} IN (${joined(wanted)})`;
  });
  const found = lookups.map(() => new Map<unknown, Row[]>());
  for (const row of queries.length > 0 ? await engine.query(joined(queries, " UNION ALL ")) : []) {
    const byKey = found[row.part as number]!;
    byKey.set(row.k, [...(byKey.get(row.k) ?? []), row]);
  }
  return lookups.map(
    ({ key, pageKey = key }, part) =>
      (tweet) =>
        found[part]!.get(tweet[pageKey]) ?? [],
  );
}

const NAMED_FIELDS = ["toward", "category", "language", "country", "place", "source"] as const;

const NAME_LOOKUPS = NAMED_FIELDS.map((name): Lookup => {
  const { column, dictionary } = BUILT_IN_FIELDS[name];
  return {
    table: named(dictionary.table),
    key: dictionary.key,
    pageKey: column,
    columns: sql`${named(dictionary.value)} AS item`,
  };
});

export const labelColumn = (task: string): `label_${string}` => `label_${task}`;

/** A tweet's labels, the most probable first; null if it was not scored. */
function labelsIn({ labels }: Labelling, rows: Row[]): string[] | null {
  if (rows.length === 0) return null;
  const ordered = rows.toSorted((a, b) => (a.ordinal as number) - (b.ordinal as number));
  return ordered.flatMap(({ label_key }) => (label_key === null ? [] : [labels[label_key as number]!]));
}

/** All that is known of a few of the selected tweets, in the order of their keys here. */
export async function tweetsAt(
  { engine, tweets: selected }: Selection,
  keys: readonly number[],
  labellings: readonly Labelling[] = [],
): Promise<TweetRow[]> {
  const byTweet = (table: Sql, columns: Sql): Lookup => ({ table, key: "tweet_key", columns });
  const wanted = keys.map((tweet_key) => ({ tweet_key }));
  const [numbers] = await lookUp(engine, wanted, [byTweet(selected, NUMBERS)]);
  const page = wanted.map((tweet) => numbers!(tweet)[0]!);
  const [texts] = await lookUp(engine, page, [byTweet(sql`texts`, sql`id, text, target_id`)]);
  const [authors] = await lookUp(engine, page, [
    { table: sql`authors`, key: "author_key", columns: sql`author, name, verified` },
  ]);
  const [links, ...names] = await lookUp(engine, page, [byTweet(sql`tweet_links`, sql`url AS item`), ...NAME_LOOKUPS]);
  const labels = await lookUp(
    engine,
    page,
    labellings.map(({ task }) => byTweet(labelsOf(task), sql`label_key, ordinal`)),
  );
  const extra = await readExtraColumns(engine, keys);

  return page.map((tweet, at) => {
    const { id, text, target_id } = texts!(tweet)[0]!;
    const author = authors!(tweet)[0];
    const urls = links!(tweet).map(({ item }) => item as string);
    const row = {
      id,
      time: instantText(tweet.time_ms as number | null),
      author: author?.author ?? null,
      name: author?.name ?? null,
      verified: author?.verified ?? null,
      text,
      type: TWEET_TYPES[tweet.type_key as number],
      ...Object.fromEntries(NAMED_FIELDS.map((name, part) => [name, names[part]!(tweet)[0]?.item ?? null])),
      likes: tweet.likes,
      retweets: tweet.retweets,
      replies: tweet.replies,
      has_media: tweet.has_media,
      truncated: tweet.truncated,
      promoted: tweet.promoted,
      links: urls.sort().join(" ") || null,
      ...Object.fromEntries(
        labellings.map((one, part) => [labelColumn(one.task), labelsIn(one, labels[part]!(tweet))]),
      ),
      ...extra[at],
      target_id,
      tweet_key: tweet.tweet_key,
    } as TweetRow;
    row.expanded_text = expandShortLink({
      text: row.text,
      links: urls,
      quotes: row.type === "quote" || Boolean(row.quoted_text),
      hasMedia: row.has_media === true,
      truncated: row.truncated,
    });
    row.post_url = postUrl(row, engine.facts);
    return row;
  });
}
