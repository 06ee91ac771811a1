import { z } from "zod";
import { sql } from "../../dataset/sql";
import { defineAnalysis, topParam } from "../analysis";

export interface CategoryRow {
  category: string | null;
  tweets: number;
  share: number;
  with_media: number | null;
  media_share: number | null;
}

export const categories = defineAnalysis({
  name: "categories",
  title: "Categories",
  method:
    "A category comes from a column of the file, or from a labels file joined on the tweet's id. Tweets with none " +
    "are Unknown. The media share is of the category's tweets whose file says whether they have a photo or video.",
  params: z.object({ top: topParam(1000) }),
  needs: ["category"],
  columns: { category: "category", tweets: "count", share: "share", with_media: "count", media_share: "share" },

  async run({ engine, tweets }, { top }) {
    const rows = await engine.query<CategoryRow>(sql`
      SELECT
        d.category,
        c.tweets,
        c.tweets / CAST(sum(c.tweets) OVER () AS DOUBLE) AS share,
        CASE WHEN c.stated > 0 THEN c.with_media END AS with_media,
        CASE WHEN c.stated > 0 THEN c.with_media / CAST(c.stated AS DOUBLE) END AS media_share
      FROM (
        SELECT t.category_key, count(*) AS tweets, count(t.has_media) AS stated, count(CASE WHEN t.has_media THEN 1 END) AS with_media
        FROM ${tweets} t
        GROUP BY t.category_key
      ) c
      LEFT JOIN categories d ON d.category_key = c.category_key
      ORDER BY c.tweets DESC, d.category NULLS LAST
      LIMIT ${top}`);
    return { rows };
  },
});
