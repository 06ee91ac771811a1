import { type Sql, joined, sql } from "../dataset/sql";
import { zoneSpans } from "../tweet/zone";
import type { Selection } from "./selection";
import { residentOf } from "./counting/column-cache";

/** The time of `tweets t` on the filter's clock. DuckDB-WASM knows no zones, so their offsets are written in. */
function clockSql({ engine, filter }: Selection): Sql {
  const spans = zoneSpans(filter.tz, engine.facts.first ?? 0, engine.facts.last ?? 0);
  const cases = spans.slice(1).map(({ start }, index) => sql`WHEN t.time_ms < ${start} THEN ${spans[index]!.offset}`);
  const last = spans.at(-1)!.offset;
  return cases.length === 0
    ? sql`(t.time_ms + ${last})`
    : sql`(t.time_ms + CASE ${joined(cases, " ")} ELSE ${last} END)`;
}

/** Whole steps of `size` on the filter's clock. */
export function stepSql(selection: Selection, size: number): Sql {
  return sql`CAST(floor(${clockSql(selection)} / ${size}) AS INTEGER)`;
}

export interface Span {
  first: number | null;
  last: number | null;
}

/** The times of the first and last selected tweets. */
export async function spanOf({ engine, whole, tweets, keys }: Selection): Promise<Span> {
  if (whole) return { first: engine.facts.first, last: engine.facts.last };
  if (!keys)
    return (await engine.query<Span>(sql`SELECT min(t.time_ms) AS first, max(t.time_ms) AS last FROM ${tweets} t`))[0]!;
  const selected = await keys();
  const times = await residentOf(engine).times();
  let first = Infinity;
  let last = -Infinity;
  for (let at = 0; at < selected.length; at++) {
    const time = times[selected[at]!]!;
    if (time < first) first = time;
    if (time > last) last = time;
  }
  return first > last ? { first: null, last: null } : { first, last };
}
