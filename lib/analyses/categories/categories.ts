import { z } from "zod";
import { sql } from "../../dataset/sql";
import { defineAnalysis, topParam } from "../analysis";
import { tally } from "../../query/counting/tally";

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

  async run(selection, { top }) {
    const rows = await selection.engine.query<CategoryRow>(sql`
      SELECT
        d.category,
        c.tweets,
        c.tweets / CAST(sum(c.tweets) OVER () AS DOUBLE) AS share,
        CASE WHEN c.stated > 0 THEN c.with_media END AS with_media,
        CASE WHEN c.stated > 0 THEN c.with_media / CAST(c.stated AS DOUBLE) END AS media_share
      FROM (
        SELECT
          q.category_key,
          CAST(sum(q.n) AS BIGINT) AS tweets,
          sum(CASE WHEN q.has_media IS NOT NULL THEN q.n END) AS stated,
          CAST(sum(q.has_media * q.n) AS BIGINT) AS with_media
        FROM ${await tally(selection, { by: ["category_key", "has_media"] })} q
        GROUP BY q.category_key
      ) c
      LEFT JOIN categories d ON d.category_key = c.category_key
      ORDER BY c.tweets DESC, d.category NULLS LAST
      LIMIT ${top}`);
    return { rows };
  },
});
