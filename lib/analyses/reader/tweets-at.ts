import { type Labelling, labelsOf } from "../../dataset/labellings";
import { type Row, type Sql, joined, named, sql } from "../../dataset/sql";
import type { Engine } from "../../engine/engine";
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
}> &
  Partial<DetailValues> &
  Partial<Record<`inferred_${string}`, string | null>> &
  Record<`label_${string}`, string[] | null>;

const NUMBERS = sql`
  tweet_key, time_ms, author_key, type_key, target_handle_key, category_key, language_key, country_key, place_key,
  source_key, likes, retweets, replies, has_media, truncated, promoted`;

/** The rows of a table that have one of these keys, grouped by key. */
async function lookUp(
  engine: Engine,
  table: Sql,
  key: string,
  columns: Sql,
  keys: readonly unknown[],
): Promise<Map<unknown, Row[]>> {
  const wanted = [...new Set(keys)].filter((one) => typeof one === "number");
  const found = new Map<unknown, Row[]>();
  if (wanted.length === 0) return found;
  const rows = await engine.query(
    sql`SELECT ${named(key)} AS k, ${columns} FROM ${table} q WHERE ${named(key)} IN (${joined(wanted)})`,
  );
  for (const row of rows) found.set(row.k, [...(found.get(row.k) ?? []), row]);
  return found;
}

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
  const numbers = await lookUp(engine, selected, "tweet_key", NUMBERS, keys);
  const page = keys.map((key) => numbers.get(key)![0]!);
  const from = async (table: string, key: string, columns: Sql, pageKey = key): Promise<(tweet: Row) => Row[]> => {
    const found = await lookUp(
      engine,
      named(table),
      key,
      columns,
      page.map((tweet) => tweet[pageKey]),
    );
    return (tweet) => found.get(tweet[pageKey]) ?? [];
  };
  const text = await from("texts", "tweet_key", sql`id, text`);
  const links = await from("tweet_links", "tweet_key", sql`url`);
  const author = await from("authors", "author_key", sql`author, name, verified`);
  const toward = await from("handles", "handle_key", sql`handle`, "target_handle_key");
  const category = await from("categories", "category_key", sql`category`);
  const language = await from("languages", "language_key", sql`language`);
  const country = await from("countries", "country_key", sql`country`);
  const place = await from("places", "place_key", sql`place`);
  const source = await from("sources", "source_key", sql`source`);
  const labelled: [Labelling, (tweet: Row) => Row[]][] = [];
  for (const labelling of labellings)
    labelled.push([labelling, await from(labelsOf(labelling.task).text, "tweet_key", sql`label_key, ordinal`)]);

  const extra = await readExtraColumns(engine, keys);

  const rows = page.map((tweet, at) => ({
    id: text(tweet)[0]!.id,
    time: instantText(tweet.time_ms as number | null),
    author: author(tweet)[0]?.author ?? null,
    name: author(tweet)[0]?.name ?? null,
    verified: author(tweet)[0]?.verified ?? null,
    text: text(tweet)[0]!.text,
    type: TWEET_TYPES[tweet.type_key as number],
    toward: toward(tweet)[0]?.handle ?? null,
    category: category(tweet)[0]?.category ?? null,
    language: language(tweet)[0]?.language ?? null,
    country: country(tweet)[0]?.country ?? null,
    place: place(tweet)[0]?.place ?? null,
    source: source(tweet)[0]?.source ?? null,
    likes: tweet.likes,
    retweets: tweet.retweets,
    replies: tweet.replies,
    has_media: tweet.has_media,
    truncated: tweet.truncated,
    promoted: tweet.promoted,
    links:
      links(tweet)
        .map(({ url }) => url)
        .sort()
        .join(" ") || null,
    tweet_key: tweet.tweet_key,
    ...Object.fromEntries(labelled.map(([one, given]) => [labelColumn(one.task), labelsIn(one, given(tweet))])),
    ...extra[at],
  }));
  return rows as TweetRow[];
}
