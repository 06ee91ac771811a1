// What a click on a value of any field selects.
import type { Field } from "@/lib/dataset/fields";
import { narrowToRange, narrowToValue } from "@/lib/query/filter/choices";
import type { Filter } from "@/lib/query/filter/filter";
import { type Unit, endOfPeriod } from "@/lib/query/periods";
import { pickLabel } from "./labels";

/** The change that selects the tweets with this value of a category, list, flag or text field, or with none. */
export function pickValue(filter: Filter, field: Field, value: string | null): Partial<Filter> {
  // For a task with several labels, having none is more than not being scored.
  const isLabel = field.origin === "model" && (value !== null || field.kind !== "list");
  return isLabel
    ? pickLabel(filter, field.labelling, value)
    : narrowToValue(filter, field.name, value ?? "", field.kind === "list");
}

/** The change that selects a run of periods of a time field. */
export function pickPeriods(filter: Filter, field: string, unit: Unit, first: string, last: string): Partial<Filter> {
  const from = first.padEnd(10, "-01");
  const to = endOfPeriod(unit, last);
  return narrowToRange(filter, field, { lower: { op: ">=", value: from }, upper: { op: "<=", value: to } }, true);
}
