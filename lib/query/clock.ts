// Periods are worked out on a zone's clock: wall time, counted in milliseconds as if it were UTC. Each has a number.
import { type Sql, joined, sql } from "../dataset/sql";
import { DAY, HOUR, MINUTE, type ZoneSpan } from "../tweet/zone";

export const UNITS = ["minute", "hour", "day", "week", "month", "year"] as const;
export type Unit = (typeof UNITS)[number];

export const LENGTHS = { minute: MINUTE, hour: HOUR, day: DAY, week: 7 * DAY };
export const WEEK_HOURS = 7 * 24;
/** 1 January 1970 was a Thursday, three days into its week. */
export const WEEK_SHIFT = 3 * DAY;

/** Periods that repeat. They are numbered from 0, which starts at midnight on Monday. */
export const CYCLES = {
  "hour-of-week": { step: HOUR, steps: WEEK_HOURS },
  "hour-of-day": { step: HOUR, steps: 24 },
  "day-of-week": { step: DAY, steps: 7 },
};
export type ClockUnit = Unit | keyof typeof CYCLES;

export const isCycle = (unit: ClockUnit): unit is keyof typeof CYCLES => Object.hasOwn(CYCLES, unit);

/** Units whose periods differ in length. */
export const isCalendarUnit = (unit: ClockUnit): unit is "month" | "year" => unit === "month" || unit === "year";

export function periodNumber(unit: Unit, clock: number): number {
  if (unit === "year") return new Date(clock).getUTCFullYear();
  if (unit === "month") return new Date(clock).getUTCFullYear() * 12 + new Date(clock).getUTCMonth();
  return Math.floor((unit === "week" ? clock + WEEK_SHIFT : clock) / LENGTHS[unit]);
}

export function periodStart(unit: Unit, number: number): number {
  if (unit === "year") return new Date(0).setUTCFullYear(number);
  if (unit === "month") return new Date(0).setUTCFullYear(Math.floor(number / 12), number % 12);
  return number * LENGTHS[unit] - (unit === "week" ? WEEK_SHIFT : 0);
}

/** The start of the period with this label, and the start of the next. */
export function clockRangeOf(unit: Unit, period: string): { start: number; end: number } {
  const start = Date.parse(`${period.padEnd(10, "-01").padEnd(16, "T00:00")}Z`);
  return { start, end: periodStart(unit, periodNumber(unit, start) + 1) };
}

/** DuckDB-WASM knows no zones, so their offsets are written in. */
function clockSql(time: Sql, spans: readonly ZoneSpan[]): Sql {
  const cases = spans.slice(1).map(({ start }, index) => sql`WHEN ${time} < ${start} THEN ${spans[index]!.offset}`);
  const last = spans.at(-1)!.offset;
  return cases.length === 0 ? sql`(${time} + ${last})` : sql`(${time} + CASE ${joined(cases, " ")} ELSE ${last} END)`;
}

/** The number of the period that a time falls in. */
export function periodSql(time: Sql, unit: ClockUnit, spans: readonly ZoneSpan[]): Sql {
  const clock = clockSql(time, spans);
  const count = (length: number, shift = 0): Sql =>
    sql`CAST(floor(${shift === 0 ? clock : sql`(${clock} + ${shift})`} / ${length}) AS INTEGER)`;
  if (isCycle(unit)) {
    const { step, steps } = CYCLES[unit];
    return sql`(${count(step, WEEK_SHIFT)} % ${steps} + ${steps}) % ${steps}`;
  }
  if (!isCalendarUnit(unit)) return count(LENGTHS[unit], unit === "week" ? WEEK_SHIFT : 0);
  const date = sql`DATE '1970-01-01' + ${count(DAY)}`;
  if (unit === "year") return sql`CAST(year(${date}) AS INTEGER)`;
  return sql`CAST(year(${date}) * 12 + month(${date}) - 1 AS INTEGER)`;
}
