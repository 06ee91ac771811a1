import { z } from "zod";
import { aggregate } from "../../query/counting/aggregate";
import { listParam } from "../../query/list-param";
import { defineAnalysis, flagParam, leftOut, topParam } from "../analysis";
import { rankWithBreakdown, usualCategories } from "../breakdown";

export const topAuthors = defineAnalysis({
  name: "top-authors",
  title: "Most active authors",
  method:
    "Tweets of each account, retweets included. Accounts are told apart by id, else by handle, never by display name, " +
    "and are shown as they were last seen. The shares are of each author's own tweets.",
  params: z.object({
    top: topParam(),
    breakdown: listParam("Categories to give shares for; by default the filter's, else all"),
    plain: flagParam("Omit the shares"),
  }),
  needs: ["author"],
  columns: { author: "author", name: "text", tweets: "count" },

  async run(selection, { top, breakdown, plain }) {
    const result = await rankWithBreakdown<{ author: string; name: string | null; tweets: number }>(
      selection,
      {
        by: { author: { field: "author", missing: false } },
        attributes: ["name"],
        measures: { tweets: "tweets" },
        top,
      },
      { categories: plain ? [] : usualCategories(selection, breakdown), prefix: "share", asShares: true },
    );
    const [totals] = await aggregate<{ signed: number }>(selection, {
      measures: { signed: { of: "filled", field: "author" } },
    });
    return { ...result, notes: [...result.notes, ...leftOut(selection.count - totals!.signed, "with no author")] };
  },
});
