import { z } from "zod";
import { listParam } from "../../query/list-param";
import { defineAnalysis, topParam } from "../analysis";
import { AUTHOR_COLUMNS, AUTHOR_METHOD, AUTHOR_PARAMS, type Authorship, authorNeeds, withAuthors } from "../authorship";
import { rankWithBreakdown, usualCategories } from "../breakdown";

export const topMentions = defineAnalysis({
  name: "top-mentions",
  title: "Most mentioned accounts",
  method:
    "Tweets that mention each account, by its handle in any case, at most once a tweet. A retweet mentions the " +
    "retweeted account, and whomever the original mentions. " +
    AUTHOR_METHOD,
  params: z.object({
    top: topParam(),
    breakdown: listParam("Categories to count mentions in; by default the filter's, else all"),
    ...AUTHOR_PARAMS,
  }),
  needs: authorNeeds,
  columns: { account: "account", name: "text", mentions: "count", ...AUTHOR_COLUMNS },

  run: (selection, { top, breakdown, ...params }) =>
    rankWithBreakdown<{ account: string; name: string | null; mentions: number } & Authorship>(
      selection,
      withAuthors(params, {
        by: { account: { field: "mention" } },
        attributes: ["name"],
        measures: { mentions: "tweets" },
        top,
      }),
      { categories: usualCategories(selection, breakdown), prefix: "mentions" },
    ),
});
