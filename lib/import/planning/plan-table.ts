import type { Source } from "../containers/bytes";
import { shapeOf } from "../containers/csv/column-shapes";
import type { Mapping, TableField } from "../mapping/fields";
import { formatOf, guessMapping } from "../mapping/guess";
import { guessNested } from "../mapping/rare-paths";
import { holdsObject, sampleOfRecords } from "../rows/nested";
import { NO_OWN_COLUMNS } from "../own-columns/column-plan";
import type { Layout, TableLayout } from "../reading/layout";
import { type Sniffed, chosenColumns, readingOf } from "./choose-reading";
import type { Choices } from "./plan";
import { sampleRows, sniffTable } from "./sniff-table";

const DELIMITED = new Map(Object.entries({ "\t": "TSV", "": "One column of text" }));

/** Works out how to read a delimited file, or with `aligned` a sheet. `head` is its start. */
export async function planTable(
  source: Source,
  head: string,
  aligned: boolean,
  common: Pick<Layout, "encoding" | "newline">,
  choices: Choices,
): Promise<Sniffed> {
  const table = sniffTable(head, aligned);
  const { header, rows: firstRows, delimiter, quoting, quotesSeen, start, titleLines } = table;
  const format = formatOf(header);
  const rows = await sampleRows(source, common.encoding, table, aligned, format === null);
  const nested = rows.some((row) => row.some(holdsObject));
  const records = (): Record<string, string>[] =>
    rows.map((row) => Object.fromEntries(header.map((name, column) => [name, row[column]!])));
  const choose = (columns: string[]): Mapping => chosenColumns(columns, choices);
  const flat = { columns: header, rows };
  const { guess, sample, assumed } = nested
    ? guessNested(sampleOfRecords(records(), header), format, choose)
    : { guess: guessMapping(flat, format, choose(header)), sample: flat, assumed: [] };
  const { mapping } = guess;
  const indexOf = (field: TableField): number => header.indexOf(mapping[field]?.[0] ?? "");
  const otherTextColumns = [indexOf("description"), indexOf("location"), indexOf("original_text")].filter(
    (column) => column >= 0,
  );
  const columns = header.map((_, column) => shapeOf(firstRows.map((row) => row[column]!)));
  const shape = {
    delimiter,
    quoting,
    quotesSeen,
    aligned,
    columns,
    textColumn: indexOf("text"),
    otherTextColumns,
  };
  const reading = readingOf(guess, format, choices);
  const layout: TableLayout = {
    kind: "table",
    ...common,
    columns: sample.columns,
    reading,
    own: NO_OWN_COLUMNS,
    shape,
    header,
    start,
  };
  const lines = titleLines === 1 ? "1 line" : `${titleLines} lines`;
  const notes = titleLines > 0 ? [`${lines} above the header or first row skipped.`] : [];
  return {
    layout,
    sample,
    guess,
    assumed,
    format: format?.name ?? DELIMITED.get(delimiter) ?? "CSV",
    generic: !format,
    notes,
  };
}
