import { z } from "zod";
import { sql } from "../../dataset/sql";
import { defineAnalysis, topParam } from "../analysis";
import { type Keyed, topKeys, withoutKeys } from "../ranking";
import { authorCounts } from "./author-counts";
import { fastestGrowing } from "./contenders";

export interface GrowthRow {
  author: string;
  first_followers: number;
  last_followers: number;
  growth: number;
  swing: number;
  tweets: number;
  among_most_active: boolean;
}

const MOST_ACTIVE = 100;

/** Orders `tweets t` by time, and those of one instant by their place in the files. */
export const TIME_ORDER = sql`t.time_ms * 1048576 + t.tweet_key % 1048576`;

export const followerGrowth = defineAnalysis({
  name: "follower-growth",
  title: "Follower growth",
  method:
    "Growth is an author's followers at their last selected tweet minus those at their first. Swing is the highest " +
    `count minus the lowest, whichever came first. The most active are the ${MOST_ACTIVE} authors with the most ` +
    "selected tweets. A file that was collected in one go states today's count on every tweet, and shows no growth.",
  params: z.object({ top: topParam() }),
  needs: ["followers", "time"],
  columns: {
    author: "author",
    first_followers: "count",
    last_followers: "count",
    growth: "count",
    swing: "count",
    tweets: "count",
    among_most_active: "flag",
  },

  async run(selection, { top }) {
    const { engine, tweets } = selection;
    const authors = { table: "authors", key: "author_key", tieBreak: sql`d.folded` };
    const spans = selection.whole
      ? sql`SELECT author_key AS k, first_followers, followers AS last_followers, follower_swing AS swing, tweets FROM authors`
      : (selection.keys && (await fastestGrowing(selection, top))) ||
        sql`
        SELECT
          t.author_key AS k,
          min_by(t.followers, CASE WHEN t.followers IS NOT NULL THEN ${TIME_ORDER} END) AS first_followers,
          max_by(t.followers, CASE WHEN t.followers IS NOT NULL THEN ${TIME_ORDER} END) AS last_followers,
          max(t.followers) - min(t.followers) AS swing,
          count(*) AS tweets
        FROM ${tweets} t
        WHERE t.author_key IS NOT NULL
        GROUP BY t.author_key`;
    const counts = sql`SELECT *, last_followers - first_followers AS n FROM (${spans}) q WHERE first_followers IS NOT NULL`;
    const columns = sql`d.author, c.first_followers, c.last_followers, c.n AS growth, c.swing, c.tweets`;
    const growers = await engine.query<Keyed<GrowthRow>>(topKeys({ ...authors, counts, columns, top }));
    const active = await engine.query<{ k: number }>(
      topKeys({ ...authors, counts: await authorCounts(selection, MOST_ACTIVE), columns: sql`c.n`, top: MOST_ACTIVE }),
    );
    const keys = new Set(active.map(({ k }) => k));
    return { rows: withoutKeys<GrowthRow>(growers.map((row) => ({ ...row, among_most_active: keys.has(row.k) }))) };
  },
});
