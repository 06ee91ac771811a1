import { z } from "zod";
import { type Sql, joined, sql } from "../../dataset/sql";
import { defineAnalysis, topParam } from "../analysis";
import type { Selection } from "../../query/selection";
import { select } from "../../query/select";
import { dimensionKeys } from "../../query/filter/compile";
import { relationOf } from "../../query/counting/relation";
import { tallyColumns } from "../../query/counting/tally";
import { hiddenKeys, hideParam, notHidden } from "../terms/hidden-words";
import { keptWordCounts } from "../terms/word-counts";
import { PRIOR, RAREST, contenders } from "./word-scores";

export interface CategoryWordRow {
  category: string | null;
  word: string;
  uses: number;
  score: number;
}

interface Wanted {
  rank: "frequent" | "distinctive";
  top: number;
  hide: string[];
}

/** With more rows to list than this for each category, picking them out in memory gains nothing. */
const MAX_CONTENDERS = 100;

/** A row for each category `k` and word worth scoring: its `uses` there and `everywhere`, and all words' `size` and `total`. */
async function cellsOf(all: Selection, { rank, top, hide }: Wanted): Promise<Sql> {
  const { engine } = all;
  const kept = await keptWordCounts(all);
  if (!kept && all.keys && top <= MAX_CONTENDERS) {
    const without = await hiddenKeys(engine, hide);
    const counted = await tallyColumns(all, { by: ["category_key"], term: "word_key", without });
    return relationOf(contenders(counted, rank, top));
  }
  const counts =
    kept ??
    (await engine.materialize(sql`
      SELECT t.category_key, x.word_key, CAST(sum(x.uses) AS INTEGER) AS uses
      FROM tweet_words x JOIN ${all.tweets} t ON t.tweet_key = x.tweet_key
      GROUP BY t.category_key, x.word_key`));
  const everywhere = all.whole
    ? sql`SELECT word_key, uses FROM words`
    : sql`SELECT word_key, sum(uses) AS uses FROM ${counts} x GROUP BY word_key`;
  return sql`(
    WITH by_category AS (
      SELECT coalesce(category_key, -1) AS k, CAST(sum(uses) AS DOUBLE) AS size, CAST(sum(sum(uses)) OVER () AS DOUBLE) AS total
      FROM ${counts} x
      WHERE ${notHidden("word_key", hide)}
      GROUP BY 1
    ),
    common AS (
      SELECT c.k, c.size, c.total, t.word_key, CAST(t.uses AS DOUBLE) AS uses
      FROM ${counts} t JOIN by_category c ON c.k = coalesce(t.category_key, -1)
      WHERE t.uses >= c.size / ${RAREST * top} AND ${notHidden("t.word_key", hide)}
    )
    SELECT c.*, w.uses AS everywhere FROM (${everywhere}) w JOIN common c ON c.word_key = w.word_key
  )`;
}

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
    const chosen = filter.category.length > 0 ? await dimensionKeys(engine, "category", filter.category) : null;
    const rows = await engine.query<CategoryWordRow>(sql`
      WITH odds AS (
        SELECT
          c.k, c.word_key, c.uses, c.size,
          c.uses + ${PRIOR} * (c.everywhere / c.total) AS here,
          c.everywhere - c.uses + ${PRIOR} * (c.everywhere / c.total) AS elsewhere,
          c.size + ${PRIOR} AS all_here,
          c.total - c.size + ${PRIOR} AS all_elsewhere
        FROM ${await cellsOf(all, { rank, top, hide })} c
        WHERE ${chosen ? sql`c.k IN (${joined([-2, ...chosen.map((key) => key ?? -1)])})` : sql`TRUE`}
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
