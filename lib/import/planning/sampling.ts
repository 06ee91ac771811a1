// Takes a sample of a whole file. Columns that are empty at its start are often filled further on.
import type { Source } from "../containers/bytes";
import { needsNoConversion } from "../containers/encoding";

/** The start of a file is read this far in one piece, if some column is nearly empty in its first rows. */
export const SCANNED_BYTES = 4 << 20;
const WINDOWS = 8;
const WINDOW_BYTES = 32 << 10;
const FIRST_ROWS = 100;
const SPREAD_ROWS = 200;
const MAX_RARE_ROWS = 200;
/** A column is rare while the sample has fewer of its values than this. */
export const ENOUGH_VALUES = 5;

/**
 * Pieces of a file from `start` on, evenly spread up to its end, and long enough for some records of `recordSize`. A
 * compressed file can be read only from its start, and has none.
 */
export async function readWindows(
  { plain }: Source,
  encoding: string,
  start: number,
  recordSize: number,
): Promise<Uint8Array[]> {
  if (!plain || plain.size <= start || !needsNoConversion(encoding)) return [];
  const step = Math.ceil((plain.size - start) / WINDOWS);
  const length = Math.ceil(Math.min(Math.max(WINDOW_BYTES, recordSize * 10), step, SCANNED_BYTES / WINDOWS));
  const ends = Array.from({ length: WINDOWS }, (_, at) => Math.min(start + step * (at + 1), plain.size));
  return Promise.all(ends.map((end) => plain.read(Math.max(end - length, 0), end)));
}

/** The first rows, rows spread over the rest, and rows that fill a rare column, all in their order. */
export function pickRows<Row>(rows: readonly Row[], filledColumns: (row: Row) => (string | number)[]): Row[] {
  if (rows.length <= FIRST_ROWS + SPREAD_ROWS) return [...rows];
  const step = Math.ceil(rows.length / SPREAD_ROWS);
  const counts = new Map<string | number, number>();
  const isRare = (column: string | number): boolean => (counts.get(column) ?? 0) < ENOUGH_VALUES;
  let rare = 0;
  return rows.filter((row, at) => {
    const columns = filledColumns(row);
    const isRegular = at < FIRST_ROWS || at % step === 0;
    if (!isRegular && !(rare < MAX_RARE_ROWS && columns.some(isRare) && ++rare)) return false;
    for (const column of columns) counts.set(column, (counts.get(column) ?? 0) + 1);
    return true;
  });
}
