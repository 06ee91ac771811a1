// Rows pass from the parsers to DuckDB as columns in flat buffers, with no object or string allocated per cell.

/** Texts in UTF-8, end to end: text `i` runs from `offsets[i]` to `offsets[i + 1]`. */
export interface TextColumn {
  offsets: Int32Array;
  bytes: Uint8Array;
}

/** The buffer for each column type. NULL is a negative integer or flag, a NaN real or time, or an empty `text`. */
export interface ColumnTypes {
  integer: Int32Array;
  real: Float64Array;
  flag: Int8Array;
  time: Float64Array;
  text: TextColumn;
  /** Text that may be empty without being missing. */
  prose: TextColumn;
}
export type ColumnType = keyof ColumnTypes;
export type Column = ColumnTypes[ColumnType];

type Numbers = Int32Array | Int8Array | Float64Array;

/** A growable typed array. Entries that were never set hold `blank`. */
export class NumberList<T extends Numbers> {
  values: T;
  length = 0;

  constructor(
    private readonly Type: new (length: number) => T,
    private readonly blank = 0,
  ) {
    this.values = new Type(256);
    if (blank !== 0) this.values.fill(blank);
  }

  push(value: number): void {
    if (this.length === this.values.length) this.grow(this.length + 1);
    this.values[this.length++] = value;
  }

  /** Appends many values. If the array must grow, its capacity becomes `spare` times the new length. */
  append(values: T, spare: number): void {
    const end = this.length + values.length;
    if (end > this.values.length) this.grow(Math.ceil(end * spare));
    this.values.set(values, this.length);
    this.length = end;
  }

  get(index: number): number {
    return index < this.length ? this.values[index]! : this.blank;
  }

  set(index: number, value: number): void {
    if (index >= this.values.length) this.grow(index + 1);
    if (index >= this.length) this.length = index + 1;
    this.values[index] = value;
  }

  add(index: number, amount: number): void {
    this.set(index, this.get(index) + amount);
  }

  /** The first `length` values, without a copy. */
  view(length = this.length): T {
    if (length > this.values.length) this.grow(length);
    return this.values.subarray(0, length) as T;
  }

  /** Small lists grow in large steps, because most end at a few thousand values and every step allocates. */
  private grow(needed: number): void {
    const values = new this.Type(Math.max(needed, this.values.length * (this.values.length < 16_384 ? 8 : 2)));
    if (this.blank !== 0) values.fill(this.blank, this.values.length);
    values.set(this.blank === 0 ? this.values.subarray(0, this.length) : this.values);
    this.values = values;
  }
}

export const integers = (blank = 0): NumberList<Int32Array> => new NumberList<Int32Array>(Int32Array, blank);
export const flags = (): NumberList<Int8Array> => new NumberList<Int8Array>(Int8Array, -1);
export const times = (): NumberList<Float64Array> => new NumberList<Float64Array>(Float64Array, NaN);

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
/** Below this length, copying by hand is quicker than making a view to copy from. */
const SHORT = 32;

/** Writes a non-ASCII code point as UTF-8, and returns the offset after it. */
function writeUtf8(bytes: Uint8Array, start: number, point: number): number {
  const rest = point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
  bytes[start] = (0xff80 >> rest) | (point >> (6 * rest));
  for (let at = 1; at <= rest; at++) bytes[start + at] = 0x80 | ((point >> (6 * (rest - at))) & 63);
  return start + rest + 1;
}

export class TextList {
  bytes: Uint8Array;
  readonly offsets = integers();
  private used = 0;

  constructor(capacity = 1024) {
    this.bytes = new Uint8Array(capacity);
    this.offsets.push(0);
  }

  get length(): number {
    return this.offsets.length - 1;
  }

  /** Encodes short texts manually, because one call of `encodeInto` costs as much as about sixty characters. */
  push(text: string | null): void {
    if (text !== null && text.length > 60) {
      this.reserve(text.length * 3);
      this.used += encoder.encodeInto(text, this.bytes.subarray(this.used)).written;
    } else if (text !== null) {
      const { length } = text;
      this.reserve(length * 3);
      const { bytes } = this;
      let { used } = this;
      for (let at = 0; at < length; at++) {
        const unit = text.charCodeAt(at);
        if (unit < 0x80) bytes[used++] = unit;
        else {
          const point = text.codePointAt(at)!;
          if (point > 0xffff) at++;
          used = writeUtf8(bytes, used, point >= 0xd800 && point <= 0xdfff ? 0xfffd : point);
        }
      }
      this.used = used;
    }
    this.offsets.push(this.used);
  }

  /** Adds a range of a text, all of it ASCII, in lower case, without making a string of it. */
  pushLowerAscii(text: string, start: number, end: number): void {
    this.reserve(end - start);
    const { bytes } = this;
    let { used } = this;
    for (let at = start; at < end; at++) {
      const unit = text.charCodeAt(at);
      bytes[used++] = unit >= 65 && unit <= 90 ? unit | 32 : unit;
    }
    this.offsets.push((this.used = used));
  }

  /** Copies one text of a column. A negative index adds an empty one. */
  pushFrom({ offsets, bytes }: TextColumn, index: number): void {
    if (index >= 0) {
      const start = offsets[index]!;
      const length = offsets[index + 1]! - start;
      this.reserve(length);
      if (length < SHORT) for (let i = 0; i < length; i++) this.bytes[this.used + i] = bytes[start + i]!;
      else this.bytes.set(bytes.subarray(start, start + length), this.used);
      this.used += length;
    }
    this.offsets.push(this.used);
  }

  view(): TextColumn {
    return { offsets: this.offsets.view(), bytes: this.bytes.subarray(0, this.used) };
  }

  private reserve(more: number): void {
    if (this.used + more <= this.bytes.length) return;
    const bytes = new Uint8Array(Math.max(this.used + more, this.bytes.length * (this.bytes.length < 1 << 18 ? 8 : 2)));
    bytes.set(this.bytes.subarray(0, this.used));
    this.bytes = bytes;
  }
}

export function textColumn(texts: readonly (string | null)[]): TextColumn {
  const list = new TextList();
  for (const text of texts) list.push(text);
  return list.view();
}

export function textAt({ offsets, bytes }: TextColumn, index: number): string {
  const start = offsets[index]!;
  const end = offsets[index + 1]!;
  if (end - start <= 16) {
    let text = "";
    for (let at = start; at < end && bytes[at]! < 128; at++) text += String.fromCharCode(bytes[at]!);
    if (text.length === end - start) return text;
  }
  return decoder.decode(bytes.subarray(start, end));
}

/** A hash of one text. Pass one hash as the `seed` of the next to cover several. */
export function hashAt({ offsets, bytes }: TextColumn, index: number, seed = 0x811c9dc5 | 0): number {
  let hash = seed;
  for (let at = offsets[index]!, end = offsets[index + 1]!; at < end; at++)
    hash = Math.imul(hash ^ bytes[at]!, 0x01000193);
  return hash ^ (hash >>> 15);
}

export function isEmptyAt({ offsets }: TextColumn, index: number): boolean {
  return offsets[index] === offsets[index + 1];
}

export function lengthOf(column: Column): number {
  return "offsets" in column ? column.offsets.length - 1 : column.length;
}

/** The chosen rows of a column. In a column of text, a negative row gives an empty one. */
export function take<T extends Column>(column: T, rows: Int32Array): T {
  if ("offsets" in column) {
    const list = new TextList();
    for (const row of rows) list.pushFrom(column, row);
    return list.view() as T;
  }
  const taken = new (column.constructor as new (length: number) => Numbers)(rows.length);
  for (let i = 0; i < rows.length; i++) taken[i] = column[rows[i]!]!;
  return taken as T;
}

/** A run of rows, sharing the column's bytes. */
export function slice<T extends Column>(column: T, start: number, end: number): T {
  if (!("offsets" in column)) return column.subarray(start, end) as T;
  const first = column.offsets[start]!;
  const range = column.offsets.subarray(start, end + 1);
  const offsets = first === 0 ? range : range.map((offset) => offset - first);
  return { offsets, bytes: column.bytes.subarray(first, column.offsets[end]) } as T;
}

/** The keys `start`, `start + 1` and so on. */
export function sequence(length: number, start = 0): Int32Array {
  const keys = new Int32Array(length);
  for (let i = 0; i < length; i++) keys[i] = start + i;
  return keys;
}
