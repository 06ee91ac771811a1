// What the rules of this folder share. Each weighs a column for a field, by its values and by its relations to the
// columns that are already chosen.
import { isUnknown } from "../column-name";
import type { TableField } from "../fields";
import type { SampledColumn } from "../sampled-column";

export interface Context {
  columns: readonly SampledColumn[];
  chosen: Partial<Record<TableField, SampledColumn>>;
}

/** Gives a column's final score from `named`, the score of its name. */
export type Weigh = (column: SampledColumn, named: number, context: Context) => number;

/** A column that scores less is not used. */
export const MIN_SCORE = 0.5;
/** What a relation adds that could hardly hold by chance. It is enough for a column whose name says nothing. */
export const CONFIRMED = 0.6;
export const NEARLY_ALL = 0.9;
/** Fewer values than this do not show what a column never holds. */
export const MIN_VALUES = 20;

export const holds = (share: number | null): boolean => share !== null && share >= 0.7;
export const fails = (share: number | null): boolean => share !== null && share < 0.2;

/** Whether a name says nothing against a field: it has only unknown and neutral words, or the given ones. */
export function isOpen({ concepts }: SampledColumn, ...allowed: string[]): boolean {
  return concepts.every((one) => isUnknown(one) || ["filler", "tweet", "message", "past", ...allowed].includes(one));
}

/** Words of many lengths, as people choose them. Codes are all about as long as each other, or have a running number. */
export function looksLikeHandles(column: SampledColumn): boolean {
  const isWordy = (cell: string): boolean => /^@?\w{1,20}$/.test(cell) && /[a-z]{4}/i.test(cell);
  if (!column.mostly(isWordy, 0.7)) return false;
  const stems = new Set(column.values.map((cell) => cell.replace(/\d/g, "")));
  return new Set(column.values.map((cell) => cell.length)).size >= 5 && stems.size > column.distinct / 2;
}
