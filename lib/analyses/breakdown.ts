// A ranking with a further column for each category.
import type { Row } from "../dataset/sql";
import { type AggregateRequest, type GroupKey, type Grouping, aggregate } from "../query/counting/aggregate";
import type { Selection } from "../query/selection";
import type { Column } from "./analysis";

/** The categories that an analysis splits by when none is chosen: the filter's, else all if they are few enough. */
export function usualCategories({ engine, filter }: Selection, chosen: readonly string[]): readonly string[] {
  if (chosen.length > 0 || filter.category.length > 0) return chosen.length > 0 ? chosen : filter.category;
  return engine.facts.categories.length <= 30 ? engine.facts.categories : [];
}

interface Breakdown {
  categories: readonly string[];
  /** Each column is called this, then `_in_`, then its category. */
  prefix: string;
  /** Gives shares of each row's own count, rather than counts. */
  asShares?: boolean;
}

/** Runs a ranking by one grouping, and splits its first measure by category. */
export async function rankWithBreakdown<R>(
  selection: Selection,
  ranking: Omit<AggregateRequest, "by"> & { by: Record<string, Grouping>; top: number },
  { prefix, asShares, ...breakdown }: Breakdown,
): Promise<{ rows: (R & Row)[]; columns: Column[]; notes: string[] }> {
  const categories = [...new Set(breakdown.categories)];
  const [name, grouping] = Object.entries(ranking.by)[0]!;
  const [total, measure] = Object.entries(ranking.measures)[0]!;
  const key = `${name}_key`;
  const ranked = await aggregate(selection, { ...ranking, withKeys: true });
  const cells =
    ranked.length === 0 || categories.length === 0
      ? []
      : await aggregate<{ item_key: GroupKey; category: string | null; n: number }>(selection, {
          by: {
            item: { ...grouping, except: [], keys: ranked.map((row) => row[key] as GroupKey) },
            category: "category",
          },
          measures: { n: measure },
          withKeys: true,
        });

  const counts = new Map(cells.map(({ item_key, category, n }) => [`${item_key} ${category ?? ""}`, n]));
  const nameOf = (category: string): string =>
    category === "" ? `${prefix}_without_category` : `${prefix}_in_${category}`;
  const rows = ranked.map(({ [key]: item, ...row }) => {
    const divisor = asShares ? (row[total] as number) : 1;
    const parts = categories.map((one) => [nameOf(one), (counts.get(`${item} ${one}`) ?? 0) / divisor]);
    return { ...row, ...Object.fromEntries(parts) };
  });
  const unknown = categories.filter((one) => one !== "" && !selection.engine.facts.categories.includes(one));
  return {
    rows,
    columns: categories.map((one) => ({
      name: nameOf(one),
      type: asShares ? "share" : "count",
      category: one || null,
    })),
    notes: unknown.map((one) => `No tweet has the category "${one}".`),
  };
}
