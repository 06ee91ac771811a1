import { WEEK_HOURS } from "../../query/clock";
import { aggregate } from "../../query/counting/aggregate";
import { NO_PARAMS, defineAnalysis, leftOut } from "../analysis";

export const weeklyRhythm = defineAnalysis({
  name: "weekly-rhythm",
  title: "Weekly rhythm",
  method:
    "Tweets by weekday (1 is Monday) and hour, as the clocks of the chosen time zone showed when each was posted.",
  params: NO_PARAMS,
  needs: ["time"],
  columns: { weekday: "weekday", hour: "count", tweets: "count" },

  async run(selection) {
    const cells = await aggregate<{ slot: number | null; tweets: number }>(selection, {
      by: { slot: { field: "time", unit: "hour-of-week" } },
      measures: { tweets: "tweets" },
    });
    const counts = new Map(cells.map(({ slot, tweets }) => [slot, tweets]));
    const dated = cells.some(({ slot }) => slot !== null);
    const rows = Array.from({ length: dated ? WEEK_HOURS : 0 }, (_, slot) => ({
      weekday: Math.floor(slot / 24) + 1,
      hour: slot % 24,
      tweets: counts.get(slot) ?? 0,
    }));
    return { rows, notes: leftOut(counts.get(null) ?? 0, "with no time") };
  },
});
