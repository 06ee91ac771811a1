// The sentence above the weekly rhythm.
import type { PeriodState } from "@/lib/query/coverage/period-marks";
import { MIN_BASE_TWEETS, formatAverage, joinSentences } from "../findings/finding-rules";
import { largest, sumOf } from "../findings/findings";
import { WEEKDAYS, formatHour, formatShare, plural } from "../view/format";

export interface Day {
  period: string;
  tweets: number;
  state: PeriodState;
}

/** Each weekday must come round three times before one can be called busier. */
const MIN_DAYS = 21;
const MIN_TWEETS = 5 * MIN_BASE_TWEETS;
const MIN_RATIO = 1.15;
/** In standard errors, allowing for picking the highest of several. */
const MIN_SCORE = 3;
const WINDOW_HOURS = 3;
const MIN_WINDOW_RATIO = 1.3;

/** From 0 for Monday. */
export const weekdayOf = (period: string): number => (new Date(`${period}T00:00Z`).getUTCDay() + 6) % 7;

const meanOf = (days: readonly Day[]): number => sumOf(days, ({ tweets }) => tweets) / days.length;

/** How many times the tweets of other days these weekdays have, or null if chance or one busy date could explain it. */
function excessOf(days: readonly Day[], weekdays: readonly number[]): number | null {
  const own = days.filter(({ period }) => weekdays.includes(weekdayOf(period)));
  const others = days.filter(({ period }) => !weekdays.includes(weekdayOf(period)));
  const errorOf = (some: readonly Day[]): number => {
    const mean = meanOf(some);
    return Math.max(sumOf(some, ({ tweets }) => (tweets - mean) ** 2) / (some.length - 1), mean) / some.length;
  };
  const score = (meanOf(own) - meanOf(others)) / Math.sqrt(errorOf(own) + errorOf(others));
  const ratio = meanOf(own) / meanOf(others);
  return score >= MIN_SCORE && ratio >= MIN_RATIO ? ratio : null;
}

function describeWeekdays(days: readonly Day[]): string {
  const contrasts = [
    { name: "Weekdays", others: "weekends", weekdays: [0, 1, 2, 3, 4] },
    { name: "Weekends", others: "weekdays", weekdays: [5, 6] },
    ...WEEKDAYS.map((name, day) => ({ name: `${name}s`, others: "other days", weekdays: [day] })),
  ].map((contrast) => ({ ...contrast, ratio: excessOf(days, contrast.weekdays) ?? 0 }));
  const { name, others, ratio } = largest(contrasts, (contrast) => contrast.ratio)!;
  if (ratio === 0) return "No day of the week stands out.";
  if (ratio === Infinity) return `${name} have all the tweets.`;
  return `${name} have ${formatAverage(ratio)} times as many tweets a day as ${others}.`;
}

function describeHours(hours: readonly number[], zone: string): string {
  // Dates with no time of day all fall in one hour, or in two where the clocks change.
  if (hours.filter((count) => count > 0).length <= 2) return "";
  const total = sumOf(hours, (count) => count);
  const windowAt = (start: number): number => sumOf([...hours, ...hours].slice(start, start + WINDOW_HOURS), Number);
  const start = largest([...hours.keys()], windowAt)!;
  const even = (total * WINDOW_HOURS) / hours.length;
  if (windowAt(start) < Math.max(MIN_WINDOW_RATIO * even, even + MIN_SCORE * Math.sqrt(even))) return "";
  const range = `${formatHour(start)} to ${formatHour((start + WINDOW_HOURS) % 24)} ${zone.replaceAll("_", " ")}`;
  return `The busiest hours are ${range}, with ${formatShare(windowAt(start) / total)} of tweets.`;
}

/** `days` are all dates from the first to the last, and `hours` the tweets in each hour of the day. */
export function describeRhythm(days: readonly Day[], hours: readonly number[], zone: string): string {
  if (days.length === 0) return "";
  const active = days.filter(({ tweets }) => tweets > 0).length;
  const complete = days.filter(({ state }) => state === "complete");
  if (complete.length < MIN_DAYS || active < MIN_DAYS / 2)
    return `These tweets are from ${plural(active, "day")}, too few to show a weekly pattern.`;
  if (sumOf(complete, ({ tweets }) => tweets) < MIN_TWEETS) return "";
  return joinSentences(describeWeekdays(complete), describeHours(hours, zone));
}
