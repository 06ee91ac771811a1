// Reads one cell of an own column. A cell is read without looking at other rows, so chunking cannot affect it.
import { type FieldKind, LIST_SEPARATOR } from "../../tweet/fields";
import { type DateOrder, readTime } from "../../tweet/times";
import { instantOf } from "../../tweet/zone";
import { parseLiteral } from "../containers/json/python-literal";

/** What a cell looks like. A column's kind follows from how many of its cells are of each type. */
export const CellType = {
  number: 0,
  /** 0 or 1, which is a number or a flag. */
  binary: 1,
  flag: 2,
  time: 3,
  list: 4,
  /** A few words. */
  label: 5,
  /** A sentence, a link or nested data. */
  prose: 6,
  /** Digits that identify something and are not a quantity. */
  identifier: 7,
  /** A word such as "None": a missing value among numbers, but a value among categories. */
  placeholder: 8,
  /** Labels with `;` or `|` between them. The cell is split only if its column turns out to be a list. */
  delimited: 9,
} as const;
export type CellType = (typeof CellType)[keyof typeof CellType];

export interface CellValue {
  type: CellType;
  text: string;
  /** The number, the time in milliseconds, the flag as 0 or 1, or the length of the list. NaN for other types. */
  number: number;
}

/** How one column spells its values. */
export interface CellSyntax {
  name: string;
  /** The kind that a Tweetlens export declares. Such a column's cells are exact. */
  kind?: FieldKind;
  /** What a comma in a number means. Without this, a cell with a comma is not a number. */
  comma?: "decimal" | "thousands";
  dateOrder?: DateOrder | null;
  /** The time zone of times that have no offset. */
  zone?: string | null;
  /** The format has a real null, so a string such as "NA" may be a value. */
  hasNull?: boolean;
}

const MISSING = /^(?:NA(?: NA)*|nan|NaN|NaT|null|NULL|#N\/A|<NA>|\\N)$/;
const PLACEHOLDER = /^(?:none|missing|n\/?a|nan|null|-?inf(?:inity)?|[-–.?])$/i;
const DECIMAL = /^[+-]?(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
export const DECIMAL_COMMA = /^[+-]?(?:0|[1-9]\d*),\d+(?:e[+-]?\d+)?$/i;
export const GROUPED_THOUSANDS = /^[+-]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?$/;
const EPOCH = /^1(?:\d{9}(?:\.\d+)?|\d{12})$/;
/** Rules out most cells before the much slower date parser sees them. */
const DATE_LIKE = /^\d{1,4}[-/.年] ?\d\d?[-/.月]|^(?:\d\d?\w{0,2}[ -])?[a-z]{3,9}[.,]?[ -].*\d{4}(?!\d)/i;
const FLAGS = new Map(Object.entries({ true: 1, yes: 1, false: 0, no: 0 }));

const ID_NAME = /(?:^|[^a-zA-Z])(?:id|Id|ID)(?:s|_str)?$|[a-z](?:Id|U?ID)s?$|(?:user|tweet|status|author|mention)ids?$/;
const TIME_NAME = /(?:^|[^a-zA-Z])(?:time|date|epoch|at$)|[tT]imestamp|[a-z](?:Time|Date|At$)/;

/** Whole numbers from here on are taken for ids. */
const MIN_IDENTIFIER = 1e12;
const MAX_LABEL_LENGTH = 60;
const MAX_LABEL_WORDS = 5;
const MAX_DATE_LENGTH = 60;

/** The items of a JSON or Python list of plain values, or null if the cell is not one. */
function readItems(cell: string): string[] | null {
  if (cell.charCodeAt(0) !== 91 || !cell.endsWith("]") || cell.charCodeAt(1) === 123) return null;
  const items = parseLiteral(cell);
  if (!Array.isArray(items) || items.some((item) => typeof item === "object" && item !== null)) return null;
  return items.map((item) => `${item ?? ""}`.replaceAll(LIST_SEPARATOR, " ").trim()).filter(Boolean);
}

function isProse(cell: string): boolean {
  if (cell.length > MAX_LABEL_LENGTH || cell.startsWith("http")) return true;
  let words = 1;
  for (let at = cell.indexOf(" "); at >= 0; at = cell.indexOf(" ", at + 1)) words++;
  return words > MAX_LABEL_WORDS;
}

/** What separates the labels in a cell, as a pattern that JavaScript, DuckDB and Spark read alike. */
export const DELIMITER = " *[;|] *";
const DELIMITERS = new RegExp(DELIMITER);

function isDelimited(cell: string): boolean {
  if (!cell.includes(";") && !cell.includes("|")) return false;
  // The semicolon of an HTML entity, such as `&amp;`, separates nothing.
  return !/&#?\w+;/.test(cell) && cell.split(DELIMITERS).every((item) => item !== "" && !isProse(item));
}

/** Reads the cells of one column. */
export class CellReader {
  private readonly holdsIds: boolean;
  private readonly holdsTimes: boolean;
  private lastCell = "";
  private lastValue: CellValue | null = null;

  constructor(private readonly syntax: CellSyntax) {
    this.holdsIds = !syntax.kind && ID_NAME.test(syntax.name);
    this.holdsTimes = !syntax.kind && TIME_NAME.test(syntax.name);
  }

  /** The value of a trimmed cell, or null if it is missing. */
  read(cell: string): CellValue | null {
    // Many columns have long runs of one value.
    if (cell !== this.lastCell) {
      this.lastCell = cell;
      this.lastValue = this.parse(cell);
    }
    return this.lastValue;
  }

  private parse(cell: string): CellValue | null {
    const { kind, hasNull } = this.syntax;
    if (cell === "") return null;
    if (kind === "category" || kind === "text") return this.readText(cell);
    const first = cell.charCodeAt(0);
    if (first <= 57) {
      const value = this.readNumber(cell);
      if (value) return value;
    } else if (first === 91) {
      const items = readItems(cell);
      if (items?.length === 0) return null;
      if (items) return { type: CellType.list, text: items.join(LIST_SEPARATOR), number: items.length };
    } else if (cell === "{}") return null;

    if (cell.length <= 5) {
      const flag = FLAGS.get(cell.toLowerCase());
      if (flag !== undefined) return { type: CellType.flag, text: cell, number: flag };
    }
    if ((cell.length <= 4 || first === 78) && MISSING.test(cell))
      return hasNull ? { type: CellType.placeholder, text: cell, number: NaN } : null;
    if (cell.length <= 9 && PLACEHOLDER.test(cell)) return { type: CellType.placeholder, text: cell, number: NaN };
    const mayBeDate = cell.length >= 6 && cell.length <= MAX_DATE_LENGTH && DATE_LIKE.test(cell);
    return (mayBeDate ? this.readTime(cell) : null) ?? this.readText(cell);
  }

  private readText(cell: string): CellValue {
    const type = isDelimited(cell) ? CellType.delimited : isProse(cell) ? CellType.prose : CellType.label;
    return { type, text: cell, number: NaN };
  }

  private readNumber(cell: string): CellValue | null {
    const { comma, kind } = this.syntax;
    let plain = cell;
    if (!DECIMAL.test(cell)) {
      if (comma === "decimal" && DECIMAL_COMMA.test(cell)) plain = cell.replace(",", ".");
      else if (comma === "thousands" && GROUPED_THOUSANDS.test(cell)) plain = cell.replaceAll(",", "");
      else return null;
    } else if (comma === "decimal" && cell.includes(".")) return null;
    if (this.holdsTimes && EPOCH.test(cell)) return this.readTime(cell);

    // Adding zero turns -0 into 0.
    const number = Number(plain) + 0;
    if (!Number.isFinite(number)) return null;
    // Short ids, such as those of clusters, are labels.
    if (this.holdsIds && cell.length <= 4) return this.readText(cell);
    if (this.holdsIds || (!kind && Math.abs(number) >= MIN_IDENTIFIER && Number.isInteger(number)))
      return { type: CellType.identifier, text: cell, number: NaN };
    return { type: number === 0 || number === 1 ? CellType.binary : CellType.number, text: cell, number };
  }

  private readTime(cell: string): CellValue | null {
    const { dateOrder, zone } = this.syntax;
    const time = readTime(cell, dateOrder);
    if (!time) return null;
    const { clock, offset } = time;
    const number = offset === null && zone ? instantOf(zone, clock) : clock - (offset ?? 0);
    return { type: CellType.time, text: cell, number };
  }
}
