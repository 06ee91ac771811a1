import { z } from "zod";
import { aggregate } from "../../query/counting/aggregate";
import { defineAnalysis, flagParam, topParam } from "../analysis";

interface InfluentialRow {
  author: string;
  name: string | null;
  followers: number;
  lifetime_tweets: number | null;
  tweets: number;
  verified: boolean | null;
}

export const influentialAuthors = defineAnalysis({
  name: "influential-authors",
  title: "Influential authors",
  method:
    "Verified authors of the selected tweets, by followers. Followers and lifetime tweets are the latest seen in the " +
    "whole dataset.",
  params: z.object({ top: topParam(), includeUnverified: flagParam("List unverified accounts too") }),
  needs: ({ includeUnverified }) => (includeUnverified ? ["followers"] : ["followers", "verified"]),
  columns: {
    author: "author",
    name: "text",
    followers: "count",
    lifetime_tweets: "count",
    tweets: "count",
    verified: "flag",
  },

  async run(selection, { top, includeUnverified }) {
    const rows = await aggregate<InfluentialRow>(selection, {
      by: { author: { field: "author", missing: false } },
      attributes: ["name", "followers", "lifetime_tweets", "verified"],
      having: includeUnverified ? undefined : "verified",
      measures: { tweets: "tweets" },
      rankBy: "followers",
      top,
    });
    return { rows };
  },
});
