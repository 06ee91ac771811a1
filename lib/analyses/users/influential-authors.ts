import { z } from "zod";
import { sql } from "../../dataset/sql";
import { defineAnalysis, flagParam, topParam } from "../analysis";
import { type Keyed, topKeys, withoutKeys } from "../ranking";
import { authorCounts } from "./author-counts";
import { mostFollowed } from "./contenders";

interface InfluentialRow {
  author: string;
  name: string | null;
  followers: number;
  lifetime_tweets: number | null;
  tweets: number;
  verified: boolean | null;
}

export const influentialAuthors = defineAnalysis({
  name: "influential-authors",
  title: "Influential authors",
  method:
    "Verified authors of the selected tweets, by followers. Followers and lifetime tweets are the latest seen in the " +
    "whole dataset.",
  params: z.object({ top: topParam(), includeUnverified: flagParam("List unverified accounts too") }),
  needs: ({ includeUnverified }) => (includeUnverified ? ["followers"] : ["followers", "verified"]),
  columns: {
    author: "author",
    name: "text",
    followers: "count",
    lifetime_tweets: "count",
    tweets: "count",
    verified: "flag",
  },

  async run(selection, { top, includeUnverified }) {
    const eligible = sql`a.followers IS NOT NULL AND ${includeUnverified ? sql`TRUE` : sql`a.verified`}`;
    const counts = selection.whole
      ? sql`SELECT a.author_key AS k, a.followers AS n, a.tweets FROM authors a WHERE ${eligible}`
      : selection.keys
        ? await mostFollowed(selection, eligible, top)
        : sql`
          SELECT c.k, a.followers AS n, c.n AS tweets
          FROM (${await authorCounts(selection, Infinity)}) c JOIN authors a ON a.author_key = c.k
          WHERE ${eligible}`;
    const rows = await selection.engine.query<Keyed<InfluentialRow>>(
      topKeys({
        counts,
        table: "authors",
        key: "author_key",
        columns: sql`d.author, d.name, d.followers, d.lifetime_tweets, c.tweets, d.verified`,
        tieBreak: sql`d.folded`,
        top,
      }),
    );
    return { rows: withoutKeys<InfluentialRow>(rows) };
  },
});
