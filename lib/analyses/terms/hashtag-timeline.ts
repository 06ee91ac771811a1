import { z } from "zod";
import { joined, sql } from "../../dataset/sql";
import { defineAnalysis } from "../analysis";
import { listParam } from "../list-param";
import { periodsOf, unitParam } from "../../query/periods";
import { foldTag } from "../../query/filter/compile";
import { tally } from "../../query/counting/tally";

export const hashtagTimeline = defineAnalysis({
  name: "hashtag-timeline",
  title: "Hashtags over time",
  method:
    "Uses of hashtags in each period: a line for each chosen hashtag, else for each one in the filter, else one line, " +
    "with no hashtag named, for all of them together.",
  params: z.object({ unit: unitParam, series: listParam("Hashtags to draw a line for") }),
  needs: ["time"],
  columns: { period: "period", hashtag: "hashtag", uses: "count", unit: "text" },

  async run(selection, { unit: wanted, series }) {
    const { engine, filter } = selection;
    const { unit, labels, stepSize, indexOf } = await periodsOf(selection, wanted);
    const chosen = [...new Set((series.length > 0 ? series : filter.hashtag).map(foldTag))];
    const known = await engine.query<{ k: number; hashtag: string; folded: string }>(
      sql`SELECT hashtag_key AS k, hashtag, folded FROM hashtags WHERE folded IN (${joined(["", ...chosen])})`,
    );
    const only = chosen.length > 0 ? { hashtag_key: known.map(({ k }) => k) } : {};
    const cells = await engine.query<{ step: number; k: number; uses: number }>(sql`
      SELECT c.step, ${chosen.length > 0 ? sql`c.hashtag_key` : sql`-1`} AS k, CAST(sum(c.n) AS BIGINT) AS uses
      FROM ${await tally(selection, { by: ["step"], step: stepSize, term: "hashtag_key", only })} c
      WHERE c.step IS NOT NULL
      GROUP BY 1, 2`);

    const lines = (chosen.length > 0 ? chosen : [null]).map((folded) => {
      const { k, hashtag } = known.find((one) => one.folded === folded) ?? { k: -1, hashtag: folded };
      const counts = labels.map(() => 0);
      for (const cell of cells) if (cell.k === k) counts[indexOf(cell.step)]! += cell.uses;
      return { hashtag, counts };
    });
    return {
      rows: labels.flatMap((period, index) =>
        lines.map(({ hashtag, counts }) => ({ period, hashtag, uses: counts[index]!, unit })),
      ),
    };
  },
});
