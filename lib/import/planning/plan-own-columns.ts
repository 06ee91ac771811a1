import { plainName } from "../mapping/column-name";
import { nonEmptyCells } from "../rows/cells";
import { readManifest } from "../rows/own-export";
import { TABLE_FORMATS } from "../rows/tables";
import { planOwnColumns } from "../own-columns/column-plan";
import type { Layout } from "../reading/layout";
import { type Sniffed, findColumn } from "./choose-reading";
import type { Choices } from "./plan";

/** The layout with its plan for own columns. `sidecar` lists the columns that a file joined by id is read for. */
export function withOwnColumns({ layout, sample }: Sniffed, { ownColumns = [] }: Choices, sidecar?: string[]): Layout {
  const { mapping, format, dateOrder } = layout.reading;
  const mapped = Object.values(mapping).flat();
  const read = TABLE_FORMATS[format]?.reads?.split(" ") ?? [];
  const declared = readManifest(sample);
  const isRead = (column: string): boolean =>
    read.includes(plainName(column)) && !declared.some(({ path }) => path === column);
  const replyPaths = layout.kind === "json" ? layout.search.replyPaths : [];
  // A count cannot be negative, but a score that is read as likes can. It is then kept whole as an own column too.
  const hasNegatives = (column: string): boolean =>
    column === mapping.likes?.[0] &&
    nonEmptyCells(sample, sample.columns.indexOf(column)).some((cell) => /^-\d/.test(cell));
  const used = sidecar ?? [
    ...mapped.filter((column) => !hasNegatives(column)),
    ...sample.columns.filter(isRead),
    ...replyPaths,
  ];
  // A known format's sample has its standard keys too, so its own columns are planned only if the user names them.
  const known = layout.kind === "json" && layout.search.known;
  const choices = new Map(ownColumns.map(([name, keep]) => [findColumn(sample.columns, name) ?? name, keep]));
  const own = planOwnColumns(known ? { columns: [...choices.keys()], rows: [] } : sample, {
    used,
    repeatable: sidecar || known ? [] : mapped.filter((column) => used.includes(column)),
    timeColumn: mapping.time?.[0],
    choices,
    declared,
    delimiter: layout.kind === "table" ? layout.shape.delimiter : undefined,
    dateOrder,
  });
  return { ...layout, own };
}
