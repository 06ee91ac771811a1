// Checks a record's cells against the columns of its table, and aligns them.
import { LIMITS } from "../../limits";
import { type ColumnShape, fits, isAnchor } from "./column-shapes";
import type { Dialect } from "./csv";

export interface TableShape extends Dialect {
  columns: ColumnShape[];
  /** The column that gets the extra cells of a broken row, or -1 in a table with no text. */
  textColumn: number;
  /** Other columns of free text. Between the same anchors as the text, they make extra cells ambiguous. */
  otherTextColumns: number[];
  /** The file was seen to quote cells, so whatever wrote it would not leave a line break bare. */
  quotesSeen: boolean;
  /** It comes from a workbook, so no row can be broken. */
  aligned: boolean;
}

/** Shorter numbers than this are found at the start of lines of ordinary text. */
const MIN_ID_LENGTH = 9;

/** Whether the anchors before the text hold what they should, as far as the cells go. */
export function fitsLeft(cells: readonly string[], { columns, textColumn }: TableShape): boolean {
  return cells.every(
    (cell, column) => column >= textColumn || !isAnchor(columns[column]!) || fits(cell, columns[column]!),
  );
}

/** Whether there is a cell for each column, and those after the text hold what they should. */
export function fitsRight(cells: readonly string[], { columns, textColumn }: TableShape): boolean {
  if (cells.length !== columns.length) return false;
  return cells.every((cell, column) => column <= textColumn || cell === "" || fits(cell, columns[column]!));
}

/** Drops empty cells beyond the last column. Some exports give each link of that column a cell of its own. */
export function trimExtraCells(cells: string[], width: number): string[] {
  const tail = cells.slice(width - 1).filter((cell, index) => index === 0 || cell.trim() !== "");
  const joinable = tail.length === 1 || tail.every((cell) => /^https?:\/\/\S+$/.test(cell));
  return cells.length > width && joinable ? [...cells.slice(0, width - 1), tail.join(" ")] : cells;
}

/** Lines up the first and last cells with the columns, and gives the text what lies between. Null if they do not fit. */
export function alignCells(cells: readonly string[], shape: TableShape): string[] | null {
  const { textColumn, otherTextColumns, columns, delimiter } = shape;
  const extra = cells.length - columns.length;
  if (extra < 0 || textColumn < 0 || cells.length > LIMITS.columns) return null;
  const separated = (rival: number): boolean =>
    columns.slice(Math.min(rival, textColumn), Math.max(rival, textColumn)).some(isAnchor);
  if (extra > 0 && !otherTextColumns.every(separated)) return null;

  const text = cells.slice(textColumn, textColumn + extra + 1).join(delimiter);
  const row = [...cells.slice(0, textColumn), text, ...cells.slice(textColumn + extra + 1)];
  const mayBreak = (column: number): boolean => column === textColumn || otherTextColumns.includes(column);
  const broken = row.some((cell, column) => !mayBreak(column) && /[\r\n]/.test(cell));
  return !broken && fitsLeft(row, shape) && fitsRight(row, shape) ? row : null;
}

/**
 * Whether a quoted text has taken in the next row. In a file that does not quote, a text that opens with a quote and
 * a later one that ends with a quote are together a valid cell. It takes a time or a long id to prove it.
 */
export function swallowsRow(cells: readonly string[], shape: TableShape): boolean {
  const { textColumn, columns, delimiter } = shape;
  const text = cells[textColumn] ?? "";
  const next = text.indexOf("\n") + 1 || text.indexOf("\r") + 1;
  if (next === 0 || !text.includes(delimiter, next)) return false;
  const start = text.slice(next).split(delimiter, textColumn + 1);
  const proves = (cell: string, column: number): boolean =>
    isAnchor(columns[column]!) && cell.length >= MIN_ID_LENGTH && cell.length === cells[column]!.length;
  return start.length > textColumn && start.slice(0, textColumn).some(proves) && fitsLeft(start, shape);
}
