import type { Row } from "../dataset/sql";
import { csvLines } from "./csv";
import type { FieldType } from "./tweet-records";

export const EXPORT_FORMATS = { csv: "CSV", jsonl: "JSON Lines", parquet: "Parquet", txt: "A list of ids" };
export type ExportFormat = keyof typeof EXPORT_FORMATS;

/** Turns rows into the pieces of a file, a page at a time. */
export interface Encoder {
  add(rows: readonly Row[]): string | Uint8Array;
  finish(): string | Uint8Array;
}

/** The last column, by which the importer knows an export, and whether its cells are guarded against formulas. */
const MARK = "tweetlens_export";

function plainRows(fields: Record<string, FieldType>, mark: string): (rows: readonly Row[]) => Row[] {
  const listed = Object.entries(fields);
  return (rows) =>
    rows.map((row) => {
      const plain: Row = {};
      for (const [name, type] of listed)
        plain[name] =
          type === "instant" && row[name] !== null ? new Date(row[name] as number).toISOString() : row[name]!;
      plain[MARK] = mark;
      return plain;
    });
}

async function parquetEncoder(fields: Record<string, FieldType>): Promise<Encoder> {
  const { ByteWriter, ParquetWriter, schemaFromColumnData } = await import("hyparquet-writer");
  const types = { text: "STRING", integer: "INT32", flag: "BOOLEAN", instant: "TIMESTAMP" } as const;
  const columnsOf = (rows: readonly Row[]): Parameters<typeof schemaFromColumnData>[0]["columnData"] => [
    ...Object.entries(fields).map(([name, type]) => ({
      name,
      type: types[type],
      data: rows.map((row) => (type === "instant" && row[name] !== null ? new Date(row[name] as number) : row[name])),
    })),
    { name: MARK, type: "STRING", data: rows.map(() => "1") },
  ];
  const writer = new ByteWriter();
  const file = new ParquetWriter({ writer, schema: schemaFromColumnData({ columnData: columnsOf([]) }) });
  const drained = (): Uint8Array => {
    const bytes = new Uint8Array(writer.buffer.slice(0, writer.index));
    writer.index = 0;
    return bytes;
  };
  return {
    add: (rows) => (void file.write({ columnData: columnsOf(rows), rowGroupSize: rows.length }), drained()),
    finish: () => (void file.finish(), drained()),
  };
}

export async function encoderOf(format: ExportFormat, fields: Record<string, FieldType>): Promise<Encoder> {
  if (format === "parquet") return parquetEncoder(fields);
  if (format === "txt")
    return { add: (rows) => rows.map(({ id }) => (id === null ? "" : `${id}\n`)).join(""), finish: () => "" };
  if (format === "jsonl") {
    const plain = plainRows(fields, "1");
    return {
      add: (rows) =>
        plain(rows)
          .map((row) => `${JSON.stringify(row)}\n`)
          .join(""),
      finish: () => "",
    };
  }
  const plain = plainRows(fields, "1 guarded");
  // The byte-order mark makes Excel read the file as UTF-8.
  let header = `\ufeff${csvLines([[...Object.keys(fields), MARK]])}`;
  const once = (): string => [header, (header = "")][0]!;
  return { add: (rows) => once() + csvLines(plain(rows).map(Object.values)), finish: once };
}
