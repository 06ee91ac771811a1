import { z } from "zod";
import { aggregate } from "../../query/counting/aggregate";
import { defineAnalysis, topParam } from "../analysis";

export interface GrowthRow {
  author: string;
  first_followers: number;
  last_followers: number;
  growth: number;
  swing: number;
  tweets: number;
  among_most_active: boolean;
}

const MOST_ACTIVE = 100;

export const followerGrowth = defineAnalysis({
  name: "follower-growth",
  title: "Follower growth",
  method:
    "Growth is an author's followers at their last selected tweet minus those at their first. Swing is the highest " +
    `count minus the lowest, whichever came first. The most active are the ${MOST_ACTIVE} authors with the most ` +
    "selected tweets. A file that was collected in one go states today's count on every tweet, and shows no growth.",
  params: z.object({
    rank: z.enum(["growth", "swing"]).default("growth").describe("What to rank by"),
    top: topParam(),
  }),
  needs: ["followers", "time"],
  columns: {
    author: "author",
    first_followers: "count",
    last_followers: "count",
    growth: "count",
    swing: "count",
    tweets: "count",
    among_most_active: "flag",
  },

  async run(selection, { rank, top }) {
    const authors = { by: { author: { field: "author", missing: false } }, withKeys: true };
    const field = "followers";
    const growers = await aggregate<GrowthRow & { author_key: number }>(selection, {
      ...authors,
      measures: {
        first_followers: { of: "first", field },
        last_followers: { of: "last", field },
        growth: { of: "change", field },
        swing: { of: "range", field },
        tweets: "tweets",
      },
      rankBy: rank,
      top,
    });
    const active = await aggregate(selection, { ...authors, measures: { tweets: "tweets" }, top: MOST_ACTIVE });
    const keys = new Set(active.map((row) => row.author_key));
    return {
      rows: growers
        .filter((row) => row[rank] !== null)
        .map(({ author_key, ...row }): GrowthRow => ({ ...row, among_most_active: keys.has(author_key) })),
    };
  },
});
