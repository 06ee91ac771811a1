import { z } from "zod";
import { named, sql } from "../../dataset/sql";
import { DIMENSIONS } from "../../dataset/tables";
import { InputError } from "../../tweet/input-error";
import { defineAnalysis, leftOut, topParam } from "../analysis";
import { listParam } from "../list-param";
import { type Unit, movingAverage, periodsOf, unitParam } from "../../query/periods";
import { dimensionKeys } from "../../query/filter/compile";
import { tally } from "../../query/counting/tally";

export interface TimelineRow {
  period: string | null;
  series: string | null;
  tweets: number;
  average: number | null;
  unit: Unit;
}

const MAX_ROWS = 2_000_000;

export const timeline = defineAnalysis({
  name: "timeline",
  title: "Tweets over time",
  method:
    "Tweets in each period of the chosen time zone; weeks start on Monday, and empty periods are 0. The average is " +
    "the mean of a period and the N − 1 before it, or of fewer at the start. An hour that a change of clock repeats " +
    "is counted as one. Tweets with no time form a row with no period.",
  params: z.object({
    unit: unitParam,
    by: z.enum(["category", "country", "language", "type"]).optional().describe("Split into a series for each value"),
    series: listParam("With by: only these values"),
    top: topParam(1000).describe("With by: how many of the largest series to list"),
    smooth: z.number().int().min(1).max(1000).default(1).describe("Periods in the moving average"),
  }),
  needs: ({ by }) => (by && by !== "type" ? ["time", by] : ["time"]),
  columns: { period: "period", series: "text", tweets: "count", average: "decimal", unit: "text" },

  async run(selection, { unit: wanted, by, series: chosen, top, smooth }) {
    const { engine } = selection;
    const { unit, labels, stepSize, indexOf } = await periodsOf(selection, wanted);
    const key = `${by ?? "type"}_key` as const;
    const only = by && chosen.length > 0 ? { [key]: await dimensionKeys(engine, by, chosen) } : {};
    const counts = await tally(selection, { by: by ? ["step", key] : ["step"], step: stepSize, only });
    const cells = await engine.query<{ step: number | null; series: string | null; tweets: number }>(
      by
        ? sql`
          SELECT c.step, d.${named(by)} AS series, c.n AS tweets
          FROM ${counts} c
          LEFT JOIN ${named(DIMENSIONS[by])} d ON d.${named(key)} = c.${named(key)}`
        : sql`SELECT c.step, 'all' AS series, c.n AS tweets FROM ${counts} c`,
    );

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
    if (totals.size > top) notes.push(`The ${top} largest of ${totals.size} series.`);
    return { rows, notes, columns: by ? [{ name: "series", type: by }] : [] };
  },
});
