import { z } from "zod";
import { requireKind } from "../../dataset/fields";
import { DIMENSIONS } from "../../dataset/tables";
import { type GroupKey, type Grouping, aggregate } from "../../query/counting/aggregate";
import { listParam } from "../../query/list-param";
import { type Unit, movingAverage, perPeriodParam, periodsOf, unitParam } from "../../query/periods";
import type { Selection } from "../../query/selection";
import { InputError } from "../../tweet/input-error";
import { defineAnalysis, leftOut, topParam } from "../analysis";
import { columnTypeOf, requirementsOf, tasksAmong } from "../field-params";

export interface TimelineRow {
  period: string | null;
  series: string | null;
  tweets: number;
  average: number | null;
  unit: Unit;
}

const MAX_ROWS = 2_000_000;

/** The series to count. A field may have as many values as there are tweets, so only its largest are counted. */
async function seriesOf(selection: Selection, field: string, chosen: string[], top: number): Promise<Grouping> {
  if (chosen.length > 0) return { field, values: chosen };
  if (Object.hasOwn(DIMENSIONS, field)) return { field };
  const largest = await aggregate<{ series_key: GroupKey }>(selection, {
    by: { series: field },
    measures: { tweets: "tweets" },
    top: top + 1,
    withKeys: true,
  });
  return largest.length > top ? { field, keys: largest.map((row) => row.series_key) } : { field };
}

export const timeline = defineAnalysis({
  name: "timeline",
  title: "Tweets over time",
  method:
    "Tweets in each period of the chosen time zone; weeks start on Monday, and empty periods are 0. The average is " +
    "the mean of a period and the N − 1 before it, or of fewer at the start. An hour that a change of clock repeats " +
    "is counted as one. Tweets with no time form a row with no period.",
  params: z.object({
    unit: unitParam,
    perPeriod: perPeriodParam,
    by: z.string().optional().describe("Split into a series for each value of this category or list field"),
    series: listParam("With --by, only these values"),
    top: topParam(1000).describe("With --by, how many of the largest series to list"),
    smooth: z.number().int().min(1).max(1000).default(1).describe("Periods in the moving average"),
  }),
  needs: ({ by }) => ["time", ...requirementsOf([by])],
  tasks: ({ by }) => tasksAmong([by]),
  columns: { period: "period", series: "text", tweets: "count", average: "decimal", unit: "text" },

  async run(selection, { unit: wanted, perPeriod, by, series: chosen, top, smooth }) {
    const field = by ? requireKind(selection.engine.facts, by, ["category", "list"], "A timeline's split") : null;
    const { unit, labels, indexOf } = await periodsOf(selection, wanted, { perPeriod });
    const split = field && (await seriesOf(selection, field.name, chosen, top));
    const counted = await aggregate<{ step: number | null; series?: string | null; tweets: number }>(selection, {
      by: { step: { field: "time", unit }, ...(split && { series: split }) },
      measures: { tweets: "tweets" },
    });
    const cells = counted.map(({ step, series = "all", tweets }) => ({ step, series, tweets }));

    const totals = new Map<string | null, number>();
    for (const { series, tweets } of cells) totals.set(series, (totals.get(series) ?? 0) + tweets);
    const ranked = [...totals]
      .sort(([a, m], [b, n]) => n - m || (a === null ? 1 : b === null || a < b ? -1 : 1))
      .slice(0, top);
    if (ranked.length * labels.length > MAX_ROWS)
      throw new InputError("That is too many periods and series. Choose a longer unit or fewer series.");
    const lines = new Map(ranked.map(([series]) => [series, { counts: labels.map(() => 0), undated: 0 }]));
    for (const { step, series, tweets } of cells) {
      const line = lines.get(series);
      if (line && step === null) line.undated += tweets;
      else if (line) line.counts[indexOf(step!)]! += tweets;
    }

    const all = [...lines].map(([series, line]) => ({ series, ...line, averages: movingAverage(line.counts, smooth) }));
    const rows: TimelineRow[] = labels.flatMap((period, index) =>
      all.map(({ series, counts, averages }) => ({
        period,
        series,
        tweets: counts[index]!,
        average: averages[index]!,
        unit,
      })),
    );
    for (const { series, undated } of all)
      if (undated > 0) rows.push({ period: null, series, tweets: undated, average: null, unit });
    const notes = leftOut(
      all.reduce((sum, { undated }) => sum + undated, 0),
      "with no time",
    );
    if (totals.size > top) notes.push(`The ${top} largest ${split?.keys ? "" : `of ${totals.size} `}series.`);
    if (field?.kind === "list") notes.push("A tweet can be in several series, or in none.");
    return { rows, notes, columns: field ? [{ name: "series", type: columnTypeOf(field) }] : [] };
  },
});
