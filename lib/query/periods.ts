// Periods are worked out on the zone's clock: wall time, counted in milliseconds as if it were UTC.
import { z } from "zod";
import type { Sql } from "../dataset/sql";
import { InputError } from "../tweet/input-error";
import { DAY, HOUR, MINUTE, instantOf, offsetAt, zoneSpans } from "../tweet/zone";
import { spanOf, stepSql } from "./clock";
import { boundSpan } from "./filter/filter";
import type { Selection } from "./selection";

export const UNITS = ["minute", "hour", "day", "week", "month"] as const;
export type Unit = (typeof UNITS)[number];

export const unitParam = z
  .enum(UNITS)
  .optional()
  .describe("Length of a period; by default one that suits the time span");

/** What SQL groups by for each unit. Weeks and months are put together from days afterwards. */
const STEPS: Record<Unit, number> = { minute: MINUTE, hour: HOUR, day: DAY, week: DAY, month: DAY };
const MAX_PERIODS = 200_000;
/** 1 January 1970 was a Thursday, three days into its week. */
const WEEK_SHIFT = 3 * DAY;

function startOf(unit: Unit, clock: number): number {
  if (unit === "month") return Date.UTC(new Date(clock).getUTCFullYear(), new Date(clock).getUTCMonth());
  if (unit === "week") return Math.floor((clock + WEEK_SHIFT) / (7 * DAY)) * 7 * DAY - WEEK_SHIFT;
  return Math.floor(clock / STEPS[unit]) * STEPS[unit];
}

function after(unit: Unit, start: number): number {
  return unit === "month" ? startOf(unit, start + 32 * DAY) : start + (unit === "week" ? 7 * DAY : STEPS[unit]);
}

function labelOf(unit: Unit, start: number): string {
  return new Date(start).toISOString().slice(0, unit === "month" ? 7 : STEPS[unit] < DAY ? 16 : 10);
}

/** The filter's `to` that ends with this period. */
export function endOfPeriod(unit: Unit, period: string): string {
  if (unit === "minute") return period;
  if (unit === "hour") return period.replace(/00$/, "59");
  return labelOf("day", after(unit, Date.parse(`${period.padEnd(10, "-01")}T00:00Z`)) - DAY);
}

export interface Periods {
  unit: Unit;
  /** Every period from the first to the last, with none skipped for being empty. */
  labels: string[];
  /** Group `tweets t` by this; it is a minute, an hour or a day, which `indexOf` then places in its period. */
  step: Sql;
  /** The length of a step, for a tally. */
  stepSize: number;
  indexOf(step: number): number;
}

/** The periods that span the selected tweets, or the filter's dates as far as the dataset reaches. */
export async function periodsOf(selection: Selection, wanted: Unit | undefined): Promise<Periods> {
  const { filter } = selection;
  const { facts } = selection.engine;
  const span = await spanOf(selection);
  const first = filter.from ? Math.max(boundSpan(filter.from, filter.tz)!.start, facts.first ?? 0) : (span.first ?? 0);
  const last = filter.to ? Math.min(boundSpan(filter.to, filter.tz)!.end - 1, facts.last ?? 0) : (span.last ?? 0);
  const days = (last - first) / DAY;
  const unit =
    wanted ?? (days <= 0.2 ? "minute" : days <= 4 ? "hour" : days <= 250 ? "day" : days <= 1100 ? "week" : "month");
  const size = STEPS[unit];
  if ((last - first) / size > MAX_PERIODS) {
    throw new InputError(
      `The tweets span more than ${MAX_PERIODS.toLocaleString("en")} ${unit}s. Choose a longer unit or fewer dates.`,
    );
  }

  const spans = zoneSpans(filter.tz, first, last);
  const skipped = (start: number): boolean => {
    if (!spans.some((one) => Math.abs(one.start - start) < DAY)) return false;
    return [start, start + size - 1].every(
      (clock) => instantOf(filter.tz, clock) + offsetAt(filter.tz, instantOf(filter.tz, clock)) !== clock,
    );
  };
  // Where clocks go back, the earliest and latest wall times need not be those of the first and last tweets.
  const earliest = Math.min(...spans.map(({ start, offset }) => start + offset));
  const latest = Math.max(...spans.map(({ offset }, index) => (spans[index + 1]?.start ?? last + 1) - 1 + offset));
  const indexes = new Map<number, number>();
  for (let start = startOf(unit, earliest); span.first !== null && start <= latest; start = after(unit, start)) {
    if (size === DAY || !skipped(start)) indexes.set(start, indexes.size);
  }
  return {
    unit,
    labels: Array.from(indexes.keys(), (start) => labelOf(unit, start)),
    step: stepSql(selection, size),
    stepSize: size,
    indexOf: (step) => indexes.get(startOf(unit, step * size))!,
  };
}

/** The mean of each count and the `window` − 1 before it, or of as many as there are at the start. */
export function movingAverage(counts: readonly number[], window: number): number[] {
  let sum = 0;
  return counts.map((count, index) => (sum += count - (counts[index - window] ?? 0)) / Math.min(index + 1, window));
}
