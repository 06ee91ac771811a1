// Which periods of a chart are incomplete. Charts, findings and peaks all take this from here.
import type { DatasetFacts } from "../../engine/engine";
import { DAY, offsetAt } from "../../tweet/zone";
import { type Unit, clockRangeOf } from "../clock";
import { hasDatesOnly } from "../date-only";
import { type Filter, treeOf } from "../filter/filter";
import { boundSpan } from "../filter/time-bounds";
import { conditionsOf } from "../filter/tree";
import type { Coverage } from "./coverage";
import type { Run } from "./gaps";

/** "partial" is cut short by the start or end of the dataset or the filter, and "gap" by a break in collection. */
export type PeriodState = "complete" | "partial" | "gap";

/** Its runs are on the clock of the filter's time zone. */
export interface PeriodMarks {
  /** One for each period. */
  states: PeriodState[];
  /** The gaps that are long enough to show among these periods. */
  gaps: Run[];
  /** Set if stray tweets squeeze the bulk of the dataset into a small part of these periods. */
  bulk: (Run & { share: number }) | null;
}

export interface MarkContext {
  facts: Pick<DatasetFacts, "tweets" | "first" | "last">;
  filter: Filter;
  coverage: Pick<Coverage, "bulk" | "gaps">;
}

/** The part of a period that must be missing for it to be partial, for a gap to show, and for it to be a gap. */
const MIN_CUT = 0.05;
const MIN_SHOWN_GAP = 0.1;
const MIN_GAP = 0.4;
/** The time before the first tweet or after the last counts as missing only if this many would be expected in it. */
const MIN_MISSED_TWEETS = 3;
const MAX_SQUEEZED = 0.25;

export const overlapOf = (a: Run, b: Run): number => Math.max(Math.min(a.end, b.end) - Math.max(a.start, b.start), 0);

/** A stretch that tweets can be in, and how much of a period can lie outside it by chance. */
type Limit = Run & { slack: number };

function limitsOf({ facts, filter, coverage }: MarkContext, clockOf: (time: number) => number): Limit[] {
  const limitOf = (first: number, last: number, tweets: number): Limit => {
    const start = clockOf(first);
    const end = clockOf(last) + 1;
    return hasDatesOnly(facts)
      ? { start: Math.floor(start / DAY) * DAY, end: Math.ceil(end / DAY) * DAY, slack: 0 }
      : { start, end, slack: (MIN_MISSED_TWEETS * (end - start)) / tweets };
  };
  const limits: Limit[] = [];
  if (facts.first !== null) limits.push(limitOf(facts.first, facts.last!, facts.tweets));
  if (coverage.bulk) limits.push(limitOf(coverage.bulk.start, coverage.bulk.end - 1, coverage.bulk.tweets));
  for (const test of conditionsOf(treeOf(filter))) {
    const span = "value" in test && test.field === "time" && boundSpan(test.value, test.zone ?? filter.tz);
    if (!span) continue;
    const edge = clockOf(test.op === "<" || test.op === ">=" ? span.start : span.end);
    limits.push({ start: -Infinity, end: Infinity, slack: 0, [test.op.startsWith("<") ? "end" : "start"]: edge });
  }
  return limits;
}

export function markPeriods(unit: Unit, periods: readonly string[], context: MarkContext): PeriodMarks {
  if (periods.length === 0) return { states: [], gaps: [], bulk: null };
  const { coverage, filter } = context;
  const clockOf = (time: number): number => time + offsetAt(filter.tz, time);
  const onClock = ({ start, end }: Run): Run => ({ start: clockOf(start), end: clockOf(end) });
  const ranges = periods.map((period) => clockRangeOf(unit, period));
  const whole = { start: ranges[0]!.start, end: ranges.at(-1)!.end };
  const usualLength = (whole.end - whole.start) / ranges.length;
  const limits = limitsOf(context, clockOf);
  const inRange = coverage.gaps.map(onClock).filter((gap) => overlapOf(gap, whole) > 0);

  const states = ranges.map((range): PeriodState => {
    const length = range.end - range.start;
    if (inRange.reduce((sum, gap) => sum + overlapOf(gap, range), 0) >= MIN_GAP * length) return "gap";
    const isCutBy = (limit: Limit): boolean => {
      const covered = overlapOf(limit, range);
      return covered > 0 && length - covered > Math.max(MIN_CUT * length, limit.slack);
    };
    return limits.some(isCutBy) ? "partial" : "complete";
  });

  const bulk = coverage.bulk && { ...onClock(coverage.bulk), share: coverage.bulk.share };
  const bulkLength = bulk ? overlapOf(bulk, whole) : 0;
  const isSqueezed = bulkLength > 0 && periods.length > 1 && bulkLength <= MAX_SQUEEZED * (whole.end - whole.start);
  // Short gaps are listed too where together they empty much of a period.
  const shows = (gap: Run): boolean =>
    overlapOf(gap, whole) >= MIN_SHOWN_GAP * usualLength ||
    ranges.some((range, at) => states[at] === "gap" && overlapOf(gap, range) > 0);
  return {
    states,
    gaps: inRange.filter(shows),
    bulk: isSqueezed && limits.every((limit) => overlapOf(limit, bulk!) > 0) ? bulk : null,
  };
}
