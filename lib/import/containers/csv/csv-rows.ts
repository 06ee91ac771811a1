import { LIMITS } from "../../limits";
import { fits, isAnchor } from "./column-shapes";
import { type CsvRecord, CsvText } from "./csv";
import { type TableShape, fitsLeft, fitsRight, alignCells, swallowsRow, trimExtraCells } from "./row-shapes";

export interface ValidRow {
  cells: string[];
  end: number;
  repair?: string;
  /** The file ends inside its text. */
  cut?: boolean;
}

export type TableRow = ValidRow | { cells: null; end: number; failure: string };

const SPILLED = "text spilled over unquoted delimiters or line breaks";
const STRAY_QUOTES = "quotes inside a cell were not doubled";
const SHORT = "empty cells at the end of the row were missing";
const UNFINISHED = "the file ends inside this row";

/**
 * Reads the rows of a delimited file, and repairs the broken ones by anchoring on the typed columns on both sides of the
 * text. What it makes of a row depends on the text from that row on, and never on where a chunk began.
 */
export class CsvRows {
  private readonly csv: CsvText;
  private readonly width: number;
  private readonly anchoredLeft: boolean;
  private readonly textIsLast: boolean;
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
    this.textIsLast = shape.textColumn === this.width - 1;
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
    const { csv, shape } = this;
    const record = this.strict(start);
    if (record?.cells.length === this.width && fitsLeft(record.cells, shape)) return true;
    const { cells } = record ?? csv.lenient(start, csv.lineEnd(start));
    if (!this.anchoredLeft) return cells.length >= this.width;
    // A broken row is a row too, if it gets as far as an anchor and a delimiter.
    const reached = Math.min(cells.length - 1, shape.textColumn);
    return shape.columns.slice(0, reached).some(isAnchor) && fitsLeft(cells.slice(0, reached), shape);
  }

  private strict(start: number): CsvRecord | null {
    if (this.ahead?.start !== start) {
      const record = this.csv.strict(start);
      const swallows = record && this.anchoredLeft && !this.shape.aligned && swallowsRow(record.cells, this.shape);
      this.ahead = { start, record: swallows ? null : record };
    }
    return this.ahead.record;
  }

  private readIrregular(start: number, record: CsvRecord | null): TableRow {
    const { csv, shape, width } = this;
    // Where a space follows each delimiter, it hides the opening quotes from the strict reading.
    const hidden = record && record.cells.length > width && record.cells.some((cell) => cell.startsWith(' "'));
    const reread = hidden ? csv.lenient(start, record.end) : null;
    const first = reread?.cells.length === width ? reread : (record ?? csv.lenient(start, csv.lineEnd(start)));
    const cells = trimExtraCells(first.cells, width);
    if (cells.every((cell) => cell.trim() === "")) return { cells, end: first.end };

    const whole = cells.length === width ? { cells, end: first.end, repair: record ? undefined : STRAY_QUOTES } : null;
    const mayGoOn = first.open || (this.textIsLast ? this.anchoredLeft && !shape.quotesSeen : !fitsRight(cells, shape));
    if (!mayGoOn && whole) return whole;
    const spilled = whole ? null : this.spilled(first);
    if (spilled && !mayGoOn) return spilled;

    const settled = (spilled !== null && !this.textIsLast) || !this.mayBreakAfter(first);
    const { row, end } = settled ? { row: null, end: first.end } : this.joinLines(start, first);
    const mended = this.anchoredLeft ? (row ?? whole ?? spilled) : (whole ?? spilled ?? row);
    const failure = `${first.cells.length < width ? "fewer" : "more"} cells than the ${width} columns`;
    return this.cutShort(start, end) ?? mended ?? this.padded(first) ?? { cells: null, end: first.end, failure };
  }

  /** Whether a line can be the start of a longer row: it is valid as far as it goes, and it gets to free text. */
  private mayBreakAfter({ cells }: CsvRecord): boolean {
    const { shape } = this;
    const reachesWriting = cells.length > Math.min(shape.textColumn, ...shape.otherTextColumns);
    return shape.textColumn >= 0 && reachesWriting && fitsLeft(cells.slice(0, -1), shape);
  }

  /** Joins the lines after `first`, up to the start of the next row. Gives the joined row, and how far it looked. */
  private joinLines(start: number, first: CsvRecord): { row: ValidRow | null; end: number } {
    const { csv } = this;
    const seesNextRow = this.anchoredLeft || (this.shape.quotesSeen && !first.open);
    let row: ValidRow | null = null;
    let { end } = first;
    for (let lines = 0; lines < LIMITS.spilledLines; lines++) {
      const next = csv.nextLine(end);
      if (next === csv.text.length || (seesNextRow && this.startsRow(next))) break;
      end = csv.lineEnd(next);
      if (this.mayEndRow(next, end)) row = this.spilled(csv.lenient(start, end)) ?? row;
      // Only a text in the last column can go on after the row has all its cells.
      if (row && !(this.textIsLast && this.anchoredLeft)) break;
    }
    return { row, end };
  }

  /** A quick look at a line's last cell, which saves reading a long run of broken lines again for each of them. */
  private mayEndRow(start: number, end: number): boolean {
    const { delimiter, columns } = this.shape;
    const line = this.csv.text.slice(start, end);
    if (this.textIsLast || line.endsWith('"') || line.endsWith(delimiter)) return true;
    const last = line.lastIndexOf(delimiter);
    return last >= 0 && fits(line.slice(last + 1), columns.at(-1)!);
  }

  private spilled(record: CsvRecord): ValidRow | null {
    const cells = alignCells(record.cells, this.shape);
    return cells && { cells, end: record.end, repair: SPILLED };
  }

  /** The last row of a file that was cut off inside that row's text. */
  private cutShort(start: number, end: number): ValidRow | null {
    const { csv, shape } = this;
    if (shape.textColumn < 0 || csv.nextLine(end) < csv.text.length) return null;
    const { cells, open } = csv.lenient(start, end);
    const rest = cells.slice(shape.textColumn).join(shape.delimiter);
    const inQuotes = open && rest.startsWith('"') && !rest.slice(1).replaceAll('""', "").includes('"');
    const stopsInText = cells.length === shape.textColumn + 1 && !this.textIsLast;
    const bare = stopsInText && end === csv.text.length && !csv.text.endsWith('"');
    if (!(inQuotes || bare) || !fitsLeft(cells, shape)) return null;
    const text = inQuotes ? rest.slice(1).replaceAll('""', '"') : rest;
    return { cells: [...cells.slice(0, shape.textColumn), text], end, cut: true };
  }

  /** A row that has its text, and lacks only cells after it. */
  private padded({ cells, end }: CsvRecord): ValidRow | null {
    const { shape } = this;
    if (cells.length <= shape.textColumn || cells.length > this.width) return null;
    // After its text, a file's last row may stop anywhere; its last cell may then be half of one.
    if (end === this.csv.text.length && shape.textColumn >= 0 && fitsLeft(cells, shape)) {
      return { cells: cells.slice(0, Math.max(cells.length - 1, shape.textColumn + 1)), end, repair: UNFINISHED };
    }
    // Only full rows are sampled, so in a file that leaves out empty last cells those columns are never seen empty.
    const valid = shape.columns.every((one, column) =>
      column < cells.length ? fits(cells[column]!, one) : one.optional || (this.anchoredLeft && !isAnchor(one)),
    );
    return valid ? { cells, end, repair: SHORT } : null;
  }
}
