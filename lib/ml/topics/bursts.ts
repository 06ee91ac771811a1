import { topIndices } from "../sparse";
import type { Work } from "../work";

export interface TermUses {
  /** For each use, or run of uses: the period, the term, and how many. */
  periods: Int32Array;
  terms: Int32Array;
  uses: Int32Array;
  /** Each term's uses in all the tweets, by its key. */
  totals: Int32Array;
}

export interface BurstInput {
  kinds: TermUses[];
  /** The tweets of each period, which add up to all of them. */
  sizes: number[];
  top: number;
  minUses: number;
  minScore: number;
}

export interface Burst {
  period: number;
  kind: number;
  term: number;
  uses: number;
  expected: number;
  score: number;
}

/** The signed root of the Poisson deviance, which reads like a z-score but does not overrate rare terms. */
export function burstScore(uses: number, expected: number): number {
  return uses > expected ? Math.sqrt(2 * (uses * Math.log(uses / expected) - (uses - expected))) : 0;
}

const MIN_OTHER_TWEETS = 20;

/** Whether a period holds so much of everything that the few other tweets cannot give a usual rate. */
export const lacksBaseline = (size: number, all: number): boolean =>
  all - size < MIN_OTHER_TWEETS && size >= 10 * (all - size);

/** The terms that are furthest above their rate in the other periods, for each period that has uses. */
export function findBursts({ kinds, sizes, top, minUses, minScore }: BurstInput, { report }: Work): Burst[] {
  const all = sizes.reduce((sum, size) => sum + size, 0);
  const found = sizes.map((): Burst[] => []);
  kinds.forEach(({ periods, terms, uses, totals }, kind) => {
    // The uses of a period are a linked list.
    const first = new Int32Array(sizes.length).fill(-1);
    const next = new Int32Array(terms.length);
    periods.forEach((period, at) => {
      next[at] = first[period]!;
      first[period] = at;
    });
    const counts = new Int32Array(totals.length);
    sizes.forEach((size, period) => {
      report("Comparing the periods", (kind + period / sizes.length) / kinds.length);
      if (lacksBaseline(size, all)) return;
      const seen: number[] = [];
      for (let at = first[period]!; at >= 0; at = next[at]!) {
        if (counts[terms[at]!] === 0) seen.push(terms[at]!);
        counts[terms[at]!]! += uses[at]!;
      }
      for (const term of seen) {
        // Add half a use, so that a term that occurs in no other period still has an expected rate above 0.
        const expected = ((totals[term]! - counts[term]! + 0.5) * size) / (all - size);
        const score = counts[term]! < minUses ? 0 : burstScore(counts[term]!, expected);
        if (score >= minScore) found[period]!.push({ period, kind, term, uses: counts[term]!, expected, score });
        counts[term] = 0;
      }
    });
  });
  // Keep terms that tie with the last one. The caller knows their names, and breaks the ties.
  return found.flatMap((periodBursts) => {
    const last =
      periodBursts[
        topIndices(
          periodBursts.map(({ score }) => score),
          top,
        ).at(-1)!
      ];
    return periodBursts.filter(({ score }) => score >= last!.score);
  });
}
