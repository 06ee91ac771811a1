// The ticks of a time axis: at the starts of hours, days, months and years.
import { type Unit, clockRangeOf, periodNumber, periodStart } from "@/lib/query/clock";
import { DAY } from "@/lib/tweet/zone";
import { formatPeriod } from "../../view/format";

export interface Tick {
  /** From 0 at the start of the first period to 1 at the end of the last. */
  position: number;
  label: string;
  /** The date or the year, on the first tick and wherever it changes. */
  context?: string;
}

interface Step {
  unit: Unit;
  /** The least distance between ticks, in days. */
  days: number;
  /** Whether the period with this number gets a tick. */
  has(number: number): boolean;
}

const every = (unit: Unit, days: number, counts: number[]): Step[] =>
  counts.map((count) => ({ unit, days: days * count, has: (number) => number % count === 0 }));

/** Days that are counted from the first of each month. None comes too soon before the next first. */
const daysOfMonth = (days: number): Step => ({
  unit: "day",
  days,
  has(number) {
    const date = new Date(number * DAY);
    return (
      (date.getUTCDate() - 1) % days === 0 && new Date((number + days - 1) * DAY).getUTCMonth() === date.getUTCMonth()
    );
  },
});

const STEPS: Step[] = [
  ...every("minute", 1 / 1440, [1, 2, 5, 10, 15, 30]),
  ...every("hour", 1 / 24, [1, 2, 3, 6, 12]),
  ...[1, 2, 7, 14].map(daysOfMonth),
  ...every("month", 28, [1, 2, 3, 6]),
  ...every("year", 365, [1, 2, 5, 10, 20, 50, 100, 1000]),
];
const WEEKS = every("week", 7, [1]);

/** The pixels that a label needs, with the space beside it. */
export const TICK_WIDTH = 52;

/** Returns a function that gives the position of a wall time among periods of equal width, from 0 to 1. */
export function timeScale(unit: Unit, periods: readonly string[]): (clock: number) => number {
  return (clock) => {
    let low = 0;
    for (let high = periods.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (clockRangeOf(unit, periods[middle]!).start <= clock) low = middle;
      else high = middle - 1;
    }
    const { start, end } = clockRangeOf(unit, periods[low]!);
    return (low + Math.min(Math.max((clock - start) / (end - start), 0), 1)) / periods.length;
  };
}

function labelsOf(unit: Unit, clock: number): [label: string, context?: string] {
  const text = new Date(clock).toISOString();
  const year = text.slice(0, 4);
  if (unit === "year") return [year];
  if (unit === "month") return [formatPeriod(text.slice(0, 7)).slice(0, 3), year];
  const day = formatPeriod(text.slice(0, 10), false);
  return unit === "day" || unit === "week" ? [day, year] : [text.slice(11, 16), day];
}

/** As many ticks as fit in `width` pixels. One that names a whole period is under its middle. */
export function timeTicks(unit: Unit, periods: readonly string[], width: number): Tick[] {
  if (periods.length === 0) return [];
  const first = clockRangeOf(unit, periods[0]!);
  const last = clockRangeOf(unit, periods.at(-1)!);
  const { end } = last;
  const minDays = (((end - first.start) / DAY) * TICK_WIDTH) / width;
  const own = STEPS.findIndex((one) => one.unit === (unit === "week" ? "month" : unit));
  const step = [...(unit === "week" ? WEEKS : []), ...STEPS.slice(own)].find(({ days }) => days >= minDays);
  const clocks: number[] = [];
  if (step)
    for (let number = periodNumber(step.unit, first.start); periodStart(step.unit, number) < end; number++)
      if (step.has(number) && periodStart(step.unit, number) >= first.start)
        clocks.push(periodStart(step.unit, number));

  // One tick gives no sense of the scale, so the first and last periods are named instead.
  const hasEnough = clocks.length > 1;
  const labelled = hasEnough ? step!.unit : unit;
  const positionOf = timeScale(unit, periods);
  const isCentred = labelled === unit && unit !== "minute" && unit !== "hour";
  let previous: string | undefined;
  const ticks: Tick[] = [];
  for (const clock of hasEnough ? clocks : [first.start, last.start]) {
    const position = positionOf(clock) + (isCentred ? 0.5 / periods.length : 0);
    // An hour that a change of clock skips has no room of its own.
    if (ticks.length > 0 && (position - ticks.at(-1)!.position) * width < TICK_WIDTH * 0.8) continue;
    const [label, context] = labelsOf(labelled, clock);
    ticks.push({ position, label, ...(context !== previous && { context }) });
    previous = context;
  }
  return ticks;
}
