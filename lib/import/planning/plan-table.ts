import { shapeOf } from "../containers/csv/column-shapes";
import type { TableField } from "../mapping/fields";
import { formatOf, guessByName } from "../mapping/guess";
import { sampleOfRecords, withRarePaths } from "../rows/nested";
import { NO_OWN_COLUMNS } from "../own-columns/column-plan";
import type { Layout, TableLayout } from "../reading/layout";
import { type Sniffed, corrected, readingOf } from "./choose-reading";
import type { Choices } from "./plan";
import { sniffTable } from "./sniff-table";

const DELIMITED = new Map(Object.entries({ "\t": "TSV", "": "One column of text" }));

/** Works out how to read a delimited file, or with `aligned` a sheet, from its start. */
export function planTable(
  head: string,
  aligned: boolean,
  common: Pick<Layout, "encoding" | "newline">,
  choices: Choices,
): Sniffed {
  const { header, rows, delimiter, quoting, quotesSeen, start, titleLines } = sniffTable(head, aligned);
  const nested = rows.some((row) => row.some((cell) => /^\{['"]/.test(cell)));
  const records = (): Record<string, string>[] =>
    rows.map((row) => Object.fromEntries(header.map((name, column) => [name, row[column]!])));
  const sample = nested ? withRarePaths(sampleOfRecords(records(), header)) : { columns: header, rows };
  const format = formatOf(header);
  const mapping = corrected(guessByName(sample, format), sample.columns, choices);
  const indexOf = (field: TableField): number => header.indexOf(mapping[field]?.[0] ?? "");
  const otherTextColumns = [indexOf("description"), indexOf("location"), indexOf("original_text")].filter(
    (column) => column >= 0,
  );
  const columns = header.map((_, column) => shapeOf(rows.map((row) => row[column]!)));
  const shape = {
    delimiter,
    quoting,
    quotesSeen,
    aligned,
    columns,
    textColumn: indexOf("text"),
    otherTextColumns,
  };
  const reading = readingOf(sample, format, mapping, choices);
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
  return { layout, sample, format: format?.name ?? DELIMITED.get(delimiter) ?? "CSV", generic: !format, notes };
}
