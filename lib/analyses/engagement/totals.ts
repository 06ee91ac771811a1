import { type Measure, aggregate } from "../../query/counting/aggregate";
import { NO_PARAMS, defineAnalysis } from "../analysis";
import { type Count, RETWEET_RULE, countsIn, isNearlyAllZero, streamNotes } from "./counts";

export interface TotalsRow {
  count: Count;
  tweets: number;
  median: number;
  highest: number;
  total: number;
  share_above_zero: number;
  nearly_all_zero: boolean;
}

const STATISTICS = ["filled", "median", "max", "sum", "positive"] as const;

export const engagement = defineAnalysis({
  name: "engagement",
  title: "Engagement",
  method:
    "A row for each count that the selected tweets state, as it stood when they were collected. " +
    `${RETWEET_RULE} A count is nearly all zero if under 2% of the tweets have any.`,
  params: NO_PARAMS,
  needs: [],
  columns: {
    count: "text",
    tweets: "count",
    median: "number",
    highest: "count",
    total: "count",
    share_above_zero: "share",
    nearly_all_zero: "flag",
  },

  async run(selection) {
    const counts = countsIn(selection.engine.facts);
    if (counts.length === 0) return { rows: [], notes: ["The files state no likes, retweets, replies or views."] };
    const measures = counts.flatMap((field) =>
      STATISTICS.map((of): [string, Measure] => [`${field}_${of}`, { of, field }]),
    );
    const [found] = await aggregate<Record<string, number>>(selection, { measures: Object.fromEntries(measures) });
    const rows = counts.flatMap((count): TotalsRow[] => {
      const read = (of: (typeof STATISTICS)[number]): number => found![`${count}_${of}`]!;
      const tweets = read("filled");
      if (tweets === 0) return [];
      return [
        {
          count,
          tweets,
          median: read("median"),
          highest: read("max"),
          total: read("sum"),
          share_above_zero: read("positive") / tweets,
          nearly_all_zero: isNearlyAllZero(read("positive"), tweets),
        },
      ];
    });
    return { rows, notes: await streamNotes(selection) };
  },
});
