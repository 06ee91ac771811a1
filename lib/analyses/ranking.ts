import { type Row, type Sql, joined, named, sql } from "../dataset/sql";
import type { Column } from "./analysis";
import type { Selection } from "../query/selection";
import { tally } from "../query/counting/tally";
import type { Tally, Term } from "../query/counting/tally-spec";

interface Ranking {
  /** A row for each key, with the key as `k` and what it is ranked by as `n`. */
  counts: Sql;
  /** The table that names the keys, and its key column. */
  table: string;
  key: string;
  /** The columns to give, from the counts `c` and the names `d`. */
  columns: Sql;
  tieBreak: Sql;
  top: number;
}

/** The top rows, ties going by name. Names are looked up only for keys that reach the last count to make the list. */
export function topKeys({ counts, table, key, columns, tieBreak, top }: Ranking): Sql {
  return sql`
    WITH counts AS (${counts}),
    leaders AS (SELECT * FROM counts WHERE n >= (SELECT min(n) FROM (SELECT n FROM counts ORDER BY n DESC LIMIT ${top}) q))
    SELECT c.k, ${columns}
    FROM ${named(table)} d JOIN leaders c ON c.k = d.${named(key)}
    ORDER BY c.n DESC, ${tieBreak}
    LIMIT ${top}`;
}

export type Keyed<R> = R & { k: number };

export function withoutKeys<R>(rows: readonly Keyed<R>[]): R[] {
  return rows.map((row) => Object.fromEntries(Object.entries(row).filter(([name]) => name !== "k")) as R);
}

/** The categories that an analysis splits by when none is chosen: the filter's, else all if they are few enough. */
export function usualCategories({ engine, filter }: Selection, chosen: readonly string[]): readonly string[] {
  if (chosen.length > 0 || filter.category.length > 0) return chosen.length > 0 ? chosen : filter.category;
  return engine.facts.categories.length <= 30 ? engine.facts.categories : [];
}

interface Breakdown<R> {
  rows: Keyed<R>[];
  categories: readonly string[];
  /** Each column is called this, then `_in_`, then its category. */
  prefix: string;
  /** What the rows are of. */
  key: Term | "author_key";
  /** Totals by category and that key, with the count as `n`, to use instead of a tally. */
  kept?: Sql;
  /** Gives shares of this column of each row, rather than counts. */
  shareOf?: keyof R;
}

/** Adds a column for each category to the rows of a ranking. */
export async function brokenDown<R>(
  selection: Selection,
  breakdown: Breakdown<R>,
): Promise<{ rows: (R & Row)[]; columns: Column[]; notes: string[] }> {
  const { engine } = selection;
  const { rows, prefix, key, kept, shareOf } = breakdown;
  const categories = [...new Set(breakdown.categories)];
  const keys = rows.map(({ k }) => k);
  const split: Tally = key === "author_key" ? { by: [key, "category_key"] } : { by: ["category_key"], term: key };
  const cells =
    rows.length === 0 || categories.length === 0
      ? []
      : await engine.query<{ k: number; category: string | null; n: number }>(sql`
          SELECT q.${named(key)} AS k, c.category, q.n
          FROM ${kept ?? (await tally(selection, { ...split, only: { [key]: keys } }))} q
          LEFT JOIN categories c ON c.category_key = q.category_key
          ${kept ? sql`WHERE q.${named(key)} IN (${joined(keys)})` : sql``}`);

  const counts = new Map(cells.map(({ k, category, n }) => [`${k} ${category ?? ""}`, n]));
  const nameOf = (category: string): string =>
    category === "" ? `${prefix}_without_category` : `${prefix}_in_${category}`;
  const filled = rows.map((row) => {
    const whole = shareOf ? (row[shareOf] as number) : 1;
    return {
      ...row,
      ...Object.fromEntries(categories.map((one) => [nameOf(one), (counts.get(`${row.k} ${one}`) ?? 0) / whole])),
    };
  });
  const strangers = categories.filter((one) => one !== "" && !engine.facts.categories.includes(one));
  return {
    rows: withoutKeys<R>(filled) as (R & Row)[],
    columns: categories.map((one) => ({ name: nameOf(one), type: shareOf ? "share" : "count", category: one || null })),
    notes: strangers.map((one) => `No tweet has the category "${one}".`),
  };
}
