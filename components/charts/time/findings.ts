// The sentences above charts over time. They follow findings/finding-rules.ts, and read nothing into incomplete periods.
import { median } from "@/lib/ml/median";
import type { PeriodMarks } from "@/lib/query/coverage/period-marks";
import type { Unit } from "@/lib/query/periods";
import { MIN_BASE_TWEETS, MIN_LEADER_TWEETS, areClose, formatAverage, listNames } from "../../findings/finding-rules";
import { isolated, largest, sumOf } from "../../findings/findings";
import { formatCount, formatShare, plural } from "../../view/format";
import { describePeriod, describeWhen } from "./wording";

export interface Timeline extends Pick<PeriodMarks, "states" | "bulk"> {
  unit: Unit;
  periods: readonly string[];
}

/** A typical level needs this many complete periods. */
const MIN_COMPARED = 4;
/** Counts are steady if none is further than this from their median. */
const STEADY = 0.15;
const NOTABLE_RATIO = 1.5;

const highestOf = (values: readonly number[]): number => values.reduce((most, value) => Math.max(most, value), 0);
const perUnit = (unit: Unit): string => (unit === "hour" ? "an hour" : `a ${unit}`);

/** The busiest period of one series of counts, against the typical complete period. `noun` is what is counted. */
export function describeBusiest(
  { unit, periods, states, bulk }: Timeline,
  counts: readonly number[],
  noun = "tweet",
): string {
  const most = highestOf(counts);
  if (most < MIN_LEADER_TWEETS || periods.length < 2 || bulk) return "";
  const complete = counts.filter((_, at) => states[at] === "complete");
  const typical = complete.length >= MIN_COMPARED ? median(complete) : 0;
  if (typical > 0 && [most, ...complete].every((count) => Math.abs(count - typical) <= STEADY * typical))
    return `The volume is steady, at about ${plural(Number(typical.toPrecision(2)), noun)} ${perUnit(unit)}.`;

  const tied = [...counts.keys()].filter((at) => counts[at] === most);
  const names = tied.map((at) => describePeriod(unit, periods[at]!));
  if (tied.length > 2)
    return `${formatCount(tied.length)} ${unit}s tie as the busiest, with ${plural(most, noun)} each.`;
  if (tied.length > 1) return `The busiest ${unit}s were ${listNames(names)}, with ${plural(most, noun)} each.`;
  const next = highestOf(counts.filter((count) => count < most));
  const opening = `The busiest ${unit} was ${names[0]}, with ${plural(most, noun)}`;
  if (states[tied[0]!] !== "complete") return `${opening}, although it is incomplete.`;
  if (typical >= 1 && most >= NOTABLE_RATIO * typical)
    return `${opening}, against ${formatCount(typical)} in a typical ${unit}.`;
  return `${opening}${areClose(most, next) ? ", only just ahead of the next" : ""}.`;
}

export interface NamedCounts {
  /** Null for the tweets whose value is unknown. */
  name: string | null;
  counts: readonly number[];
}

/** The series that reaches the highest count, of those with a name. The counts can be averages over `window` periods. */
export function describeHighestPeak(
  timeline: Timeline,
  lines: readonly NamedCounts[],
  noun = "tweet",
  window = 1,
): string {
  const { unit, periods, bulk } = timeline;
  if (lines.length === 1 && lines[0]!.name !== null && window === 1)
    return describeBusiest(timeline, lines[0]!.counts, noun);
  const peaks = lines.flatMap(({ name, counts }) => (name === null ? [] : [{ name, counts, most: highestOf(counts) }]));
  const top = largest(peaks, ({ most }) => most);
  if (!top || top.most * window < MIN_LEADER_TWEETS || periods.length < 2 || bulk) return "";
  const amount =
    window > 1 ? `a ${window}-${unit} average of ${formatAverage(top.most)} ${noun}s` : plural(top.most, noun);
  const tied = peaks.filter(({ most }) => most === top.most).map(({ name }) => name);
  if (tied.length > 1) return `${listNames(tied)} share the highest peak, with ${amount} each.`;
  const times = top.counts.filter((count) => count === top.most).length;
  const when = `${times > 1 ? "first " : ""}${describeWhen(unit, periods[top.counts.indexOf(top.most)]!)}`;
  // Unknown may well be higher.
  const verb = peaks.length === lines.length && peaks.length > 1 ? "has the highest peak, with" : "peaks at";
  return `${isolated(top.name)} ${verb} ${amount}${times > 1 ? "," : ""} ${when}.`;
}

/** A share stands out from this many standard errors above the rest, which allows for picking the highest of many. */
const MIN_SHARE_SCORE = 3.5;

/** Where the share of `parts` in `wholes` is highest, if that is beyond chance. `subject` is such as "“Negative”". */
export function describeSharePeak(
  { unit, periods, states }: Timeline,
  { parts, wholes }: { parts: readonly number[]; wholes: readonly number[] },
  subject: string,
  noun = "tweet",
): string {
  const firm = [...periods.keys()].filter((at) => wholes[at]! >= MIN_BASE_TWEETS && states[at] === "complete");
  const overall = sumOf(parts, (count) => count) / sumOf(wholes, (count) => count);
  if (firm.length < 2 || !(overall > 0 && overall < 1)) return "";
  const shareAt = (at: number): number => parts[at]! / wholes[at]!;
  const scoreAt = (at: number): number => (shareAt(at) - overall) / Math.sqrt((overall * (1 - overall)) / wholes[at]!);
  const high = firm.filter((at) => parts[at]! >= MIN_LEADER_TWEETS && scoreAt(at) >= MIN_SHARE_SCORE);
  const best = largest(high, shareAt);
  const usual = `${formatShare(overall)} overall`;
  if (best === undefined || formatShare(shareAt(best)) === formatShare(overall))
    return `${subject} is ${formatShare(overall)} of ${noun}s overall, and no ${firm.length < periods.length ? "complete " : ""}${unit} is clearly above that.`;
  return `${subject} stands out ${describeWhen(unit, periods[best]!)}, at ${formatShare(shareAt(best))} of ${plural(wholes[best]!, noun)}, against ${usual}.`;
}
