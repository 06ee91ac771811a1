import { z } from "zod";
import { type Row, type Sql, joined, named, sql } from "../../dataset/sql";
import type { Engine } from "../../engine/engine";
import { TWEET_TYPES } from "../../tweet/tweet";
import { defineAnalysis, instantText, topParam } from "../analysis";

type Stated<T> = { [K in keyof T]: T[K] | null };

export type TweetRow = { text: string; type: string; truncated: boolean } & Stated<{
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
  /** Set apart by spaces. */
  links: string;
}>;

/** A retweet carries its original's counts, and one viral tweet would fill the list with its copies. */
const own = (count: string): Sql =>
  sql`CASE WHEN t.type_key <> ${TWEET_TYPES.indexOf("retweet")} THEN ${named(count)} END DESC NULLS LAST`;

const ORDERS = {
  time: sql`t.time_ms DESC NULLS LAST`,
  oldest: sql`t.time_ms NULLS LAST`,
  likes: own("t.likes"),
  retweets: own("t.retweets"),
};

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

export const tweets = defineAnalysis({
  name: "tweets",
  title: "Tweets",
  method:
    "The selected tweets, with the fullest text that the files hold; a retweet has its original's. By likes or " +
    "retweets, retweets come last, because the counts that they carry are their original's.",
  params: z.object({
    sort: z
      .enum(["time", "oldest", "likes", "retweets"])
      .default("time")
      .describe("Newest first, oldest first, or by a count"),
    top: topParam(),
    offset: z.number().int().min(0).default(0).describe("How many to pass over first"),
  }),
  needs: ({ sort }) => (sort === "likes" || sort === "retweets" ? [sort] : []),
  columns: {
    id: "text",
    time: "instant",
    author: "author",
    name: "text",
    verified: "flag",
    text: "text",
    type: "type",
    toward: "account",
    category: "category",
    language: "language",
    country: "country",
    place: "text",
    source: "source",
    likes: "count",
    retweets: "count",
    replies: "count",
    has_media: "flag",
    truncated: "flag",
    promoted: "flag",
    links: "text",
  },

  // Only keys are sorted. The rest is fetched afterwards, for the one page.
  async run({ engine, tweets: selected }, { sort, top, offset }) {
    const keys = await engine.query<{ tweet_key: number }>(sql`
      SELECT t.tweet_key FROM ${selected} t
      ORDER BY ${ORDERS[sort]}, t.tweet_key
      LIMIT ${top} OFFSET ${offset}`);
    const numbers = await lookUp(
      engine,
      selected,
      "tweet_key",
      NUMBERS,
      keys.map((row) => row.tweet_key),
    );
    const page = keys.map((row) => numbers.get(row.tweet_key)![0]!);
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

    const rows = page.map((tweet) => ({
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
    }));
    return { rows: rows as TweetRow[] };
  },
});
