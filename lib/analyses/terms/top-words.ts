import { z } from "zod";
import { listParam } from "../../query/list-param";
import { defineAnalysis, topParam } from "../analysis";
import { AUTHOR_COLUMNS, AUTHOR_METHOD, AUTHOR_PARAMS, type Authorship, authorNeeds, withAuthors } from "../authorship";
import { rankWithBreakdown } from "../breakdown";
import { hideParam } from "./hidden-words";

export const topWords = defineAnalysis({
  name: "top-words",
  title: "Top words",
  method:
    "Words are lower-cased, in every script, without links, mentions, hashtags, “RT”, bare numbers, or the stop " +
    "words of the tweet's language (where none is stated: English, and those of its inferred language if " +
    "other languages' stop words would crowd the ranking). A retweet counts with its original's text. " +
    "Uses counts occurrences, and tweets counts tweets. " +
    AUTHOR_METHOD,
  params: z.object({
    top: topParam(),
    breakdown: listParam("Categories to count uses in"),
    hide: hideParam,
    ...AUTHOR_PARAMS,
  }),
  needs: authorNeeds,
  tasks: () => ["word"],
  columns: { word: "word", uses: "count", tweets: "count", ...AUTHOR_COLUMNS },

  run: (selection, { top, breakdown, hide, ...params }) =>
    rankWithBreakdown<{ word: string; uses: number; tweets: number } & Authorship>(
      selection,
      withAuthors(params, {
        by: { word: { field: "word", except: hide } },
        measures: { uses: { of: "uses", field: "word" }, tweets: "tweets" },
        top,
      }),
      { categories: breakdown, prefix: "uses" },
    ),
});
