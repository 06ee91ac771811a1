import type { FieldKind } from "../../tweet/fields";
import { CellType } from "./cell-values";

/** A column with more distinct values than this is text. Counting may stop at one more. */
export const MAX_CATEGORIES = 10_000;
/** Up to this many distinct labels are categories even if none repeats, as in a small file. */
const FEW_CATEGORIES = 30;
const FLAG_NAME = /^(?:[iI]s|[hH]as)(?:[_ .-]|[A-Z])/;

/** Totals over a whole column. The local importer counts them batch by batch, and Spark in one query. */
export interface ColumnStatistics {
  /** The number of cells of each `CellType`. */
  counts: number[];
  distinct: number;
  /** The first cell that is not a number, a time or a placeholder. */
  firstOther: string | null;
}

export const CELL_TYPES = Object.values(CellType);

/** Whether a cell of this type can be a column's `firstOther`. */
export function isOther(type: number): boolean {
  return (
    type !== CellType.number && type !== CellType.binary && type !== CellType.time && type !== CellType.placeholder
  );
}

/** Placeholders such as "None" are values only in a column of words. */
export function keepsPlaceholders(kind: FieldKind): boolean {
  return kind === "category" || kind === "text";
}

function countOf({ counts }: ColumnStatistics, ...types: CellType[]): number {
  return types.reduce<number>((sum, type) => sum + counts[type]!, 0);
}

export function countValues(statistics: ColumnStatistics): number {
  return countOf(statistics, ...CELL_TYPES) - countOf(statistics, CellType.placeholder);
}

/** Many tweets have a single code, so a list shows in only some cells. Free text has semicolons too, but is longer. */
export function isDelimitedList(statistics: ColumnStatistics): boolean {
  const values = countValues(statistics);
  const delimited = countOf(statistics, CellType.delimited);
  const isJson = countOf(statistics, CellType.list) * 2 >= values;
  return !isJson && delimited >= Math.max(values / 10, 2) && countOf(statistics, CellType.prose) * 20 <= values;
}

/**
 * A column's kind, or null if it has no values. It is a number, time or flag only if every value is one, so no value
 * is ever dropped to make a kind fit. A `declared` kind is used if the values allow it.
 */
export function inferKind(name: string, statistics: ColumnStatistics, declared?: FieldKind): FieldKind | null {
  const values = countValues(statistics);
  const count = (...types: CellType[]): number => countOf(statistics, ...types);
  if (values === 0) return null;
  if (declared && keepsPlaceholders(declared)) return declared;
  if (count(CellType.binary) === values && (declared ? declared === "flag" : FLAG_NAME.test(name))) return "flag";
  if (count(CellType.number, CellType.binary) === values) return "number";
  if (count(CellType.flag, CellType.binary) === values) return "flag";
  if (count(CellType.time) === values) return "time";
  if (count(CellType.list) * 2 >= values) return "list";
  if (!declared && isDelimitedList(statistics)) return "list";

  const { distinct } = statistics;
  const repeats = distinct * 2 <= values;
  const labels = count(CellType.prose, CellType.identifier) * 2 < values;
  if (distinct <= FEW_CATEGORIES) return labels || repeats ? "category" : "text";
  return labels && repeats && distinct <= MAX_CATEGORIES ? "category" : "text";
}

/** For a column that is mostly numbers or mostly times, names a cell that kept it from being that kind. */
export function explainKind(kind: FieldKind, statistics: ColumnStatistics): string | undefined {
  const { firstOther } = statistics;
  if (!keepsPlaceholders(kind) || firstOther === null) return undefined;
  const most = countValues(statistics) * 0.7;
  const example = `"${[...firstOther.slice(0, 80)].slice(0, 30).join("")}"`;
  if (countOf(statistics, CellType.number, CellType.binary) >= most)
    return `${example} ${/^\d+$/.test(firstOther) ? "looks like an id or a code" : "is not a number"}`;
  return countOf(statistics, CellType.time) >= most ? `${example} is not a clear date` : undefined;
}
