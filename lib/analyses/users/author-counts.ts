import { type Sql, sql } from "../../dataset/sql";
import type { Selection } from "../../query/selection";
import { tally } from "../../query/counting/tally";

/** Each author's key as `k`, and their selected tweets as `n`: at least for those who may be among the `top`. */
export async function authorCounts(selection: Selection, top: number): Promise<Sql> {
  if (selection.whole) return sql`SELECT author_key AS k, tweets AS n FROM authors`;
  return sql`SELECT author_key AS k, n FROM ${await tally(selection, { by: ["author_key"], top })} q`;
}
