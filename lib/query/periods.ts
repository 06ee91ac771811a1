// The periods that a chart over time has, with their labels.
import { z } from "zod";
import { requireField, zoneOf } from "../dataset/fields";
import { type Sql, sql } from "../dataset/sql";
import { median } from "../ml/median";
import { InputError } from "../tweet/input-error";
import { DAY, instantOf, offsetAt, zoneSpans } from "../tweet/zone";
import { LENGTHS, UNITS, type Unit, clockRangeOf, periodNumber, periodSql, periodStart } from "./clock";
import { aggregate } from "./counting/aggregate";
import { hasDatesOnly } from "./date-only";
import { boundSpan } from "./filter/time-bounds";
import type { Selection } from "./selection";

export { UNITS, type Unit };

export const unitParam = z
  .enum(UNITS)
  .optional()
  .describe("Length of a period; by default one that suits the time span");

export const MAX_PER_PERIOD = 1_000_000;

export const perPeriodParam = z
  .number()
  .int()
  .min(1)
  .max(MAX_PER_PERIOD)
  .optional()
  .describe("Without --unit, lengthen the unit until a typical period has this many tweets");

/** What the pages ask of a typical period, for a chart of counts and for one of shares or medians. */
export const PER_PERIOD = { counts: 3, shares: 40 };

const MAX_PERIODS = 200_000;
/** A unit is not lengthened so far that fewer periods than this have tweets. */
const MIN_PERIODS = 3;

const isShort = (unit: Unit): unit is "minute" | "hour" => unit === "minute" || unit === "hour";

function labelOf(unit: Unit, start: number): string {
  return new Date(start).toISOString().slice(0, unit === "year" ? 4 : unit === "month" ? 7 : isShort(unit) ? 16 : 10);
}

/** The filter's `to` that ends with this period. */
export function endOfPeriod(unit: Unit, period: string): string {
  if (unit === "minute") return period;
  if (unit === "hour") return period.replace(/00$/, "59");
  return labelOf("day", clockRangeOf(unit, period).end - DAY);
}

export interface Span {
  first: number | null;
  last: number | null;
}

export const spanMeasures = (field = "time") => ({ first: { of: "min", field }, last: { of: "max", field } }) as const;

export interface Periods {
  unit: Unit;
  /** Every period from the first to the last, with none skipped for being empty. */
  labels: string[];
  /** The number of the period of `tweets t`, for SQL that is not an aggregate. */
  step: Sql;
  /** The place in `labels` of the period with this number. */
  indexOf(number: number): number;
}

/** The unit that suits a span of this many days. */
export function usualUnit(days: number, dateOnly: boolean): Unit {
  if (days <= 4 && !dateOnly) return days <= 0.2 ? "minute" : "hour";
  return days <= 250 ? "day" : days <= 1100 ? "week" : "month";
}

/** The shortest unit, from `usual` on, at which the median period with any tweets has `perPeriod` of them. */
async function unitByVolume(selection: Selection, field: string, usual: Unit, perPeriod: number): Promise<Unit> {
  // Days add up to weeks, months and years, so one count serves every unit.
  const base = isShort(usual) ? usual : "day";
  const cells = await aggregate<{ step: number; tweets: number }>(selection, {
    by: { step: { field, unit: base, missing: false } },
    measures: { tweets: "tweets" },
  });
  let chosen = usual;
  for (const unit of UNITS.slice(UNITS.indexOf(usual))) {
    const sizes = new Map<number, number>();
    for (const { step, tweets } of cells) {
      const number = periodNumber(unit, periodStart(base, step));
      sizes.set(number, (sizes.get(number) ?? 0) + tweets);
    }
    if (sizes.size < MIN_PERIODS) break;
    chosen = unit;
    if (median([...sizes.values()]) >= perPeriod) break;
  }
  return chosen;
}

/** With this many times the tweets that its periods need, a selection is not counted to choose a unit. */
const AMPLE = 20;

interface PeriodOptions {
  /** The time field; by default the tweets' own. */
  field?: string;
  /** Chooses the automatic unit from the volume as well as the span. */
  perPeriod?: number;
}

/** The periods that span the selected tweets, or the filter's dates as far as the dataset reaches. */
export async function periodsOf(
  selection: Selection,
  wanted: Unit | undefined,
  { field = "time", perPeriod }: PeriodOptions = {},
): Promise<Periods> {
  const { facts } = selection.engine;
  const chosen = requireField(facts, field);
  const tz = zoneOf(chosen, selection.filter.tz);
  const { from, to } = field === "time" ? selection.filter : {};
  const span = (await aggregate<Span>(selection, { measures: spanMeasures(field) }))[0]!;
  const first = from ? Math.max(boundSpan(from, tz)!.start, facts.first ?? 0) : (span.first ?? 0);
  const last = to ? Math.min(boundSpan(to, tz)!.end - 1, facts.last ?? 0) : (span.last ?? 0);
  const dateOnly =
    chosen.origin === "file" ? chosen.dateOnly : Boolean(perPeriod) && field === "time" && hasDatesOnly(facts);
  const usual = usualUnit((last - first) / DAY, dateOnly);
  const periods = periodNumber(usual, last) - periodNumber(usual, first) + 1;
  const mayBeSparse = perPeriod && selection.count < AMPLE * perPeriod * periods;
  const unit = wanted ?? (mayBeSparse ? await unitByVolume(selection, field, usual, perPeriod) : usual);
  return {
    ...periodsBetween(unit, tz, first, last),
    ...(span.first === null && { labels: [] }),
    step: periodSql(sql`t.time_ms`, unit, zoneSpans(tz, facts.first ?? 0, facts.last ?? 0)),
  };
}

/** The periods from one instant to another. */
export function periodsBetween(unit: Unit, tz: string, first: number, last: number): Omit<Periods, "step"> {
  if ((last - first) / (isShort(unit) ? LENGTHS[unit] : DAY) > MAX_PERIODS) {
    throw new InputError(
      `The tweets span more than ${MAX_PERIODS.toLocaleString("en")} ${unit}s. Choose a longer unit or fewer dates.`,
    );
  }

  const spans = zoneSpans(tz, first, last);
  const skippedByClocks = (start: number): boolean => {
    if (!isShort(unit) || !spans.some((one) => Math.abs(one.start - start) < DAY)) return false;
    return [start, start + LENGTHS[unit] - 1].every(
      (clock) => instantOf(tz, clock) + offsetAt(tz, instantOf(tz, clock)) !== clock,
    );
  };
  // Where clocks go back, the earliest and latest wall times need not be those of the first and last tweets.
  const earliest = Math.min(...spans.map(({ start, offset }) => start + offset));
  const latest = Math.max(...spans.map(({ offset }, index) => (spans[index + 1]?.start ?? last + 1) - 1 + offset));
  const indexes = new Map<number, number>();
  const end = periodNumber(unit, latest);
  for (let number = periodNumber(unit, earliest); number <= end; number++)
    if (!skippedByClocks(periodStart(unit, number))) indexes.set(number, indexes.size);
  return {
    unit,
    labels: Array.from(indexes.keys(), (number) => labelOf(unit, periodStart(unit, number))),
    indexOf: (number) => indexes.get(number)!,
  };
}

/** The mean of each count and the `window` − 1 before it, or of as many as there are at the start. */
export function movingAverage(counts: readonly number[], window: number): number[] {
  let sum = 0;
  return counts.map((count, index) => (sum += count - (counts[index - window] ?? 0)) / Math.min(index + 1, window));
}
