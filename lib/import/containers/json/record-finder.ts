/** Keys under which a wrapper holds its list of records. */
export const LIST_KEYS = ["statuses", "rows", "posts", "feed", "tweets", "results", "items", "orderedItems", "records"];

const NEWLINE = 10;
const SPACE = 32;
const QUOTE = 34;
const COMMA = 44;
const COLON = 58;
const BACKSLASH = 92;
const OPEN_LIST = 91;
const CLOSE_LIST = 93;
const OPEN_OBJECT = 123;
const CLOSE_OBJECT = 125;
const MAX_KEY_LENGTH = 16;

/**
 * Finds the records of a JSON document without parsing it: the elements of a top-level array or of a wrapper's list,
 * else each top-level object. Text outside them, such as an archive's `window.YTD.tweets.part0 =`, is skipped.
 * A record that breaks off ends where a later line starts an object at the same indent.
 */
export class RecordFinder {
  /** Start, end and line of each record found, as offsets from the first byte still held. */
  ranges: number[] = [];
  /** Where the record now open starts, or -1. */
  start = -1;
  private opened = { line: 1, column: 0, indent: 0 };
  private line = 1;
  private lineStart = 0;
  /** The column of the line's first byte that is not a space, or -1 before it. */
  private indent = -1;
  /** The last byte that was neither a space nor inside a string. */
  private previous = 0;
  private depth = 0;
  /** The depth at which records start: 0 outside any list. */
  private listDepth = 0;
  private inString = false;
  private escaped = false;
  /** The last string read directly inside a top-level object. */
  private key = "";
  /** The open record broke off inside a string, so its brackets can no longer be counted. */
  private lost = false;

  /** With `anyList`, for a document too large to be one record, every outermost list is a list of records. */
  constructor(private readonly anyList = false) {}

  /** A finder that takes any list, to scan the open record again from its start. */
  reopen(): RecordFinder | null {
    if (this.anyList || this.listDepth > 0) return null;
    const finder = new RecordFinder(true);
    finder.line = this.opened.line;
    return finder;
  }

  scan(bytes: Uint8Array, base: number): void {
    for (let i = 0; i < bytes.length; i++) {
      if (this.inString) i = this.scanString(bytes, i);
      else if (bytes[i]! > SPACE) this.step(bytes[i]!, base + i);
      if (bytes[i] !== NEWLINE) continue;
      this.line++;
      this.lineStart = base + i + 1;
      this.indent = -1;
    }
  }

  /** Ends the record now open, whole or not. */
  finish(end: number): void {
    if (this.start >= 0) this.ranges.push(this.start, end, this.opened.line);
    this.start = -1;
  }

  /** Forgets the first `count` bytes, and the records in them. */
  drop(count: number): void {
    this.ranges = [];
    this.lineStart -= count;
    if (this.start >= 0) this.start -= count;
  }

  /** Reads on inside a string, and gives the last byte read. Most of a file is skipped by the loop here. */
  private scanString(bytes: Uint8Array, from: number): number {
    let at = from;
    let byte = bytes[at]!;
    if (this.depth === 1 && this.key.length < MAX_KEY_LENGTH && byte !== QUOTE) this.key += String.fromCharCode(byte);
    else if (!this.escaped) {
      while (byte !== QUOTE && byte !== BACKSLASH && byte !== NEWLINE && at + 1 < bytes.length) byte = bytes[++at]!;
    }
    if (byte === NEWLINE) this.lost = this.start >= 0;
    if (byte === NEWLINE || (byte === QUOTE && !this.escaped)) this.inString = false;
    this.escaped = byte === BACKSLASH && !this.escaped;
    return at;
  }

  private step(byte: number, at: number): void {
    const column = at - this.lineStart;
    if (this.indent < 0) this.indent = column;
    if (byte === OPEN_OBJECT && this.followsBrokenRecord(column)) {
      this.finish(at);
      this.lost = false;
      this.depth = this.listDepth;
    }
    this.previous = byte;
    if (this.lost) return;

    const inList = this.depth > 0 && this.depth === this.listDepth;
    if (byte === OPEN_OBJECT || byte === OPEN_LIST) return this.open(byte, at);
    // An element that is not an object or a list is a record too, so that it is accounted for.
    if (inList && (byte === COMMA || byte === CLOSE_LIST)) this.finish(at);
    else if (inList && this.start < 0) this.begin(at);
    if (byte === QUOTE) {
      this.inString = this.depth > 0;
      if (this.depth === 1) this.key = "";
    } else if (byte === CLOSE_LIST || (byte === CLOSE_OBJECT && !inList)) this.close(at);
  }

  private followsBrokenRecord(column: number): boolean {
    const { previous, opened } = this;
    const misplaced = previous !== COLON && previous !== COMMA && previous !== OPEN_LIST;
    if (this.start < 0 || this.line === opened.line || !(this.lost || misplaced)) return false;
    return column === opened.column || (column === this.indent && column <= opened.indent + 1);
  }

  private begin(at: number): void {
    this.finish(at);
    this.start = at;
    this.opened = { line: this.line, column: at - this.lineStart, indent: this.indent };
  }

  private open(byte: number, at: number): void {
    if (byte === OPEN_LIST && this.depth === 0) this.listDepth = 1;
    else if (byte === OPEN_LIST && this.listDepth === 0 && this.opensRecords()) {
      this.listDepth = this.depth + 1;
      this.start = -1;
    } else if (this.depth === this.listDepth) this.begin(at);
    this.depth++;
  }

  private opensRecords(): boolean {
    return this.anyList ? this.key !== "includes" : this.depth === 1 && LIST_KEYS.includes(this.key);
  }

  private close(at: number): void {
    if (this.depth === 0) return;
    this.depth--;
    if (this.depth === this.listDepth) this.finish(at + 1);
    else if (this.depth < this.listDepth) this.listDepth = 0;
  }
}
