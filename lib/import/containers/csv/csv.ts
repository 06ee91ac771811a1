import { LIMITS } from "../../limits";

export interface Dialect {
  /** Empty in a file of one column. */
  delimiter: string;
  /** False where quotes are only ever part of the text, as in most tab-separated files. */
  quoting: boolean;
}

export interface CsvRecord {
  cells: string[];
  /** Where its line end stands. */
  end: number;
  /** Its last cell opened a quote that was never closed. */
  open?: boolean;
}

/** Thrown when the text runs out before a decision can be made, and more of the file is to come. */
export const NEED_MORE = Symbol("need more");

/** No row is looked for beyond this many blank lines, so that a file of them is not carried from chunk to chunk. */
const MAX_BLANK_LINES = 10_000;

export function isLineEnd(unit: number): boolean {
  return unit === 10 || unit === 13;
}

/** Finds one character with `indexOf`, which is quicker than a loop, and remembers the gap, so that none is searched twice. */
class Finder {
  private gap = 0;
  private found = -1;

  constructor(
    private readonly text: string,
    private readonly character: string,
  ) {}

  /** Its next place, or the end of the text. */
  from(at: number): number {
    if (at > this.found) {
      const found = this.character ? this.text.indexOf(this.character, at) : -1;
      this.gap = at;
      this.found = found < 0 ? this.text.length : found;
    } else if (at < this.gap) {
      // A row that is read again may start before the gap.
      const found = this.character ? this.text.slice(at, this.gap).indexOf(this.character) : -1;
      if (found >= 0) return at + found;
      this.gap = at;
    }
    return this.found;
  }
}

/** Reads records at any place in a piece of a delimited file. `final` says that the piece ends where the file does. */
export class CsvText {
  private readonly delimiter: number;
  private readonly delimiters: Finder;
  private readonly feeds: Finder;
  private readonly returns: Finder;

  constructor(
    readonly text: string,
    readonly dialect: Dialect,
    readonly final: boolean,
  ) {
    this.delimiter = dialect.delimiter ? dialect.delimiter.charCodeAt(0) : -1;
    this.delimiters = new Finder(text, dialect.delimiter);
    this.feeds = new Finder(text, "\n");
    this.returns = new Finder(text, "\r");
  }

  /** Where the next line that is not blank starts, or the end of the file. */
  nextLine(from: number): number {
    let at = from;
    while (isLineEnd(this.text.charCodeAt(at))) if (++at - from > MAX_BLANK_LINES) return this.text.length;
    return this.known(at);
  }

  lineEnd(from: number): number {
    let at = from;
    while (at < this.text.length && !isLineEnd(this.text.charCodeAt(at))) at++;
    return this.known(at);
  }

  /** The record at `start` by RFC 4180, or null if a quote in it is not closed as that says. */
  strict(start: number): CsvRecord | null {
    const { text, delimiter } = this;
    const { quoting } = this.dialect;
    const cells: string[] = [];
    for (let at = start, lineEnd = -1; cells.length <= LIMITS.columns; at++) {
      let unit = at < text.length ? text.charCodeAt(at) : 0;
      if (unit === 34 && quoting) {
        let close = text.indexOf('"', at + 1);
        let doubled = false;
        for (; close >= 0 && text.charCodeAt(close + 1) === 34; doubled = true) close = text.indexOf('"', close + 2);
        if ((close < 0 ? text.length : close) - at > LIMITS.cell) return null;
        if (close < 0) return (this.known(text.length), null);
        const cell = text.slice(at + 1, close);
        cells.push(doubled ? cell.replaceAll('""', '"') : cell);
        unit = text.charCodeAt((at = close + 1));
        if (unit !== delimiter && !isLineEnd(unit) && at < text.length) return null;
      } else {
        const from = at;
        if (lineEnd < at) lineEnd = Math.min(this.feeds.from(at), this.returns.from(at));
        if (unit !== delimiter) at = Math.min(this.delimiters.from(at), lineEnd);
        unit = at < lineEnd ? delimiter : 0;
        cells.push(text.slice(from, at));
      }
      if (unit !== delimiter) return { cells, end: this.known(at) };
    }
    return null;
  }

  /**
   * The cells between `start` and `end`, whatever their quotes. Line ends are text here. A quote closes a cell only
   * before a delimiter, and one that never does so is part of the text.
   */
  lenient(start: number, end: number): CsvRecord {
    const row = this.text.slice(start, end);
    const { delimiter, quoting } = this.dialect;
    const cells: string[] = [];
    let open = false;
    for (let at = 0; at <= row.length && cells.length <= LIMITS.columns; at++) {
      const opening: number = quoting && !open ? at + (row.startsWith(' "', at) ? 1 : 0) : -1;
      const close: number | null = row[opening] === '"' ? this.closingQuote(row, opening) : null;
      if (close !== null && close >= 0) {
        cells.push(row.slice(opening + 1, close).replace(/["\\]"/g, '"'));
        at = close + 1;
        continue;
      }
      open ||= close === -1;
      const stop = delimiter ? row.indexOf(delimiter, at) : -1;
      cells.push(row.slice(at, stop < 0 ? undefined : stop));
      at += cells.at(-1)!.length;
    }
    return { cells, end, open };
  }

  private closingQuote(row: string, opening: number): number {
    for (let at = row.indexOf('"', opening + 1); at >= 0; at = row.indexOf('"', at + 1)) {
      const last = at + 1 === row.length;
      if (!last && row[at - 1] === "\\") continue;
      if (last || row.charCodeAt(at + 1) === this.delimiter) return at;
      if (row[at + 1] === '"' && at + 2 < row.length) at++;
    }
    return -1;
  }

  private known(at: number): number {
    if (at >= this.text.length && !this.final) throw NEED_MORE;
    return at;
  }
}
