import { z } from "zod";
import { joined, sql } from "../../dataset/sql";
import { aggregate } from "../../query/counting/aggregate";
import { foldTag } from "../../query/filter/values";
import { listParam } from "../../query/list-param";
import { perPeriodParam, periodsOf, unitParam } from "../../query/periods";
import { defineAnalysis } from "../analysis";

export const hashtagTimeline = defineAnalysis({
  name: "hashtag-timeline",
  title: "Hashtags over time",
  method:
    "Uses of hashtags in each period: a line for each chosen hashtag, else for each one in the filter, else one line, " +
    "with no hashtag named, for all of them together.",
  params: z.object({ unit: unitParam, perPeriod: perPeriodParam, series: listParam("Hashtags to draw a line for") }),
  needs: ["time"],
  columns: { period: "period", hashtag: "hashtag", uses: "count", unit: "text" },

  async run(selection, { unit: wanted, perPeriod, series }) {
    const { engine, filter } = selection;
    const { unit, labels, indexOf } = await periodsOf(selection, wanted, { perPeriod });
    const chosen = [...new Set((series.length > 0 ? series : filter.hashtag).map(foldTag))];
    const known = await engine.query<{ k: number; hashtag: string; folded: string }>(
      sql`SELECT hashtag_key AS k, hashtag, folded FROM hashtags WHERE folded IN (${joined(["", ...chosen])})`,
    );
    const cells = await aggregate<{ step: number; hashtag?: string; uses: number }>(selection, {
      by: {
        step: { field: "time", unit, missing: false },
        ...(chosen.length > 0 && { hashtag: { field: "hashtag", keys: known.map(({ k }) => k) } }),
      },
      measures: { uses: { of: "uses", field: "hashtag" } },
    });

    const lines = (chosen.length > 0 ? chosen : [null]).map((folded) => {
      const hashtag = known.find((one) => one.folded === folded)?.hashtag ?? folded;
      const counts = labels.map(() => 0);
      for (const cell of cells) if ((cell.hashtag ?? null) === hashtag) counts[indexOf(cell.step)] = cell.uses;
      return { hashtag, counts };
    });
    return {
      rows: labels.flatMap((period, index) =>
        lines.map(({ hashtag, counts }) => ({ period, hashtag, uses: counts[index]!, unit })),
      ),
    };
  },
});
