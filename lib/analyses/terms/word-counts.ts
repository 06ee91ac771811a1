import { type Sql, sql } from "../../dataset/sql";
import { LIST_FIELDS } from "../../query/filter/filter";
import type { Selection } from "../../query/selection";
import { dimensionIs } from "../../query/filter/compile";

/** The selected tweets' `uses` and `tweets` by `category_key` and `word_key`, if they were added up at import. */
export async function keptWordCounts({ engine, filter }: Selection): Promise<Sql | null> {
  const narrowed =
    filter.from ||
    filter.to ||
    filter.search ||
    LIST_FIELDS.some((field) => field !== "category" && filter[field].length > 0);
  if (narrowed || !engine.facts.hasCategoryWords) return null;
  if (filter.category.length === 0) return sql`category_words`;
  return sql`(SELECT * FROM category_words t WHERE ${await dimensionIs(engine, "category", filter.category)})`;
}
