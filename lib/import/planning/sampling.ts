// Takes a sample of a whole file. Columns that are empty at its start are often filled further on.
import type { Source } from "../containers/bytes";
import { needsNoConversion } from "../containers/encoding";

/** This much of a file's start is read in one piece. */
export const SCANNED_BYTES = 4 << 20;
const WINDOWS = 8;
const WINDOW_BYTES = 128 << 10;
const FIRST_ROWS = 100;
const SPREAD_ROWS = 300;
const MAX_RARE_ROWS = 300;
/** A row is taken if it has a value in a column of which the sample has fewer values than this. */
const ENOUGH_VALUES = 5;

/** Pieces of the rest of a file, evenly spread up to its end. A compressed file can be read only from its start, and has none. */
export async function readWindows({ plain }: Source, encoding: string): Promise<Uint8Array[]> {
  if (!plain || plain.size <= SCANNED_BYTES || !needsNoConversion(encoding)) return [];
  const step = Math.ceil((plain.size - SCANNED_BYTES) / WINDOWS);
  const ends = Array.from({ length: WINDOWS }, (_, at) => Math.min(SCANNED_BYTES + step * (at + 1), plain.size));
  return Promise.all(ends.map((end) => plain.read(end - Math.min(step, WINDOW_BYTES), end)));
}

/** The first rows, rows spread over the rest, and rows that fill a rare column, all in their order. */
export function pickRows<Row>(rows: readonly Row[], filledColumns: (row: Row) => Iterable<string | number>): Row[] {
  if (rows.length <= FIRST_ROWS + SPREAD_ROWS) return [...rows];
  const step = Math.ceil(rows.length / SPREAD_ROWS);
  const counts = new Map<string | number, number>();
  let rare = 0;
  return rows.filter((row, at) => {
    const columns = [...filledColumns(row)];
    const isRegular = at < FIRST_ROWS || at % step === 0;
    const isRare = (column: string | number): boolean => (counts.get(column) ?? 0) < ENOUGH_VALUES;
    if (!isRegular && !(rare < MAX_RARE_ROWS && columns.some(isRare) && ++rare)) return false;
    for (const column of columns) counts.set(column, (counts.get(column) ?? 0) + 1);
    return true;
  });
}
