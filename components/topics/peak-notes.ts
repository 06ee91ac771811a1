import type { Unit } from "@/lib/query/periods";
import { type BurstRow, bursts } from "@/lib/analyses/topics/bursts";
import type { PeakNote } from "../charts/peak-notes";
import { useComputation } from "../view/use-computation";
import { useHiddenWords } from "../words/hidden-words";

export const termOf = ({ kind, term }: BurstRow): string => (kind === "hashtag" ? `#${term}` : term);

/** The bursting terms at the timeline's highest peaks, highest first. Nothing is computed until `unit` is known. */
export function usePeakNotes(unit: Unit | undefined): PeakNote[] {
  const { done, busy } = useComputation(
    bursts,
    { unit, peaks: 5, top: 3, skipAuthors: true, hide: useHiddenWords() },
    unit !== undefined,
  );
  if (!done || busy || unit === undefined) return [];
  const rows = done.output.rows.toSorted((a, b) => b.tweets - a.tweets);
  // A hashtag and the same word count as one term.
  const isNew = (row: BurstRow, at: number, periodRows: BurstRow[]): boolean =>
    periodRows.findIndex(({ term }) => term.toLowerCase() === row.term.toLowerCase()) === at;
  return [...new Set(rows.map(({ period }) => period))].map((period) => ({
    period,
    terms: rows
      .filter((row) => row.period === period)
      .filter(isNew)
      .slice(0, 2)
      .map(termOf),
  }));
}
