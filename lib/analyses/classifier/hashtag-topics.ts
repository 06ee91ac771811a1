import { z } from "zod";
import { type Sql, joined, sql } from "../../dataset/sql";
import { TWEET_TYPES } from "../../tweet/tweet";
import { defineAnalysis, leftOut, topParam } from "../analysis";
import { aggregate } from "../../query/counting/aggregate";
import type { Selection } from "../../query/selection";

export interface TopTag {
  k: number;
  hashtag: string;
  folded: string;
}

export async function topTags(selection: Selection, top: number): Promise<TopTag[]> {
  const rows = await aggregate<Omit<TopTag, "k"> & { hashtag_key: number }>(selection, {
    by: { hashtag: "hashtag" },
    attributes: ["folded"],
    measures: { uses: { of: "uses", field: "hashtag" } },
    top,
    withKeys: true,
  });
  return rows.map(({ hashtag_key, hashtag, folded }) => ({ k: hashtag_key, hashtag, folded }));
}

/** The selected tweets that have one of these hashtags, with the key of the first of them in the tweet as `k`. */
export async function firstTags({ rowsOf }: Selection, tags: readonly TopTag[]): Promise<Sql> {
  return sql`
    SELECT x.tweet_key, min_by(x.hashtag_key, x.ordinal) AS k
    FROM ${await rowsOf(sql`tweet_hashtags`)} x
    WHERE x.hashtag_key IN (${joined([-1, ...tags.map(({ k }) => k)])})
    GROUP BY x.tweet_key`;
}

export interface TopicRow {
  id: string | null;
  text: string;
  topic: string;
  user_description: string | null;
  retweet_count: number | null;
  reply_count: number | null;
  quoted_status_id: string | null;
}

export const hashtagTopics = defineAnalysis({
  name: "hashtag-topics",
  title: "Topics from hashtags",
  method:
    "Each selected tweet that has one of the most used hashtags, in the order of the files. Its topic is the first " +
    "of those that it has. The description is its author's latest. This is what classify learns from with the target " +
    "hashtag.",
  params: z.object({
    top: topParam(20).describe("How many hashtags to take as topics"),
    limit: z.number().int().min(1).optional().describe("How many tweets to list; by default all"),
  }),
  needs: [],
  columns: {
    id: "text",
    text: "text",
    topic: "hashtag",
    user_description: "text",
    retweet_count: "count",
    reply_count: "count",
    quoted_status_id: "text",
  },

  async run(selection, { top, limit = selection.count }) {
    const { engine, tweets, count } = selection;
    const topics = await engine.materialize(await firstTags(selection, await topTags(selection, top)));
    const [found] = await engine.query<{ tweets: number }>(sql`SELECT count(*) AS tweets FROM ${topics}`);
    const rows = await engine.query<TopicRow>(sql`
      SELECT
        s.id, s.text, h.hashtag AS topic, b.description AS user_description,
        t.retweets AS retweet_count, t.replies AS reply_count,
        CASE WHEN t.type_key = ${TWEET_TYPES.indexOf("quote")} THEN s.target_id END AS quoted_status_id
      FROM (SELECT * FROM ${topics} ORDER BY tweet_key LIMIT ${limit}) x
      JOIN ${tweets} t ON t.tweet_key = x.tweet_key
      JOIN texts s ON s.tweet_key = x.tweet_key
      JOIN hashtags h ON h.hashtag_key = x.k
      LEFT JOIN authors a ON a.author_key = t.author_key
      LEFT JOIN bios b ON b.bio_key = a.bio_key
      ORDER BY x.tweet_key`);
    const cut =
      rows.length < found!.tweets
        ? [`The first ${limit.toLocaleString("en")} of ${found!.tweets.toLocaleString("en")} tweets.`]
        : [];
    return { rows, notes: [...cut, ...leftOut(count - found!.tweets, "with none of these hashtags")] };
  },
});
