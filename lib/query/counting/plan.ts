// A request, with its fields and values looked up in one dataset.
import { type FieldSource, sourceOf, valueOf } from "../../dataset/field-source";
import { type Field, isOfOriginal, requireField, zoneOf } from "../../dataset/fields";
import { sql } from "../../dataset/sql";
import type { Engine } from "../../engine/engine";
import { type ZoneSpan, zoneSpans } from "../../tweet/zone";
import type { ClockUnit } from "../clock";
import { keysMatching } from "../filter/values";
import type { Selection } from "../selection";
import type { AggregateRequest, CountRequest, GroupKey, Grouping, Measure, Statistic } from "./request";

export interface PlannedGrouping {
  /** The result's column of values. */
  name: string;
  /** The column of keys. */
  key: string;
  field: Field;
  source: FieldSource;
  periods?: { unit: ClockUnit; spans: ZoneSpan[] };
  edges?: readonly number[];
  missing: boolean;
  only?: readonly GroupKey[];
  without: readonly GroupKey[];
}

export type PlannedMeasure = { name: string } & (
  { of: "tweets" } | { of: Statistic; field: Field; source: FieldSource; withoutRetweets: boolean }
);

export interface Plan extends Pick<AggregateRequest, "having" | "top" | "withKeys"> {
  groupings: PlannedGrouping[];
  measures: PlannedMeasure[];
  attributes: readonly string[];
  rankBy: string;
}

/** In typed columns of keys, this stands for NULL. In other typed columns, NaN does. */
export const NO_KEY = -(2 ** 31 - 1);
export type KeyColumns = Record<string, Int32Array>;
export type CountedColumns = Record<string, Int32Array | Float64Array>;

const SPELLINGS = {
  column: "spelling_key",
  dictionary: { table: sql`spellings`, key: "spelling_key", value: "spelling" },
};

async function keysOf(
  engine: Engine,
  field: Field,
  { dictionary }: FieldSource,
  values: readonly string[],
): Promise<GroupKey[]> {
  const stated = values.filter((value) => value !== "");
  const none = stated.length < values.length ? [null] : [];
  if (!dictionary || stated.length === 0) return [...new Set(stated), ...none];
  const rows = await engine.query<{ k: number }>(keysMatching(engine, field, dictionary, { op: "=", values: stated }));
  return [...rows.map(({ k }) => k), ...none];
}

/** The zone's offsets from the field's earliest time in the dataset to its latest. */
async function spansOf({ engine, filter }: Selection, field: Field, source: FieldSource): Promise<ZoneSpan[]> {
  if (!source.side) return zoneSpans(filter.tz, engine.facts.first ?? 0, engine.facts.last ?? 0);
  const time = valueOf(source, "x");
  const [span] = await engine.query<{ first: number | null; last: number | null }>(
    sql`SELECT min(${time}) AS first, max(${time}) AS last FROM ${source.side.table} x`,
  );
  return zoneSpans(zoneOf(field, filter.tz), span!.first ?? 0, span!.last ?? 0);
}

async function planGrouping(selection: Selection, name: string, grouping: Grouping): Promise<PlannedGrouping> {
  const { engine } = selection;
  const { unit, edges, values, keys, except = [] } = grouping;
  const field = requireField(engine.facts, grouping.field);
  const source = { ...sourceOf(field, engine.explode), ...(grouping.matchCase && SPELLINGS) };
  const only = keys ?? (values && (await keysOf(engine, field, source, values)));
  return {
    name,
    key: `${name}_key`,
    field,
    source,
    periods: unit && { unit, spans: await spansOf(selection, field, source) },
    edges,
    missing: only ? only.includes(null) : (grouping.missing ?? !source.multiple),
    only,
    without: (await keysOf(engine, field, source, except)).filter((key) => key !== null),
  };
}

function planMeasure(engine: Engine, name: string, measure: Measure): PlannedMeasure {
  if (measure === "tweets") return { name, of: measure };
  const field = requireField(engine.facts, measure.field);
  const withoutRetweets = isOfOriginal(field) && !measure.withRetweets;
  return { name, of: measure.of, field, source: sourceOf(field, engine.explode), withoutRetweets };
}

export async function planOf(selection: Selection, request: CountRequest): Promise<Plan> {
  const { by = {}, attributes = [], having, top, rankBy, withKeys } = request;
  const groupings: PlannedGrouping[] = [];
  for (const [name, grouping] of Object.entries(by))
    groupings.push(await planGrouping(selection, name, typeof grouping === "string" ? { field: grouping } : grouping));
  const measures = Object.entries(request.measures).map(([name, one]) => planMeasure(selection.engine, name, one));
  return { groupings, measures, attributes, having, top, rankBy: rankBy ?? measures[0]!.name, withKeys };
}
