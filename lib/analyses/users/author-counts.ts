import { type Sql, sql } from "../../dataset/sql";
import type { Selection } from "../selection";

/** Each author's key as `k`, and their selected tweets as `n`. */
export function authorCounts({ whole, tweets }: Selection): Sql {
  if (whole) return sql`SELECT author_key AS k, tweets AS n FROM authors`;
  return sql`SELECT t.author_key AS k, count(*) AS n FROM ${tweets} t WHERE t.author_key IS NOT NULL GROUP BY t.author_key`;
}
