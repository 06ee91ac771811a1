// One field of `aggregate`, divided into groups in the way that suits its kind.
import type { Field } from "../../dataset/fields";
import type { Value } from "../../dataset/sql";
import { type GroupKey, type Grouping, aggregate } from "../../query/counting/aggregate";
import { type Unit, periodsOf } from "../../query/periods";
import type { Selection } from "../../query/selection";
import type { ColumnType } from "../analysis";
import { columnTypeOf } from "../field-params";
import { binsFor } from "./bins";

/** A group as a row shows it. */
export interface Place {
  value: Value;
  /** For a bin: the number that it stays below, or null if it ends with the highest value. */
  below?: number | null;
}

export interface Axis {
  field: Field;
  grouping: Grouping;
  type: ColumnType;
  unit?: Unit;
  /** For a time or a number: all of its groups in order, and the place among them of a key. */
  scale?: { places: Place[]; indexOf(key: GroupKey): number };
  notes: string[];
}

async function timeAxis(
  selection: Selection,
  field: Field,
  wanted: Unit | undefined,
  perPeriod?: number,
): Promise<Axis> {
  const { unit, labels, indexOf } = await periodsOf(selection, wanted, { field: field.name, perPeriod });
  return {
    field,
    grouping: { field: field.name, unit },
    type: "period",
    unit,
    scale: { places: labels.map((value) => ({ value })), indexOf: (key) => indexOf(key as number) },
    notes: [],
  };
}

const MIN_BINS = 10;

async function numberAxis(selection: Selection, field: Field, wanted: number): Promise<Axis> {
  const of = { field: field.name, withRetweets: true };
  const isCount = field.origin === "built-in" && field.declaration.type === "integer";
  const [found] = await aggregate<{
    min: number | null;
    max: number;
    mean: number;
    fractions?: number;
    values?: number;
  }>(selection, {
    measures: {
      min: { ...of, of: "min" },
      max: { ...of, of: "max" },
      mean: { ...of, of: "mean" },
      ...(!isCount && { fractions: { ...of, of: "fractions" }, values: { ...of, of: "distinct" } }),
    },
  });
  const { min, max, mean, fractions, values = Infinity } = found!;
  // More bins than values would leave every second one empty.
  const count = fractions ? Math.min(wanted, Math.max(values - 1, MIN_BINS)) : wanted;
  const whole = !fractions;
  const bins = min === null ? null : binsFor({ min, max, mean, whole }, count);
  const places = bins?.edges.map((value, at) => ({ value, below: bins.edges[at + 1] ?? bins.end })) ?? [];
  return {
    field,
    grouping: { field: field.name, edges: bins?.edges ?? [0] },
    type: whole ? "count" : "number",
    scale: { places, indexOf: (key) => bins!.edges.indexOf(key as number) },
    notes: bins?.widening ? [`The bins of ${field.name} widen, because a few values are far above the rest.`] : [],
  };
}

export async function axisOf(
  selection: Selection,
  field: Field,
  { unit, perPeriod, bins }: { unit?: Unit; perPeriod?: number; bins: number },
): Promise<Axis> {
  if (field.kind === "time") return timeAxis(selection, field, unit, perPeriod);
  if (field.kind === "number") return numberAxis(selection, field, bins);
  const notes = field.kind === "list" ? [`A tweet with several values of ${field.name} is in the group of each.`] : [];
  return { field, grouping: { field: field.name, missing: true }, type: columnTypeOf(field), notes };
}
