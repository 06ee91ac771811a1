import { timeCoverage } from "@/lib/analyses/activity/time-coverage";
import { type PeriodMarks, markPeriods } from "@/lib/query/coverage/period-marks";
import type { Unit } from "@/lib/query/periods";
import { useDataset } from "../../view/dataset-context";
import { CLEARED, useFilter } from "../../view/url-state";
import { useAnalysis } from "../../view/use-analysis";
import type { Timeline } from "./findings";

export type MarkPeriods = (unit: Unit, periods: readonly string[]) => PeriodMarks & Timeline;

const WHOLE_DATASET = { ...CLEARED, tz: "UTC" };

/** Tells which periods are incomplete under the page's filter. While `busy`, the dataset's gaps are not known yet. */
export function usePeriodMarks(): { mark: MarkPeriods; busy: boolean } {
  const { facts } = useDataset();
  const { filter } = useFilter();
  const ready = facts.first !== null;
  const { answer, busy } = useAnalysis(timeCoverage, {}, { filter: WHOLE_DATASET, ready });
  const runs = (busy ? [] : (answer?.rows ?? [])).map(({ kind, start, end, tweets, expected, share }) => ({
    kind,
    start: Date.parse(start),
    end: Date.parse(end),
    tweets,
    expected: expected ?? 0,
    share: share ?? 0,
  }));
  const coverage = {
    bulk: runs.find(({ kind }) => kind === "bulk") ?? null,
    gaps: runs.filter(({ kind }) => kind === "gap"),
  };
  const mark: MarkPeriods = (unit, periods) => ({
    unit,
    periods,
    ...markPeriods(unit, periods, { facts, filter, coverage }),
  });
  return { mark, busy: busy && ready };
}
