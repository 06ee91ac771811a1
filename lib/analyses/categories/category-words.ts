import { z } from "zod";
import { sql } from "../../dataset/sql";
import { defineAnalysis, topParam } from "../analysis";
import { dimensionIs, select } from "../selection";
import { hideParam, notHidden } from "../terms/hidden-words";
import { keptWordCounts } from "../terms/word-counts";

export interface CategoryWordRow {
  category: string | null;
  word: string;
  uses: number;
  score: number;
}

/** The prior counts as this many words, spread as in all categories together. */
const PRIOR = 500;
/** Scoring the long tail of rare words would take most of the time, and none of them comes near the top. */
const RAREST = 10_000;

export const categoryWords = defineAnalysis({
  name: "category-words",
  title: "Words of each category",
  method:
    "The score is the z-score of a word's log-odds in one category against all the others, with a Dirichlet prior of " +
    `${PRIOR} words drawn from all of them. The most frequent word is nearly always the subject of the whole ` +
    "collection; the most distinctive says what sets a category apart. A category filter chooses what is listed, " +
    "not what it is compared with. A list of N words passes over those that make up less than one in " +
    `${RAREST.toLocaleString("en")} × N of the category's words.`,
  params: z.object({
    rank: z.enum(["frequent", "distinctive"]).default("frequent").describe("Order by uses, or by score"),
    top: topParam().describe("How many words to list for each category"),
    hide: hideParam,
  }),
  needs: ["category"],
  columns: { category: "category", word: "word", uses: "count", score: "decimal" },

  async run({ engine, filter }, { rank, top, hide }) {
    const all = await select(engine, { ...filter, category: [] });
    const listed = filter.category.length > 0 ? await dimensionIs(engine, "category", filter.category) : sql`TRUE`;
    const counts =
      (await keptWordCounts(all)) ??
      (await engine.remember(sql`
        SELECT t.category_key, x.word_key, CAST(sum(x.uses) AS INTEGER) AS uses
        FROM tweet_words x JOIN ${all.tweets} t ON t.tweet_key = x.tweet_key
        GROUP BY t.category_key, x.word_key`));
    const everywhere = all.whole
      ? sql`SELECT word_key, uses FROM words`
      : sql`SELECT word_key, sum(uses) AS uses FROM ${counts} x GROUP BY word_key`;
    const rows = await engine.query<CategoryWordRow>(sql`
      WITH by_category AS (
        SELECT coalesce(category_key, -1) AS k, CAST(sum(uses) AS DOUBLE) AS size, CAST(sum(sum(uses)) OVER () AS DOUBLE) AS total
        FROM ${counts} x
        WHERE ${notHidden("word_key", hide)}
        GROUP BY 1
      ),
      cells AS (
        SELECT c.k, c.size, c.total, t.word_key, CAST(t.uses AS DOUBLE) AS uses
        FROM ${counts} t JOIN by_category c ON c.k = coalesce(t.category_key, -1)
        WHERE t.uses >= c.size / ${RAREST * top} AND ${listed} AND ${notHidden("t.word_key", hide)}
      ),
      odds AS (
        SELECT
          c.k, c.word_key, c.uses, c.size,
          c.uses + ${PRIOR} * (w.uses / c.total) AS here,
          w.uses - c.uses + ${PRIOR} * (w.uses / c.total) AS elsewhere,
          c.size + ${PRIOR} AS all_here,
          c.total - c.size + ${PRIOR} AS all_elsewhere
        FROM (${everywhere}) w JOIN cells c ON c.word_key = w.word_key
      ),
      scored AS (
        SELECT k, word_key, uses, size,
          CASE WHEN all_here > here AND all_elsewhere > elsewhere
            THEN round(ln(here / (all_here - here) / (elsewhere / (all_elsewhere - elsewhere))) / sqrt(1 / here + 1 / elsewhere), 6) + 0
            ELSE 0 END AS score
        FROM odds
      ),
      measured AS (SELECT *, ${rank === "frequent" ? sql`uses` : sql`score`} AS n FROM scored),
      cutoffs AS (
        SELECT k, min(n) AS n
        FROM (SELECT k, n, row_number() OVER (PARTITION BY k ORDER BY n DESC) AS place FROM measured) q
        WHERE place <= ${top}
        GROUP BY k
      ),
      ranked AS (
        SELECT m.k, m.size, d.word, m.uses, m.score, row_number() OVER (PARTITION BY m.k ORDER BY m.n DESC, d.word) AS place
        FROM measured m
        JOIN cutoffs c ON c.k = m.k AND m.n >= c.n
        JOIN words d ON d.word_key = m.word_key
      )
      SELECT d.category, r.word, r.uses, r.score
      FROM ranked r LEFT JOIN categories d ON d.category_key = r.k
      WHERE r.place <= ${top}
      ORDER BY r.size DESC, d.category NULLS LAST, r.place`);
    return { rows };
  },
});
