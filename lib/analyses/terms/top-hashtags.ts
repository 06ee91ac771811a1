import { z } from "zod";
import { type Sql, sql } from "../../dataset/sql";
import { defineAnalysis, flagParam, listParam, topParam } from "../analysis";
import { type Keyed, brokenDown, topKeys } from "../ranking";
import type { Selection } from "../selection";

async function bySpelling({ rowsOf }: Selection, top: number): Promise<Sql> {
  return topKeys({
    counts: sql`
      SELECT x.spelling_key AS k, count(*) AS n, count(DISTINCT x.tweet_key) AS tweets
      FROM ${await rowsOf("tweet_hashtags")} x
      GROUP BY x.spelling_key`,
    table: "spellings",
    key: "spelling_key",
    columns: sql`d.spelling AS hashtag, c.n AS uses, c.tweets`,
    tieBreak: sql`lower(d.spelling), d.spelling`,
    top,
  });
}

async function inAnyCase({ whole, rowsOf }: Selection, top: number): Promise<Sql> {
  return topKeys({
    counts: whole
      ? sql`SELECT hashtag_key AS k, uses AS n, tweets FROM hashtags`
      : sql`
        SELECT x.hashtag_key AS k, count(*) AS n, count(CASE WHEN NOT x.repeated THEN 1 END) AS tweets
        FROM ${await rowsOf("tweet_hashtags")} x
        GROUP BY x.hashtag_key`,
    table: "hashtags",
    key: "hashtag_key",
    columns: sql`d.hashtag, c.n AS uses, c.tweets`,
    tieBreak: sql`d.folded`,
    top,
  });
}

export const topHashtags = defineAnalysis({
  name: "top-hashtags",
  title: "Top hashtags",
  method:
    "Hashtags come from the file's own lists, else from the text by Twitter's rules. A retweet has its original's. " +
    "They match in any case and are shown in their commonest spelling. Uses counts occurrences, and tweets counts tweets.",
  params: z.object({
    top: topParam(),
    breakdown: listParam("Categories to count uses in"),
    matchCase: flagParam("Count each spelling on its own"),
  }),
  needs: [],
  columns: { hashtag: "hashtag", uses: "count", tweets: "count" },

  async run(selection, { top, breakdown, matchCase }) {
    const query = await (matchCase ? bySpelling : inAnyCase)(selection, top);
    return brokenDown(selection, {
      rows: await selection.engine.query<Keyed<{ hashtag: string; uses: number; tweets: number }>>(query),
      categories: breakdown,
      prefix: "uses",
      from: sql`tweet_hashtags x JOIN ${selection.tweets} t ON t.tweet_key = x.tweet_key`,
      key: matchCase ? "x.spelling_key" : "x.hashtag_key",
      measure: sql`count(*)`,
    });
  },
});
