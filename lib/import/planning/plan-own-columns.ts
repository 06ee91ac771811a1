import { plainName } from "../mapping/fields";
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
  const used = sidecar ?? [...mapped, ...sample.columns.filter(isRead)];
  // A known format's sample has its standard keys too, so its own columns are planned only if the user names them.
  const known = layout.kind === "json" && layout.known;
  const choices = new Map(ownColumns.map(([name, keep]) => [findColumn(sample.columns, name) ?? name, keep]));
  const own = planOwnColumns(known ? { columns: [...choices.keys()], rows: [] } : sample, {
    used,
    repeatable: sidecar || known ? [] : mapped,
    timeColumn: mapping.time?.[0],
    choices,
    declared,
    delimiter: layout.kind === "table" ? layout.shape.delimiter : undefined,
    dateOrder,
  });
  return { ...layout, own };
}
