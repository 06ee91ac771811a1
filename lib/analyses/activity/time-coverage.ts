import { aggregate } from "../../query/counting/aggregate";
import { coverageOf } from "../../query/coverage/coverage";
import { type Span, spanMeasures } from "../../query/periods";
import { NO_PARAMS, defineAnalysis } from "../analysis";

export interface CoverageRow {
  kind: "span" | "bulk" | "gap";
  start: string;
  end: string;
  tweets: number;
  /** For a gap: the tweets that are usual for that time. */
  expected: number | null;
  /** For the span and the bulk: their share of the tweets that have a time. */
  share: number | null;
}

export const timeCoverage = defineAnalysis({
  name: "time-coverage",
  title: "Gaps and stray tweets",
  method:
    "The span runs from the first tweet to the last. " +
    "A gap is a run of minutes, hours or days with at most a tenth of the tweets before it, after it, and at the same " +
    "times of other days and weeks, where at least 100 tweets, and 100 a day, are expected. None is reported if three " +
    "accounts wrote most of the tweets. The bulk is listed if 95% or more of the tweets lie in a quarter of the span " +
    "or less. Ends are exclusive. Charts take the gaps and the bulk from the whole dataset, without the filter.",
  params: NO_PARAMS,
  needs: ["time"],
  columns: { kind: "text", start: "instant", end: "instant", tweets: "count", expected: "count", share: "share" },

  async run(selection) {
    const { tweets, bulk, gaps } = await coverageOf(selection);
    if (tweets === 0) return { rows: [] };
    const { first, last } = (await aggregate<Span>(selection, { measures: spanMeasures() }))[0]!;
    const found = [
      { kind: "span" as const, start: first!, end: last! + 1, tweets, expected: null, share: 1 },
      ...(bulk ? [{ kind: "bulk" as const, ...bulk, expected: null }] : []),
      ...gaps.map((gap) => ({ kind: "gap" as const, ...gap, expected: Math.round(gap.expected), share: null })),
    ];
    return {
      rows: found.map(({ kind, start, end, tweets, expected, share }): CoverageRow => ({
        kind,
        start: new Date(start).toISOString(),
        end: new Date(end).toISOString(),
        tweets,
        expected,
        share,
      })),
    };
  },
});
