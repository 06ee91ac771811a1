import { InputError } from "../../tweet/input-error";
import { type Source, headOf } from "../containers/bytes";
import { asUtf8, decodeText } from "../containers/encoding";
import { type CsvRecord, CsvText, type Dialect } from "../containers/csv/csv";
import { isNull } from "../rows/cells";
import { fieldCalled } from "../mapping/field-names";
import { isTime } from "../mapping/fields";
import { LIMITS } from "../limits";
import { ENOUGH_VALUES, SCANNED_BYTES, pickRows, readWindows } from "./sampling";

/** The start of a delimited file, as far as it can be made out without knowing what its columns mean. */
export interface SniffedTable extends Dialect {
  header: string[];
  /** Where the first row starts, in characters. */
  start: number;
  /** Where the last sampled row ends, in bytes. */
  end: number;
  /** Sampled rows that have a cell for each column. */
  rows: string[][];
  quotesSeen: boolean;
  /** Lines above the header that were skipped. */
  titleLines: number;
}

const DELIMITERS = [",", "\t", ";", "|"];
const SAMPLE_ROWS = 500;
const TITLE_ROWS = 20;
const SENTIMENT140_COLUMNS = ["polarity", "id", "date", "query", "user", "text"];

type Placed = CsvRecord & { start: number };

function recordsOf(head: string, dialect: Dialect, limit: number): Placed[] {
  const csv = new CsvText(head, dialect, true);
  const records: Placed[] = [];
  for (let start = csv.nextLine(0); start < head.length && records.length < limit;) {
    const record = csv.strict(start) ?? csv.lenient(start, csv.lineEnd(start));
    if (record.cells.some((cell) => cell.trim() !== "")) records.push({ ...record, start });
    start = csv.nextLine(record.end);
  }
  return records;
}

function commonestWidth(records: readonly CsvRecord[]): { width: number; share: number } {
  const counts = new Map<number, number>();
  for (const { cells } of records) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  const [width = 0, count = 0] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [];
  return { width, share: count / records.length };
}

const knownNames = ({ cells }: CsvRecord): number =>
  cells.filter((cell) => cell.length < 60 && !/^\W*\d|[:@!?]./.test(cell) && fieldCalled(cell)).length;

const hasSentiment140Date = ({ cells }: CsvRecord): boolean =>
  cells.length >= 5 && /^\w{3} \w{3} .* [A-Z]{3} \d{4}$/.test(cells[2]!.trim());

function isSentiment140(record: CsvRecord): boolean {
  return (
    hasSentiment140Date(record) &&
    /^-?\d(?:\.0)?$/.test(record.cells[0]!.trim()) &&
    /^[\d.E+]+$/.test(record.cells[1]!.trim())
  );
}

/** A row of names has no numbers or dates where the rows below it do, and no long texts. */
function looksLikeHeader({ cells }: CsvRecord): boolean {
  const names = cells.map((cell) => cell.trim()).filter(Boolean);
  return names.every(
    (name) => name.length < 40 && name.split(" ").length < 5 && !/^[#@]\w|^\d{3}/.test(name) && !isTime(name),
  );
}

function uniqueNames(cells: readonly string[]): string[] {
  const seen = new Set<string>();
  return cells.map((cell, column) => {
    let name = cell.trim() || `Column ${column + 1}`;
    if (seen.has(name)) name = `${name} (${column + 1})`;
    seen.add(name);
    return name;
  });
}

function chooseDialect(head: string): Dialect {
  const declared = /^"?sep=(.)"?[\r\n]/.exec(head)?.[1];
  const scored = (declared ? [declared] : DELIMITERS).map((delimiter) => {
    const records = recordsOf(head.slice(0, 200_000), { delimiter, quoting: true }, 100);
    const named = records
      .slice(0, TITLE_ROWS)
      .map((record) => (record.cells.length > 1 || record === records[0] ? knownNames(record) : 0));
    const { width, share } = commonestWidth(records);
    const names = Math.max(0, ...named);
    // Under a header of one name, delimiters are only ever part of the text.
    const split = names > 0 ? records[named.indexOf(names)]!.cells.length > 1 : width > 1 && share > 0.5;
    return { delimiter: split ? delimiter : "", score: names * 10 + (split ? share + Math.min(width, 100) / 1000 : 0) };
  });
  const { delimiter } = scored.sort((a, b) => b.score - a.score)[0]!;

  // Tab-separated files seldom quote. There, a text that opens with a quote must not swallow the rows after it.
  const [bare, quoted] = [false, true].map((quoting) => recordsOf(head, { delimiter, quoting }, SAMPLE_ROWS)) as [
    Placed[],
    Placed[],
  ];
  const { width, share } = commonestWidth(bare);
  const opened = bare.flatMap(({ cells }) => cells.filter((cell) => cell.startsWith('"')));
  const valid = opened.filter((cell) => /^"(?:[^"]|"")*"$/.test(cell));
  const literal = valid.length < opened.length / 2 && share > 0.99 && commonestWidth(quoted).width <= width;
  return { delimiter, quoting: !(delimiter === "\t" && literal) };
}

/** The records that have a cell for each column. */
function wholeRows(records: readonly CsvRecord[], width: number, aligned: boolean): string[][] {
  // Some programs leave out the last cells of every row.
  const { width: usual, share } = commonestWidth(records);
  const needed = share > 0.9 && usual < width && usual > width / 2 ? usual : width;
  return records
    .filter(
      ({ cells }) => aligned || (cells.length >= needed && cells.slice(width).every((cell) => isNull(cell.trim()))),
    )
    .map(({ cells }) =>
      cells.length === width ? cells : Array.from({ length: width }, (_, column) => cells[column] ?? ""),
    );
}

/** Rows from all over a file. Unless `thorough`, its start is not read any further than it has been. */
export async function sampleRows(
  source: Source,
  encoding: string,
  table: SniffedTable,
  aligned: boolean,
  thorough: boolean,
): Promise<string[][]> {
  const { header, start } = table;
  const rowsOf = (text: string): string[][] =>
    wholeRows(recordsOf(text, table, Infinity), header.length, aligned).filter(
      (row) => row.at(-1) !== header.at(-1) || row.filter((cell, column) => cell !== header[column]).length > 1,
    );
  let { rows, end } = table;
  const rare = header
    .map((_, column) => column)
    .filter((column) => rows.filter((row) => !isNull(row[column]!)).length < ENOUGH_VALUES);
  const rowSize = (end - start) / Math.max(rows.length, 1);
  if (thorough && rare.length > 0) {
    const bytes = await headOf(asUtf8(source.open(), encoding), SCANNED_BYTES);
    rows = rowsOf(decodeText(bytes).slice(start));
    if (bytes.length === SCANNED_BYTES) rows.pop();
    end = bytes.length;
  }
  // A piece starts and ends inside a row.
  for (const bytes of await readWindows(source, encoding, end, rowSize))
    rows = rows.concat(rowsOf(decodeText(bytes)).slice(1, -1));
  return pickRows(rows, (row) => rare.filter((column) => !isNull(row[column]!)));
}

/** With `aligned`, the text is a workbook's sheet: its dialect is known, and its rows may be of any length. */
export function sniffTable(head: string, aligned: boolean): SniffedTable {
  const dialect = aligned ? { delimiter: ",", quoting: true } : chooseDialect(head);
  const records = recordsOf(head, dialect, SAMPLE_ROWS);
  if (records.length === 0) throw new InputError("It is empty.");
  const { width } = commonestWidth(records);
  const top = records.slice(0, TITLE_ROWS);
  const scores = top.map((record) => knownNames(record) * 2 + (record.cells.length === width ? 1 : 0));
  let at = scores.indexOf(Math.max(...scores));
  let cells = records[at]!.cells;
  let headed = knownNames(records[at]!) > 1 || (looksLikeHeader(records[at]!) && cells.filter(Boolean).length > 0);

  // A first row with a flaw in it is still a row, and no header.
  const sentiment = top.some(isSentiment140) ? top.findIndex(hasSentiment140Date) : -1;
  if (sentiment >= 0 && (sentiment === 0 || records[sentiment - 1]!.cells.length <= 6)) {
    const dated = records.filter(hasSentiment140Date);
    const hasQuery =
      dated.filter((record) => record.cells.length > 5 && !/\s/.test(record.cells[4]!.trim())).length >
      dated.length / 2;
    [at, headed, cells] = [sentiment, false, SENTIMENT140_COLUMNS.filter((name) => hasQuery || name !== "query")];
  } else if (!headed) {
    at = Math.max(
      records.findIndex((record) => record.cells.length === width),
      0,
    );
    cells = Array.from({ length: width }, () => "");
  }
  if (cells.length > LIMITS.columns) throw new InputError(`It has more than ${LIMITS.columns} columns.`);

  const below = records.slice(headed ? at + 1 : at);
  // R's write.table gives the rows a name each, and the header none for that column.
  const numbered =
    below.length > 1 &&
    below.every((record, index) => record.cells.length === cells.length + 1 && record.cells[0] === String(index + 1));
  const header = uniqueNames(numbered ? ["", ...cells] : cells);
  const rows = wholeRows(below, header.length, aligned);
  const quotesSeen =
    dialect.quoting &&
    below.some((record) => head.slice(record.start, record.end).length > record.cells.join(dialect.delimiter).length);
  const end = new TextEncoder().encode(head.slice(0, records.at(-1)!.end)).length;
  const start = headed ? records[at]!.end : records[at]!.start;
  return { ...dialect, header, start, end, rows, quotesSeen, titleLines: at };
}
