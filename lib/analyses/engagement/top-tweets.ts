import { z } from "zod";
import { namedValues, sourceOf } from "../../dataset/field-source";
import { requireField } from "../../dataset/fields";
import { sql } from "../../dataset/sql";
import type { DatasetFacts } from "../../engine/engine";
import type { Selection } from "../../query/selection";
import { timeInId } from "../../tweet/ids";
import { originalUrl, postUrl } from "../../tweet/post-url";
import { type Found, defineAnalysis, instantText, topParam } from "../analysis";
import { COUNTS, type Count, measuredTweets, streamNotes } from "./counts";
import { type Original, type OriginalRank, topOriginals } from "./originals";
import { type Post, postsAt } from "./posts";

export interface TopTweetRow extends Pick<
  Post,
  "id" | "author" | "text" | "url" | "likes" | "retweets" | "replies" | "views"
> {
  value: number;
  time: string | null;
  /** Null for an original that is not a row of the dataset. */
  tweet_key: number | null;
  retweets_here?: number;
  retweeters?: number | null;
  retweet_key?: number;
}

const ORIGINAL_RANKS = {
  "retweets-here": "retweets_here",
  "original-likes": "likes",
  "original-retweets": "retweets",
} as const satisfies Record<string, OriginalRank>;
export type OriginalsBy = keyof typeof ORIGINAL_RANKS;

const isOfOriginals = (by: string): by is OriginalsBy => Object.hasOwn(ORIGINAL_RANKS, by);

function rowOf(post: Post, value: number, facts: DatasetFacts): TopTweetRow {
  const { id, author, text, likes, retweets, replies, views, tweet_key } = post;
  const url = postUrl(post, facts);
  return { id, author, text, value, url, time: instantText(post.time), likes, retweets, replies, views, tweet_key };
}

async function byCount(selection: Selection, count: Count, top: number): Promise<Found<TopTweetRow>> {
  const { engine, tweets } = await measuredTweets(selection, count);
  const values = namedValues(sourceOf(requireField(engine.facts, count), engine.explode), tweets);
  const leaders = await engine.query<{ tweet_key: number; value: number }>(
    sql`SELECT * FROM (${values}) q ORDER BY value DESC, tweet_key LIMIT ${top}`,
  );
  if (leaders.length === 0) return { rows: [] };
  const posts = await postsAt(
    engine,
    leaders.map((one) => one.tweet_key),
  );
  return {
    rows: leaders.map(({ tweet_key, value }) => rowOf(posts.get(tweet_key)!, value, engine.facts)),
    notes: await streamNotes(selection),
  };
}

/** An original that is not a row, as far as its retweet describes it. */
function describedBy(
  { id, retweet }: Original,
  facts: DatasetFacts,
): Pick<TopTweetRow, "id" | "author" | "text" | "url" | "time"> {
  const url = originalUrl(retweet, id, retweet.toward, facts);
  return { id, author: retweet.toward, text: retweet.text, url, time: instantText(url ? timeInId(id!) : null) };
}

async function byRetweets(selection: Selection, rank: OriginalRank, top: number): Promise<Found<TopTweetRow>> {
  const { facts } = selection.engine;
  const { originals, notes } = await topOriginals(selection, rank, top);
  const rows = originals.map((original): TopTweetRow => {
    const { row, retweets_here, retweeters, retweet_key } = original;
    const { id, author, text, url, time } = row ? rowOf(row, 0, facts) : describedBy(original, facts);
    const count = (name: "likes" | "retweets" | "replies" | "views"): number | null =>
      original[name] ?? row?.[name] ?? null;
    return {
      id,
      author: author ?? original.retweet.toward,
      text,
      value: original[rank]!,
      url,
      time,
      likes: count("likes"),
      retweets: count("retweets"),
      replies: count("replies"),
      views: count("views"),
      tweet_key: row?.tweet_key ?? null,
      retweets_here,
      retweeters: retweeters > 0 ? retweeters : null,
      retweet_key,
    };
  });
  const columns = ["retweets_here", "retweeters", "retweet_key"].map((name) => ({ name, type: "count" as const }));
  return { rows, columns, notes };
}

export const topTweets = defineAnalysis({
  name: "top-tweets",
  title: "Top tweets",
  method:
    "The selected tweets with the highest count, as it stood when they were collected. Retweets are left out, because " +
    "their counts belong to their originals. By retweets-here, original-likes or original-retweets, the rows are " +
    "instead the originals of the selected retweets, whether or not they are in the dataset. Retweets here counts " +
    "those retweets, and retweeters their authors; an original's other counts are the highest that its retweets " +
    "state. Retweets that do not give their original's id are matched by the retweeted account and the text. Ties " +
    "are in the order of the files.",
  params: z.object({
    by: z
      .enum([...COUNTS, "retweets-here", "original-likes", "original-retweets"])
      .default("likes")
      .describe("The count to rank by"),
    top: topParam(),
  }),
  needs: ({ by }) => (isOfOriginals(by) ? [] : [by]),
  columns: {
    id: "text",
    author: "author",
    text: "text",
    value: "count",
    url: "text",
    time: "instant",
    likes: "count",
    retweets: "count",
    replies: "count",
    views: "count",
    tweet_key: "count",
  },

  run: (selection, { by, top }) =>
    isOfOriginals(by) ? byRetweets(selection, ORIGINAL_RANKS[by], top) : byCount(selection, by, top),
});
