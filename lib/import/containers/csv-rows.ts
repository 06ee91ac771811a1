import { LIMITS } from "../limits";
import { type ColumnShape, fits, isAnchor } from "./column-shapes";
import { type CsvRecord, CsvText, type Dialect } from "./csv";

export interface TableShape extends Dialect {
  columns: ColumnShape[];
  /** The column that takes what spilled, or -1 in a table with no text. */
  textColumn: number;
  /** Other columns of free writing. Between the same anchors as the text, they make a spill ambiguous. */
  rivalColumns: number[];
  /** The file was seen to quote cells, so whatever wrote it would not leave a line break bare. */
  quotesSeen: boolean;
  /** It comes from a workbook, where every cell has its place and nothing can spill. */
  aligned: boolean;
}

export type TableRow =
  { cells: string[]; end: number; repair?: string; cut?: boolean } | { cells: null; end: number; fault: string };

const SPILLED = "text spilled over unquoted delimiters or line breaks";
const STRAY_QUOTES = "quotes inside a cell were not doubled";
const SHORT = "empty cells at the end of the row were missing";

/** Drops empty cells beyond the last column. Some exports give each link of that column a cell of its own. */
function withoutOverhang(cells: string[], width: number): string[] {
  const tail = cells.slice(width - 1).filter((cell, index) => index === 0 || cell.trim() !== "");
  const joinable = tail.length === 1 || tail.every((cell) => /^https?:\/\/\S+$/.test(cell));
  return cells.length > width && joinable ? [...cells.slice(0, width - 1), tail.join(" ")] : cells;
}

/**
 * Reads the rows of a delimited file, and mends the broken ones by anchoring on the typed columns on both sides of the
 * text. What it makes of a row depends on the text from that row on, and never on where a chunk began.
 */
export class CsvRows {
  readonly csv: CsvText;
  private readonly width: number;
  private readonly anchoredLeft: boolean;
  /** The record after the current one, which was read to see whether the current one had ended. */
  private ahead: { start: number; record: CsvRecord | null } | null = null;

  constructor(
    text: string,
    private readonly shape: TableShape,
    final: boolean,
  ) {
    this.csv = new CsvText(text, shape, final);
    this.width = shape.columns.length;
    this.anchoredLeft = shape.columns.slice(0, Math.max(shape.textColumn, 0)).some(isAnchor);
  }

  /** The row that starts at `start`. Throws NEED_MORE if the text ends too soon to tell. */
  read(start: number): TableRow {
    const record = this.strict(start);
    if (record && this.shape.aligned) return record;
    if (record?.cells.length === this.width) {
      const next = this.csv.nextLine(record.end);
      if (next === this.csv.text.length || this.strict(next)?.cells.length === this.width) return record;
    }
    return this.readIrregular(start, record);
  }

  /** Whether a row, rather than the rest of one, starts here. */
  startsRow(start: number): boolean {
    const record = this.strict(start);
    if (record?.cells.length === this.width && this.fitsLeft(record.cells)) return true;
    const { cells } = record ?? this.csv.lenient(start, this.csv.lineEnd(start));
    if (!this.anchoredLeft) return cells.length >= this.width;
    // A broken row is a row too, if it gets as far as an anchor and a delimiter.
    const reached = Math.min(cells.length - 1, this.shape.textColumn);
    return this.shape.columns.slice(0, reached).some(isAnchor) && this.fitsLeft(cells.slice(0, reached));
  }

  private strict(start: number): CsvRecord | null {
    if (this.ahead?.start !== start) this.ahead = { start, record: this.csv.strict(start) };
    return this.ahead.record;
  }

  private readIrregular(start: number, record: CsvRecord | null): TableRow {
    const { csv, shape, width } = this;
    const first = record ?? csv.lenient(start, csv.lineEnd(start));
    const trimmed = withoutOverhang(first.cells, width);
    if (trimmed.every((cell) => cell.trim() === "")) return { cells: trimmed, end: first.end };
    const whole = trimmed.length === width && {
      cells: trimmed,
      end: first.end,
      repair: record ? undefined : STRAY_QUOTES,
    };
    const textIsLast = shape.textColumn === width - 1;
    const mayGoOn = first.open || (textIsLast ? this.anchoredLeft && !shape.quotesSeen : !this.fitsRight(trimmed));
    if (whole && !mayGoOn) return whole;

    // Take in the lines that follow, up to the start of the next row.
    let end = first.end;
    let mended: TableRow | null = whole || this.anchored(first);
    for (let lines = 0; lines < LIMITS.spilledLines && shape.textColumn >= 0; lines++) {
      const next = csv.nextLine(end);
      const settled = mended !== null && (!mayGoOn || (!textIsLast && mended !== whole));
      if (settled || next === csv.text.length || (this.anchoredLeft && this.startsRow(next))) break;
      if (!this.anchoredLeft && !first.open && shape.quotesSeen && this.startsRow(next)) break;
      end = csv.lineEnd(next);
      const joined = this.anchored(csv.lenient(start, end));
      if (joined && (this.anchoredLeft || !mended)) mended = joined;
      if (joined && !this.anchoredLeft) break;
    }
    return this.cutShort(start, end) ?? mended ?? this.padded(first) ?? this.rejected(first);
  }

  /** Lines up a record's first and last cells with the columns, and gives the text what lies between. */
  private anchored({ cells, end }: CsvRecord): TableRow | null {
    const { textColumn, rivalColumns, columns, delimiter } = this.shape;
    const extra = cells.length - this.width;
    if (extra < 0 || textColumn < 0 || cells.length > LIMITS.columns) return null;
    const parted = (rival: number): boolean =>
      columns.slice(Math.min(rival, textColumn), Math.max(rival, textColumn)).some(isAnchor);
    if (extra > 0 && !rivalColumns.every(parted)) return null;
    const text = cells.slice(textColumn, textColumn + extra + 1).join(delimiter);
    const row = [...cells.slice(0, textColumn), text, ...cells.slice(textColumn + extra + 1)];
    const broken = row.some(
      (cell, column) => column !== textColumn && !rivalColumns.includes(column) && /[\r\n]/.test(cell),
    );
    return !broken && this.fitsLeft(row) && this.fitsRight(row) ? { cells: row, end, repair: SPILLED } : null;
  }

  /** The last row of a file that was cut off inside that row's text. */
  private cutShort(start: number, end: number): TableRow | null {
    const { csv, shape } = this;
    if (shape.textColumn < 0 || csv.nextLine(end) < csv.text.length) return null;
    const { cells, open } = csv.lenient(start, end);
    const rest = cells.slice(shape.textColumn).join(shape.delimiter);
    const inQuotes = open && rest.startsWith('"') && !rest.slice(1).replaceAll('""', "").includes('"');
    const bare = end === csv.text.length && cells.length === shape.textColumn + 1 && cells.length < this.width;
    if (!(inQuotes || bare) || !this.fitsLeft(cells)) return null;
    const text = inQuotes ? rest.slice(1).replaceAll('""', '"') : rest;
    return { cells: [...cells.slice(0, shape.textColumn), text], end, cut: true };
  }

  private padded({ cells, end }: CsvRecord): TableRow | null {
    const { columns, textColumn } = this.shape;
    if (cells.length <= textColumn || cells.length > this.width) return null;
    // After its text, a file's last row may stop anywhere; its last cell may then be half of one.
    if (end === this.csv.text.length && textColumn >= 0 && this.fitsLeft(cells)) {
      return {
        cells: cells.slice(0, Math.max(cells.length - 1, textColumn + 1)),
        end,
        repair: "the file ends inside this row",
      };
    }
    const sound = columns.every((shape, column) =>
      column < cells.length ? fits(cells[column]!, shape) : shape.optional,
    );
    return sound ? { cells, end, repair: SHORT } : null;
  }

  private rejected({ cells, end }: CsvRecord): TableRow {
    return {
      cells: null,
      end,
      fault: `${cells.length < this.width ? "fewer" : "more"} cells than the ${this.width} columns`,
    };
  }

  private fitsLeft(cells: readonly string[]): boolean {
    const { columns, textColumn } = this.shape;
    return cells.every(
      (cell, column) => column >= textColumn || !isAnchor(columns[column]!) || fits(cell, columns[column]!),
    );
  }

  private fitsRight(cells: readonly string[]): boolean {
    const { columns, textColumn } = this.shape;
    if (cells.length !== this.width) return false;
    return cells.every((cell, column) => column <= textColumn || cell === "" || fits(cell, columns[column]!));
  }
}
