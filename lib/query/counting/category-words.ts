// The words that lead in each category. It is a ranking within groups, which `aggregate` does not offer.
import { type Sql, joined, sql } from "../../dataset/sql";
import { compile } from "../filter/compile";
import { allOf, conditionsOf } from "../filter/tree";
import { isWholeDataset, selectTree } from "../select";
import type { Selection } from "../selection";
import { countInMemory } from "./in-memory";
import { conditionsOn } from "./in-sql";
import { type KeyColumns, planOf } from "./plan";
import { relationOf } from "./relation";
import { categoryWordTotals, testsOnlyCategory } from "./totals";
import { PRIOR, RAREST, candidates } from "./word-scores";

export { PRIOR, RAREST };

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
const MAX_TOP_IN_MEMORY = 100;

/** A row for each category `k` and word worth scoring: its `uses` there and `everywhere`, and all words' `size` and `total`. */
async function cellsOf(all: Selection, { rank, top, hide }: Wanted): Promise<Sql> {
  const { engine } = all;
  const plan = await planOf(all, {
    by: { category: "category", word: { field: "word", except: hide } },
    measures: { uses: { of: "uses", field: "word" } },
  });
  const kept = await categoryWordTotals(all);
  const counted = !kept && top <= MAX_TOP_IN_MEMORY && (await countInMemory(all, plan));
  if (counted) return relationOf(candidates(counted as KeyColumns, rank, top));
  const shown = (key: Sql): Sql => joined([sql`TRUE`, ...conditionsOn(plan.groupings[1]!, key)], " AND ");
  const counts =
    kept ??
    (await engine.materialize(sql`
      SELECT t.category_key, x.word_key, CAST(sum(x.uses) AS INTEGER) AS uses
      FROM tweet_words x JOIN ${all.tweets} t ON t.tweet_key = x.tweet_key
      GROUP BY t.category_key, x.word_key`));
  const everywhere = isWholeDataset(all)
    ? sql`SELECT word_key, uses FROM words`
    : sql`SELECT word_key, sum(uses) AS uses FROM ${counts} x GROUP BY word_key`;
  return sql`(
    WITH by_category AS (
      SELECT coalesce(category_key, -1) AS k, CAST(sum(uses) AS DOUBLE) AS size, CAST(sum(sum(uses)) OVER () AS DOUBLE) AS total
      FROM ${counts} x
      WHERE ${shown(sql`word_key`)}
      GROUP BY 1
    ),
    common AS (
      SELECT c.k, c.size, c.total, t.word_key, CAST(t.uses AS DOUBLE) AS uses
      FROM ${counts} t JOIN by_category c ON c.k = coalesce(t.category_key, -1)
      WHERE t.uses >= c.size / ${RAREST * top} AND ${shown(sql`t.word_key`)}
    )
    SELECT c.*, w.uses AS everywhere FROM (${everywhere}) w JOIN common c ON c.word_key = w.word_key
  )`;
}

/** Conditions on the category choose which categories are listed. Each is still compared with all the others. */
export async function topWordsByCategory(
  selection: Selection,
  { rank, top, hide }: Wanted,
): Promise<CategoryWordRow[]> {
  const { engine, filter, tree } = selection;
  const conditions = tree ? conditionsOf(tree) : [];
  const choosing = conditions.filter((one) => testsOnlyCategory(one, engine.facts));
  const others = conditions.filter((one) => !choosing.includes(one));
  const all = choosing.length > 0 ? await selectTree(engine, filter, allOf(...others)) : selection;
  const listed = await (await compile(engine, allOf(...choosing), filter.tz))();
  const cells = await cellsOf(all, { rank, top, hide });
  return engine.query<CategoryWordRow>(sql`
      WITH odds AS (
        SELECT
          c.k, c.word_key, c.uses, c.size,
          c.uses + ${PRIOR} * (c.everywhere / c.total) AS here,
          c.everywhere - c.uses + ${PRIOR} * (c.everywhere / c.total) AS elsewhere,
          c.size + ${PRIOR} AS all_here,
          c.total - c.size + ${PRIOR} AS all_elsewhere
        FROM (SELECT * FROM (SELECT *, nullif(k, -1) AS category_key FROM ${cells} q) t WHERE ${listed}) c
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
}
