import { sql } from "../../dataset/sql";
import { HOUR } from "../../tweet/zone";
import { NO_PARAMS, defineAnalysis, leftOut } from "../analysis";
import { tally } from "../../query/counting/tally";

const WEEK = 7 * 24;
/** 1 January 1970 was a Thursday. */
const FIRST_HOUR = 3 * 24;

export const weeklyRhythm = defineAnalysis({
  name: "weekly-rhythm",
  title: "Weekly rhythm",
  method:
    "Tweets by weekday (1 is Monday) and hour, as the clocks of the chosen time zone showed when each was posted.",
  params: NO_PARAMS,
  needs: ["time"],
  columns: { weekday: "weekday", hour: "count", tweets: "count" },

  async run(selection) {
    const cells = await selection.engine.query<{ slot: number | null; tweets: number }>(sql`
      SELECT ((c.step + ${FIRST_HOUR}) % ${WEEK} + ${WEEK}) % ${WEEK} AS slot, CAST(sum(c.n) AS BIGINT) AS tweets
      FROM ${await tally(selection, { by: ["step"], step: HOUR })} c
      GROUP BY 1`);
    const counts = new Map(cells.map(({ slot, tweets }) => [slot, tweets]));
    const dated = cells.some(({ slot }) => slot !== null);
    const rows = Array.from({ length: dated ? WEEK : 0 }, (_, slot) => ({
      weekday: Math.floor(slot / 24) + 1,
      hour: slot % 24,
      tweets: counts.get(slot) ?? 0,
    }));
    return { rows, notes: leftOut(counts.get(null) ?? 0, "with no time") };
  },
});
