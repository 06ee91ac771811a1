import { z } from "zod";
import { listParam } from "../../query/list-param";
import { defineAnalysis, flagParam, topParam } from "../analysis";
import { AUTHOR_COLUMNS, AUTHOR_METHOD, AUTHOR_PARAMS, type Authorship, authorNeeds, withAuthors } from "../authorship";
import { rankWithBreakdown } from "../breakdown";

export const topHashtags = defineAnalysis({
  name: "top-hashtags",
  title: "Top hashtags",
  method:
    "Hashtags come from the file's own lists, else from the text by Twitter's rules. A retweet has its original's. " +
    "They match in any case and are shown in their most common spelling. Uses counts occurrences, and tweets counts tweets. " +
    AUTHOR_METHOD,
  params: z.object({
    top: topParam(),
    breakdown: listParam("Categories to count uses in"),
    matchCase: flagParam("Count each spelling on its own"),
    ...AUTHOR_PARAMS,
  }),
  needs: authorNeeds,
  columns: { hashtag: "hashtag", uses: "count", tweets: "count", ...AUTHOR_COLUMNS },

  run: (selection, { top, breakdown, matchCase, ...params }) =>
    rankWithBreakdown<{ hashtag: string; uses: number; tweets: number } & Authorship>(
      selection,
      withAuthors(params, {
        by: { hashtag: { field: "hashtag", matchCase } },
        measures: { uses: { of: "uses", field: "hashtag" }, tweets: "tweets" },
        top,
      }),
      { categories: breakdown, prefix: "uses" },
    ),
});
