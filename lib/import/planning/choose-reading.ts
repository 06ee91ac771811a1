import { bareId, isDigits, isExponentId } from "../../tweet/ids";
import { type Mapping, type TableField, plainName } from "../mapping/fields";
import { type Sample, nonEmptyCells } from "../rows/cells";
import type { Reading } from "../rows/table-tweet";
import { TABLE_FORMATS, type TableFormat } from "../rows/tables";
import type { Layout } from "../reading/layout";
import type { Choices } from "./plan";

/** What the start of a file shows. */
export interface Sniffed {
  layout: Layout;
  sample: Sample;
  format: string;
  /** No format that has a name of its own. */
  generic: boolean;
  notes: string[];
}

/** The guessed mapping with the user's corrections. Corrections that name no column of this file are ignored. */
export function corrected(guessed: Mapping, columns: readonly string[], { fields = {} }: Choices): Mapping {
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

export function readingOf(sample: Sample, format: TableFormat | null, mapping: Mapping, choices: Choices): Reading {
  const ids = nonEmptyCells(sample, sample.columns.indexOf(mapping.id?.[0] ?? ""));
  const numeric = ids.filter((id) => isDigits(bareId(id)) || isExponentId(id));
  return {
    mapping,
    format: format ? TABLE_FORMATS.indexOf(format) : -1,
    dateOrder: choices.dateOrder ?? null,
    zone: choices.zone ?? null,
    numericIds: numeric.length > ids.length / 2,
  };
}
