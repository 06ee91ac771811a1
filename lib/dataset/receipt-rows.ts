import type { Reader } from "./database";
import { type Row, sql } from "./sql";

/** The rows that a dataset's receipt counts as rejected, as far as they were kept. */
export function rejectedRows(reader: Reader): Promise<Row[]> {
  return reader.query(sql`SELECT * FROM rejected_rows ORDER BY file, line`);
}
