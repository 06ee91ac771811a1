import { z } from "zod";
import { listParam } from "../../query/list-param";
import { defineAnalysis, topParam } from "../analysis";
import { rankWithBreakdown, usualCategories } from "../breakdown";

export const topMentions = defineAnalysis({
  name: "top-mentions",
  title: "Most mentioned accounts",
  method:
    "Tweets that mention each account, by its handle in any case, at most once a tweet. A retweet mentions the " +
    "retweeted account, and whomever the original mentions.",
  params: z.object({
    top: topParam(),
    breakdown: listParam("Categories to count mentions in; by default the filter's, else all"),
  }),
  needs: [],
  columns: { account: "account", name: "text", mentions: "count" },

  run: (selection, { top, breakdown }) =>
    rankWithBreakdown<{ account: string; name: string | null; mentions: number }>(
      selection,
      { by: { account: { field: "mention" } }, attributes: ["name"], measures: { mentions: "tweets" }, top },
      { categories: usualCategories(selection, breakdown), prefix: "mentions" },
    ),
});
