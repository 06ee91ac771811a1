// Periods in words, and the note under a chart over time.
import type { Run } from "@/lib/query/coverage/gaps";
import type { PeriodMarks } from "@/lib/query/coverage/period-marks";
import type { Unit } from "@/lib/query/periods";
import { DAY, MINUTE } from "@/lib/tweet/zone";
import { MIN_BASE_TWEETS, joinSentences } from "../../findings/finding-rules";
import { largest } from "../../findings/findings";
import { formatCount, formatPeriod, formatShare, plural } from "../../view/format";

export function describePeriod(unit: Unit, period: string): string {
  return unit === "week" ? `the week of ${formatPeriod(period)}` : formatPeriod(period);
}

/** "on 3 Mar 2021", "in the week of 1 Mar 2021", "in Mar 2021", or "on 3 Mar 2021 at 14:00". */
export function describeWhen(unit: Unit, period: string): string {
  if (unit === "minute" || unit === "hour") return `on ${formatPeriod(period).replace(", ", " at ")}`;
  return `${unit === "day" ? "on" : "in"} ${describePeriod(unit, period)}`;
}

const clockText = (clock: number, length: number): string => new Date(clock).toISOString().slice(0, length);

/** A run as the filter's dates: whole days, unless it is shorter than `minDays`, as a chart of hours is. */
export function boundsOf({ start, end }: Run, minDays = 4): { from: string; to: string } {
  const length = end - start < minDays * DAY ? 16 : 10;
  return { from: clockText(start, length), to: clockText(end - MINUTE, length) };
}

function describeRange(from: string, to: string): string {
  if (from === to) return `on ${formatPeriod(from)}`;
  if (from.slice(0, 10) === to.slice(0, 10))
    return `from ${from.slice(11)} to ${to.slice(11)} on ${formatPeriod(from.slice(0, 10))}`;
  const edge = (text: string, withYear: boolean): string =>
    formatPeriod(text, withYear).replace(/(.*), (.*)/, "$2 on $1");
  return `from ${edge(from, from.slice(0, 4) !== to.slice(0, 4))} to ${edge(to, true)}`;
}

function describeGaps(gaps: readonly Run[]): string {
  const longest = largest(gaps, ({ start, end }) => end - start);
  if (!longest) return "";
  const { start, end } = longest;
  const when =
    start % DAY === 0 && end % DAY === 0
      ? describeRange(clockText(start, 10), clockText(end - DAY, 10))
      : describeRange(clockText(start, 16), clockText(end, 16));
  return gaps.length === 1
    ? `The grey band is probably a break in collection, ${when}.`
    : `The ${formatCount(gaps.length)} grey bands are probably breaks in collection, the longest ${when}.`;
}

function describePartial(unit: Unit, { states }: PeriodMarks): string {
  const partial = [...states.keys()].filter((at) => states[at] === "partial");
  if (partial.length === 0) return "";
  if (states.length === 1) return `This ${unit} is only partly covered.`;
  const names = partial.map((at) => (at === 0 ? "first" : at === states.length - 1 ? "last" : null));
  const subject = names.includes(null)
    ? plural(partial.length, unit)
    : `The ${names.join(" and ")} ${unit}${names.length > 1 ? "s" : ""}`;
  return `${subject} ${partial.length > 1 ? "are" : "is"} only partly covered.`;
}

/** Explains what is shaded, pale or dotted. `hasThin` is whether a value rests on too few tweets. */
export function describeMarks(unit: Unit, marks: PeriodMarks, hasThin: boolean): string {
  return joinSentences(
    describeGaps(marks.gaps),
    !marks.bulk && describePartial(unit, marks),
    hasThin && `Pale dots are ${unit}s with fewer than ${MIN_BASE_TWEETS} tweets, too few to rely on.`,
  );
}

export function describeBulk(bulk: NonNullable<PeriodMarks["bulk"]>): string {
  const { from, to } = boundsOf(bulk, 1);
  return `A few outlying tweets stretch this chart: ${formatShare(bulk.share)} of the dataset was posted ${describeRange(from, to)}.`;
}
