// The rows of `aggregate` as a table of groups by series, which every chart on the page is drawn from.
import type { Result } from "@/lib/analyses/analysis";
import type { AggregateRow } from "@/lib/analyses/explore/aggregate";
import { type ChosenMeasure, readMeasure } from "@/lib/analyses/explore/measures";
import { type Field, type FieldFacts, findField } from "@/lib/dataset/fields";
import { type Range, inTurn, narrowToRange } from "@/lib/query/filter/choices";
import type { Filter } from "@/lib/query/filter/filter";
import type { Unit } from "@/lib/query/periods";
import { fieldLabel, fieldNoun, valueLabel } from "../view/fields";
import { formatPeriod } from "../view/format";
import { pickPeriods, pickValue } from "../view/picks";

/** A group or a series. */
export interface Item {
  /** A value as a filter takes it, a period, or a bin's lower edge. Null for the tweets that have none. */
  value: string | null;
  label: string;
  /** For a bin. */
  range?: Range;
}

export interface Side {
  field: Field;
  items: Item[];
}

export type Figures = Pick<AggregateRow, "value" | "tweets" | "measured">;

export interface Pivot {
  groups: Side;
  series?: Side;
  /** The figures of each whole group. */
  totals: Figures[];
  /** By group and then series, with gaps where there are no tweets. */
  cells: (Figures | undefined)[][];
  measure: ChosenMeasure;
  /** Such as "Mean toxicity". */
  measureLabel: string;
  unit?: Unit;
}

export const isOrdered = ({ kind }: Field): boolean => kind === "number" || kind === "time";
export const isAverage = ({ of }: ChosenMeasure): boolean => of === "mean" || of === "median";

const exact = new Intl.NumberFormat("en", { maximumSignificantDigits: 15 });

interface NumberStyle {
  /** The values are whole, so a bin is named by its highest value, and not by the next bin's lowest. */
  whole: boolean;
  /** The values look like years, which take no separator. */
  years: boolean;
}

export function binOf(low: number, below: number | null, { whole, years }: NumberStyle): Item {
  const format = (edge: number): string => (years ? String(edge) : exact.format(edge));
  const value = String(low);
  const lower = { op: ">=", value } as const;
  if (below === null) return { value, label: `${format(low)} or more`, range: { lower } };
  const high = whole ? below - 1 : below;
  const label = high === low ? format(low) : `${format(low)}${low < 0 ? " to " : "–"}${format(high)}`;
  return { value, label, range: { lower, upper: { op: whole ? "<=" : "<", value: String(high) } } };
}

function itemOf(row: AggregateRow, side: "group" | "series", field: Field, style: NumberStyle): Item {
  const value = row[side];
  if (value === null) return { value, label: valueLabel(field, null) };
  if (field.kind === "number") return binOf(value as number, row[`${side}_below`] ?? null, style);
  const text = String(value);
  return { value: text, label: field.kind === "time" ? formatPeriod(text) : valueLabel(field, text) };
}

/** The place of the bin that holds the middle one of the tweets, given each bin's tweets; -1 if there are none. */
export function medianBin(tweets: readonly number[]): number {
  let rest = Math.ceil(tweets.reduce((sum, count) => sum + count, 0) / 2);
  return rest === 0 ? -1 : tweets.findIndex((count) => (rest -= count) <= 0);
}

export function measureLabelOf({ of, field: name }: ChosenMeasure, facts: FieldFacts): string {
  if (name === undefined) return of === "count" ? "Tweets" : "Authors";
  const field = findField(facts, name);
  const noun = field ? fieldNoun(field) : name;
  return { sum: `Sum of ${noun}`, mean: `Mean ${noun}`, median: `Median ${noun}` }[of];
}

export function titleOf(measure: ChosenMeasure, by: readonly string[], facts: FieldFacts): string {
  const nouns = by.map((name) => findField(facts, name)).map((field, at) => (field ? fieldNoun(field) : by[at]));
  return `${measureLabelOf(measure, facts)} by ${nouns.join(" and ")}`;
}

/** Null if the dataset no longer has a field of the result. */
export function pivotOf(
  { rows, columns }: Pick<Result<AggregateRow>, "rows" | "columns">,
  { by, measure: text }: { by: readonly string[]; measure: string },
  facts: FieldFacts,
): Pivot | null {
  const fields = by.map((name) => findField(facts, name));
  if (fields.length === 0 || fields.includes(undefined)) return null;
  const [groups, series] = fields.map((field): Side => ({ field: field!, items: [] }));
  const placesOn = (side: "group" | "series", { field, items }: Side): Map<unknown, number> => {
    const whole = columns.find(({ name }) => name === side)?.type === "count";
    const years =
      whole && rows.every(({ [side]: value }) => value === null || (Number(value) > 1500 && Number(value) < 2200));
    const tweets = new Map<unknown, number>();
    for (const row of rows) tweets.set(row[side], (tweets.get(row[side]) ?? 0) + row.tweets);
    const firsts = [...new Map(rows.map((row) => [row[side], row])).values()];
    // A series may first appear in a late group, so the rows do not give the series' order.
    if (side === "series" && !isOrdered(field)) firsts.sort((a, b) => tweets.get(b.series)! - tweets.get(a.series)!);
    firsts.sort((a, b) => Number(a[side] === null) - Number(b[side] === null));
    for (const row of firsts) items.push(itemOf(row, side, field, { whole, years }));
    return new Map(firsts.map((row, place) => [row[side], place]));
  };
  const rowOf = placesOn("group", groups!);
  const columnOf = series && placesOn("series", series);
  const totals: Figures[] = [];
  const cells = groups!.items.map((): (Figures | undefined)[] => []);
  for (const row of rows) {
    const place = rowOf.get(row.group)!;
    totals[place] = columnOf ? { value: row.group_value ?? null, tweets: row.group_tweets! } : row;
    if (columnOf) cells[place]![columnOf.get(row.series)!] = row;
  }
  const measure = readMeasure(text)!;
  return {
    groups: groups!,
    series,
    totals,
    cells,
    measure,
    measureLabel: measureLabelOf(measure, facts),
    unit: rows[0]?.unit,
  };
}

function pickItem(filter: Filter, field: Field, { value, range }: Item, unit: Unit | undefined): Partial<Filter> {
  if (range) return narrowToRange(filter, field.name, range, false);
  if (field.kind === "time" && value !== null) return pickPeriods(filter, field.name, unit!, value, value);
  return pickValue(filter, field, value);
}

/** The change that selects the tweets of a group, of a series, or of both. */
export function pickCell(filter: Filter, { groups, series, unit }: Pivot, group?: Item, one?: Item): Partial<Filter> {
  return inTurn(
    filter,
    (now) => (group ? pickItem(now, groups.field, group, unit) : {}),
    (now) => (one ? pickItem(now, series!.field, one, unit) : {}),
  );
}

export const headingOf = ({ field }: Side): string => fieldLabel(field);
