import { type BurstRow, type PeakRow, bursts } from "@/lib/analyses/topics/bursts";
import { narrowToValue } from "@/lib/query/filter/choices";
import { conditionText } from "@/lib/query/filter/conditions";
import type { Filter } from "@/lib/query/filter/filter";
import { anyOf, oneOf } from "@/lib/query/filter/tree";
import { PER_PERIOD, type Unit } from "@/lib/query/periods";
import { useDataset } from "../view/dataset-context";
import { pickPeriods } from "../view/picks";
import { useComputation } from "../view/use-computation";
import { useHiddenWords } from "../words/hidden-words";

export interface Peak extends PeakRow {
  /** Up to two words or hashtags, the strongest first. Empty if none deserves to name the peak. */
  terms: string[];
  /** The change to the page's filter that selects the period's tweets with any of the terms, or all if there is none. */
  filter: Partial<Filter>;
}

const MAX_PEAKS = 5;
const MAX_TERMS = 2;

export const termOf = ({ kind, term }: BurstRow): string => (kind === "hashtag" ? `#${term}` : term);

/** The change to a filter that selects a period's tweets with any of these terms. */
export function pickBursts(filter: Filter, unit: Unit, period: string, terms: readonly BurstRow[]): Partial<Filter> {
  const dates = pickPeriods(filter, "time", unit, period, period);
  if (terms.length === 0) return dates;
  if (terms.length === 1) return { ...dates, ...narrowToValue(filter, terms[0]!.kind, terms[0]!.term, true) };
  const either = conditionText(anyOf(...terms.map(({ kind, term }) => oneOf(kind, [term]))));
  return { ...dates, where: [...new Set([...filter.where, either])] };
}

/** The periods that stand out under the page's filter, the highest first. Without `unit`, it is the timeline's own. */
export function usePeaks(unit?: Unit, ready = true): { peaks: Peak[]; busy: boolean } {
  const enabled = useDataset().facts.fields.includes("time") && ready;
  const { done, busy } = useComputation(
    bursts,
    {
      unit,
      perPeriod: PER_PERIOD.counts,
      peaks: MAX_PEAKS,
      top: 2 * MAX_TERMS,
      skipAuthors: true,
      hide: useHiddenWords(),
    },
    enabled,
  );
  if (!done || busy || !enabled) return { peaks: [], busy };
  // A hashtag and the same word count as one term.
  const isNew = (row: BurstRow, at: number, rows: BurstRow[]): boolean =>
    rows.findIndex(({ term }) => term.toLowerCase() === row.term.toLowerCase()) === at;
  const peaks = done.output.peaks.map((peak): Peak => {
    const rows = done.output.rows.filter(({ period }) => period === peak.period);
    const terms = rows.filter(isNew).slice(0, MAX_TERMS);
    return { ...peak, terms: terms.map(termOf), filter: pickBursts(done.filter, peak.unit, peak.period, terms) };
  });
  return { peaks, busy };
}
