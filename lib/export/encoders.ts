import type { OwnValue } from "../dataset/own-values";
import { EXPORT_MANIFEST, EXPORT_MARK, type ManifestEntry } from "../tweet/export-format";
import { csvLines } from "./csv";
import type { CellType, ExportColumn, ExportColumns } from "./export-columns";
import type { TweetRecord } from "./tweet-records";

export const EXPORT_FORMATS = { csv: "CSV", jsonl: "JSON Lines", parquet: "Parquet", txt: "A list of ids" };
export type ExportFormat = keyof typeof EXPORT_FORMATS;

/** Turns tweets into the pieces of a file, a page at a time. */
export interface Encoder {
  add(tweets: readonly TweetRecord[]): string | Uint8Array;
  finish(): string | Uint8Array;
}

type Cell = OwnValue | null;

/** The columns of a file, and a function that gives each tweet's cells in that order. It must get the tweets in order. */
interface Table {
  columns: ExportColumn[];
  toCells(tweet: TweetRecord): Cell[];
}

function createChosenTable(columns: ExportColumn[], own: readonly ExportColumn[]): Table {
  const ownPlaces = columns.map((column) => own.indexOf(column));
  return {
    columns,
    toCells: ({ values, ownValues }) =>
      columns.map(({ header }, at) => (ownPlaces[at]! < 0 ? values[header] : ownValues[ownPlaces[at]!]) ?? null),
  };
}

function createTable({ leading, trailing, own, chosen }: ExportColumns, mark: string): Table {
  if (chosen) return createChosenTable(chosen, own);
  const entries = own.map(({ header, field }): ManifestEntry => [header, field.name, field.kind]);
  let manifest: string | null = JSON.stringify(entries);
  const textColumn = (header: string): ExportColumn => ({ header, type: "text" });
  const columns = [...leading, textColumn(EXPORT_MARK), ...trailing, ...own];
  if (own.length > 0) columns.push(textColumn(EXPORT_MANIFEST));
  return {
    columns,
    toCells({ values, ownValues }) {
      const cells: Cell[] = leading.map(({ header }) => values[header]!);
      cells.push(mark);
      for (const { header } of trailing) cells.push(values[header]!);
      for (let at = 0; at < own.length; at++) cells.push(ownValues[at] ?? null);
      if (own.length > 0) cells.push(manifest);
      manifest = null;
      return cells;
    },
  };
}

const PARQUET_TYPES = {
  text: "STRING",
  integer: "INT32",
  real: "DOUBLE",
  flag: "BOOLEAN",
  instant: "TIMESTAMP",
  list: "STRING",
} as const satisfies Record<CellType, string>;

async function createParquetEncoder({ columns, toCells }: Table): Promise<Encoder> {
  const { ByteWriter, ParquetWriter, schemaFromColumnData } = await import("hyparquet-writer");
  const encode = (cell: Cell, type: CellType): unknown =>
    cell === null
      ? null
      : type === "instant"
        ? new Date(cell as number)
        : type === "list"
          ? JSON.stringify(cell)
          : cell;
  const columnsOf = (rows: readonly Cell[][]): Parameters<typeof schemaFromColumnData>[0]["columnData"] =>
    columns.map(({ header, type }, at) => ({
      name: header,
      type: PARQUET_TYPES[type],
      data: rows.map((cells) => encode(cells[at]!, type)),
    }));
  const writer = new ByteWriter();
  const file = new ParquetWriter({ writer, schema: schemaFromColumnData({ columnData: columnsOf([]) }) });
  const drain = (): Uint8Array => {
    const bytes = new Uint8Array(writer.buffer.slice(0, writer.index));
    writer.index = 0;
    return bytes;
  };
  return {
    add(tweets) {
      void file.write({ columnData: columnsOf(tweets.map(toCells)), rowGroupSize: tweets.length });
      return drain();
    },
    finish() {
      void file.finish();
      return drain();
    },
  };
}

const withIsoTime = (cell: Cell, type: CellType): Cell =>
  type === "instant" && cell !== null ? new Date(cell as number).toISOString() : cell;

/** Lines are joined by hand, because an object would put a key such as "2020" before the others. */
function createJsonEncoder({ columns, toCells }: Table): Encoder {
  const keys = columns.map(({ header }, at) => `${at === 0 ? "{" : ","}${JSON.stringify(header)}:`);
  const toLine = (tweet: TweetRecord): string => {
    let line = "";
    toCells(tweet).forEach((cell, at) => {
      line += keys[at]! + (cell === null ? "null" : JSON.stringify(withIsoTime(cell, columns[at]!.type)));
    });
    return `${line}}\n`;
  };
  return { add: (tweets) => tweets.map(toLine).join(""), finish: () => "" };
}

function createCsvEncoder({ columns, toCells }: Table): Encoder {
  // The byte-order mark makes Excel read the file as UTF-8.
  let header = `\ufeff${csvLines([columns.map(({ header }) => header)])}`;
  const encode = (cell: Cell, at: number): Cell =>
    Array.isArray(cell) ? JSON.stringify(cell) : withIsoTime(cell, columns[at]!.type);
  const add: Encoder["add"] = (tweets) => {
    const text = header + csvLines(tweets.map((tweet) => toCells(tweet).map(encode)));
    header = "";
    return text;
  };
  return { add, finish: () => add([]) };
}

const ID_ENCODER: Encoder = {
  add: (tweets) => tweets.map(({ values: { id } }) => (id === null ? "" : `${id}\n`)).join(""),
  finish: () => "",
};

export async function createEncoder(format: ExportFormat, columns: ExportColumns): Promise<Encoder> {
  if (format === "txt") return ID_ENCODER;
  if (format === "csv") return createCsvEncoder(createTable(columns, "1 guarded"));
  return (format === "jsonl" ? createJsonEncoder : createParquetEncoder)(createTable(columns, "1"));
}
