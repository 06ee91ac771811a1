// A dataset's report, as JSON text that only `lib/export/report.ts` interprets. No analysis reads it, so saving it does
// not open the dataset again, as another attachment does.
import { textColumn } from "./buffers/columns";
import { type Reader, type Writer, writeMeta } from "./database";
import { totalOf } from "./receipt";
import { type Sql, sql } from "./sql";
import { createTable } from "./tables";

/** Where the latest text of a report is kept. It is null until one is written. */
export interface ReportStorage {
  read(): Promise<string | null>;
  write(content: string): Promise<void>;
}

export async function readReport(reader: Pick<Reader, "query">, table: Sql = sql`report`): Promise<string | null> {
  const [row] = await reader.query<{ content: string | null }>(sql`SELECT content FROM ${table} LIMIT 1`);
  return row?.content ?? null;
}

export async function writeReport(writer: Writer, content: string | null): Promise<void> {
  if (content === null) return;
  await writer.query(createTable("report"));
  await writer.append("report", { content: textColumn([content]) });
}

/** Writes an attachment that holds only a report. */
export async function attachReport(writer: Writer, content: string): Promise<void> {
  for (const table of ["meta", "rejected_rows"] as const) await writer.query(createTable(table));
  await writeReport(writer, content);
  await writeMeta(writer, { fields: [], receipt: { ...totalOf([]), files: [] } });
  await writer.query(sql`CHECKPOINT`);
}
