import { bareId, isDigits, isExponentId } from "../../tweet/ids";
import { InputError } from "../../tweet/input-error";
import { type Source, headOf } from "../containers/bytes";
import { asUtf8, decodeText, detectEncoding } from "../containers/encoding";
import { type Mapping, type TableField, plainName } from "../formats/fields";
import { type Sample, formatOf, guessByName, guessByValue, statedCells } from "../formats/guess";
import { sampleOfRecords, withRarePaths } from "../formats/nested";
import type { Reading } from "../formats/table-tweet";
import { TABLE_FORMATS, type TableFormat } from "../formats/tables";
import { archivePart, readAccount } from "../formats/x-archive";
import { readColumns } from "../reading/file-chunks";
import type { JsonLayout, Layout, TableLayout } from "../reading/layout";
import { COMPANION_FORMATS, companionOf } from "./companion-kinds";
import { DateOrderVote } from "./date-order";
import { type Choices, type FilePlan, blankPlan } from "./plan";
import { jsonFraming, sniffJson } from "./sniff-json";
import { columnShapes, sniffTable } from "./sniff-table";

const HEAD = 1 << 20;
const PREVIEW_ROWS = 6;
const DELIMITED = new Map(Object.entries({ "\t": "TSV", "": "One column of text" }));

/** The start of a file as text, up to its last whole line. */
async function readHead(source: Source, encoding: string): Promise<string> {
  const bytes = await headOf(asUtf8(source.open(), encoding), HEAD);
  const head = decodeText(bytes);
  // eslint-disable-next-line no-control-regex -- control characters are what tells binary data from text
  if ((head.slice(0, 2000).match(/[\0-\x08\x0e-\x19]/g)?.length ?? 0) > Math.min(head.length, 2000) / 50) {
    throw new InputError("It is not text, a workbook, Parquet or an archive of these.");
  }
  if (/^\s*<(?:!doctype|html|\?xml|svg)/i.test(head))
    throw new InputError("It is a web page or XML, not a file of tweets.");
  const lastLine = Math.max(head.lastIndexOf("\n"), head.lastIndexOf("\r"));
  return bytes.length < HEAD || lastLine < 0 ? head : head.slice(0, lastLine + 1);
}

/** The guessed mapping with the user's corrections. A correction that names no column of this file is not for it. */
function corrected(guessed: Mapping, columns: readonly string[], { fields = {} }: Choices): Mapping {
  const mapping = { ...guessed };
  for (const [field, wanted] of Object.entries(fields) as [TableField, string | null][]) {
    const column = findColumn(columns, wanted ?? "");
    if (wanted === null) delete mapping[field];
    if (column === undefined || column === guessed[field]?.[0]) continue;
    // A column given to one field is taken from any other that had it by a guess.
    for (const other of Object.keys(guessed) as TableField[]) {
      if (field !== "category" && !(other in fields) && mapping[other]?.[0] === column) delete mapping[other];
    }
    mapping[field] = [column];
  }
  return mapping;
}

/** The column that a user means: by its name, in any spelling, or by its number. */
export function findColumn(columns: readonly string[], wanted: string): string | undefined {
  if (columns.includes(wanted)) return wanted;
  const plain = plainName(wanted);
  return (
    columns.find((column) => plain !== "" && plainName(column) === plain) ??
    (isDigits(wanted) ? columns[Number(wanted) - 1] : undefined)
  );
}

function readingOf(sample: Sample, format: TableFormat | null, mapping: Mapping, choices: Choices): Reading {
  const ids = statedCells(sample, sample.columns.indexOf(mapping.id?.[0] ?? ""));
  const numeric = ids.filter((id) => isDigits(bareId(id)) || isExponentId(id));
  return {
    mapping,
    format: format ? TABLE_FORMATS.indexOf(format) : -1,
    dateOrder: choices.dateOrder ?? null,
    zone: choices.zone ?? null,
    numericIds: numeric.length > ids.length / 2,
  };
}

interface Sniffed {
  layout: Layout;
  sample: Sample;
  format: string;
  /** No format that has a name of its own. */
  generic: boolean;
  notes: string[];
}

function planTable(
  head: string,
  aligned: boolean,
  common: Pick<Layout, "encoding" | "newline">,
  choices: Choices,
): Sniffed {
  const table = sniffTable(head, aligned);
  const { header, rows, delimiter, quoting, quotesSeen, start, titleLines } = table;
  const nested = rows.some((row) => row.some((cell) => /^\{['"]/.test(cell)));
  const records = (): Record<string, string>[] =>
    rows.map((row) => Object.fromEntries(header.map((name, column) => [name, row[column]!])));
  const sample = nested ? withRarePaths(sampleOfRecords(records(), header)) : { columns: header, rows };
  const format = formatOf(header);
  const mapping = corrected(guessByName(sample, format), sample.columns, choices);
  const indexOf = (field: TableField): number => header.indexOf(mapping[field]?.[0] ?? "");
  const rivalColumns = [indexOf("description"), indexOf("location"), indexOf("original_text")].filter(
    (column) => column >= 0,
  );
  const shape = {
    delimiter,
    quoting,
    quotesSeen,
    aligned,
    columns: columnShapes(table),
    textColumn: indexOf("text"),
    rivalColumns,
  };
  const reading = readingOf(sample, format, mapping, choices);
  const layout: TableLayout = { kind: "table", ...common, columns: sample.columns, reading, shape, header, start };
  const notes =
    titleLines > 0
      ? [
          `${titleLines} ${titleLines === 1 ? "line" : "lines"} above the first row of tweets or their header passed over.`,
        ]
      : [];
  return { layout, sample, format: format?.name ?? DELIMITED.get(delimiter) ?? "CSV", generic: !format, notes };
}

async function planJson(
  source: Source,
  common: Pick<JsonLayout, "encoding" | "newline" | "lines" | "archive">,
  choices: Choices,
): Promise<Sniffed> {
  const empty = { columns: [], rows: [] };
  const bare: JsonLayout = {
    kind: "json",
    ...common,
    columns: [],
    reading: readingOf(empty, null, {}, choices),
    known: true,
    owner: null,
  };
  const sniffed = await sniffJson(source, bare);
  const known = common.archive || sniffed.formats.length > 0;
  const sample = known ? sniffed.sample : withRarePaths(sniffed.sample);
  const format = known ? null : formatOf(sample.columns);
  const all = corrected(guessByName(sample, format), sample.columns, choices);
  const mapping = !known ? all : all.category ? { category: all.category } : {};
  const layout = { ...bare, known, columns: sample.columns, reading: readingOf(sample, format, mapping, choices) };
  return {
    layout,
    sample,
    format: common.archive ? "X archive" : sniffed.formats.join(" and ") || (format?.name ?? "JSON"),
    generic: !known && !format,
    notes: [],
  };
}

/** Settles day or month first from the sample, else from the whole column, else from what the format usually does. */
async function settleDateOrder(source: Source, { layout, sample }: Sniffed): Promise<string | null> {
  const { reading } = layout;
  const [time, id = ""] = [reading.mapping.time?.[0], reading.mapping.id?.[0]];
  if (time === undefined || reading.dateOrder) return null;
  const vote = new DateOrderVote();
  const [timeColumn, idColumn] = [sample.columns.indexOf(time), sample.columns.indexOf(id)];
  for (const row of sample.rows) vote.add(row[timeColumn]?.trim() ?? "", row[idColumn]?.trim() ?? "");
  const slashed = statedCells(sample, timeColumn).some((cell) => /^\d\d?[-/.]/.test(cell));
  if (slashed && Object.keys(vote.proof).length === 0) {
    const chunks = readColumns(source, layout, id ? [time, id] : [time], (cells) =>
      vote.add(cells[0]!, cells[1] ?? ""),
    );
    while (!vote.order && !(await chunks.next()).done);
    await chunks.return(undefined);
  }
  reading.dateOrder = vote.order ?? TABLE_FORMATS[reading.format]?.dateOrder ?? null;
  return reading.dateOrder ? null : vote.doubt;
}

function listed(columns: readonly string[]): string {
  const shown = columns.slice(0, 12).map((name) => (name.length > 30 ? `${name.slice(0, 30)}…` : name));
  return shown.join(", ") + (columns.length > shown.length ? ` and ${columns.length - shown.length} more` : "");
}

/** Works out, from the start of a file, what it holds and how to read it. */
export async function planFile(source: Source, choices: Choices): Promise<FilePlan> {
  const plan = { ...blankPlan(source.name), source };
  const start = await headOf(source.open(), HEAD);
  const encoding = source.made ? "utf-8" : (choices.encoding ?? (await detectEncoding(start)));
  const part = archivePart(decodeText(await headOf(asUtf8(source.open(), encoding), 80)).trimStart());
  if (part === "private") throw new InputError("It is a part of an X archive that holds no tweets, and was not read.");
  const head = await readHead(source, encoding);
  if (part === "account") return { ...plan, holds: "account", format: "X archive (account)", owner: readAccount(head) };

  const aligned = source.made === "Excel workbook";
  const common = { encoding, newline: aligned || head.split("\r").length > head.split("\n").length * 3 ? 13 : 10 };
  const framing = part ? "document" : jsonFraming(head);
  const sniffed = framing
    ? await planJson(source, { ...common, lines: framing === "lines", archive: part !== null }, choices)
    : planTable(head, aligned, common, choices);
  const { layout, sample, notes } = sniffed;
  const format = !source.made ? sniffed.format : sniffed.generic ? source.made : `${sniffed.format} (${source.made})`;
  const { mapping } = layout.reading;
  if (encoding !== "utf-8" && encoding !== "windows-1252") notes.push(`Read as ${encoding}.`);
  const preview = {
    columns: sample.columns,
    rows: sample.rows.slice(0, PREVIEW_ROWS).map((row) => row.map((cell) => cell.slice(0, 300))),
  };
  const known = layout.kind === "json" && layout.known;
  const readable: FilePlan = {
    ...plan,
    holds: "tweets",
    format,
    notes,
    layout,
    mapping,
    preview,
    mappable: known ? "category" : "all",
  };
  if (known) return readable;

  if (mapping.text) {
    const doubt = await settleDateOrder(source, sniffed);
    return {
      ...readable,
      dateOrder: layout.reading.dateOrder,
      question: doubt ? { about: "date-order", message: doubt } : null,
    };
  }
  const suggested = guessByValue(sample, mapping);
  const companion = companionOf(sample.columns, mapping);
  // Labels beside a column of sentences are tweets whose text has a name that we do not know.
  const sentences = statedCells(sample, sample.columns.indexOf(suggested.text?.[0] ?? "")).some(
    (cell) => cell.split(" ").length > 4,
  );
  if (companion && !(sentences && !companion.columns.includes(suggested.text![0]!))) {
    return { ...readable, holds: companion.kind, format: COMPANION_FORMATS[companion.kind], pair: companion.columns };
  }
  const message = `No column is named as the text of the tweets. Its columns are ${listed(sample.columns)}.`;
  const onlyIds = sample.columns.length === 1 && layout.kind === "table" && layout.shape.columns[0]?.kind === "number";
  if (onlyIds) throw new InputError("It lists ids but no text. Fetch the tweets of those ids first.");
  if (!suggested.text) return { ...readable, holds: "nothing", error: message };
  return { ...readable, mapping: suggested, question: { about: "text", message } };
}
