// What a ranking shows of a tweet.
import { joined, sql } from "../../dataset/sql";
import type { Engine } from "../../engine/engine";

export interface Post {
  tweet_key: number;
  id: string | null;
  time: number | null;
  author: string | null;
  /** The account that it retweets, quotes or answers. */
  toward: string | null;
  text: string;
  truncated: boolean;
  url: string | null;
  likes: number | null;
  retweets: number | null;
  replies: number | null;
  views: number | null;
}

/** Any tweets of the dataset, selected or not, by key. */
export async function postsAt(engine: Engine, keys: readonly number[]): Promise<Map<number, Post>> {
  const wanted = sql`tweet_key IN (${joined([...new Set(keys)])})`;
  const all = sql`
    SELECT t.tweet_key, x.id, t.time_ms AS time, a.author, h.handle AS toward, x.text, t.truncated, d.url,
      t.likes, t.retweets, t.replies, d.views
    FROM tweets t
    JOIN (SELECT * FROM texts WHERE ${wanted}) x ON x.tweet_key = t.tweet_key
    LEFT JOIN (SELECT * FROM tweet_details WHERE ${wanted}) d ON d.tweet_key = t.tweet_key
    LEFT JOIN authors a ON a.author_key = t.author_key
    LEFT JOIN handles h ON h.handle_key = t.target_handle_key`;
  // `ownQuery` knows a lookup by this form.
  const posts = await engine.query<Post & { k: number }>(
    sql`SELECT tweet_key AS k, q.* FROM (${all}) q WHERE ${wanted}`,
  );
  return new Map(posts.map(({ k, ...post }) => [k, post]));
}
