// A column that repeats a mapped one in the sample is not read. Every row is checked, and if one differs, the import
// starts again and reads all such columns. That is rare, and costs less than writing them and deleting them afterwards.
import type { Columns } from "../rows/row-cells";
import type { FilePlan } from "../planning/plan";
import { type OwnColumnsPlan, isSameValue, withoutRepeats } from "./column-plan";

/** Gives a function that says whether the columns that were taken for repeats are so in a row. */
export function createRepeatCheck<Row>({ repeats }: OwnColumnsPlan, { getter }: Columns<Row>): (row: Row) => boolean {
  const pairs = repeats.map(({ column, of, isTime }) => ({ own: getter(column.path), mapped: getter(of), isTime }));
  return (row) => pairs.every(({ own, mapped, isTime }) => isSameValue(own(row).trim(), mapped(row).trim(), isTime));
}

/** The plans for the second attempt. */
export function keepRepeats(plans: readonly FilePlan[]): FilePlan[] {
  return plans.map(({ layout, ...plan }) => ({
    ...plan,
    layout: layout && { ...layout, own: withoutRepeats(layout.own) },
  }));
}
