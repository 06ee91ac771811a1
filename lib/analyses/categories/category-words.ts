import { z } from "zod";
import { PRIOR, RAREST, topWordsByCategory } from "../../query/counting/category-words";
import { defineAnalysis, topParam } from "../analysis";
import { hideParam } from "../terms/hidden-words";

export type { CategoryWordRow } from "../../query/counting/category-words";

export const categoryWords = defineAnalysis({
  name: "category-words",
  title: "Words of each category",
  method:
    "The score is the z-score of a word's log-odds in one category against all the others, with a Dirichlet prior of " +
    `${PRIOR} words drawn from all of them. The most frequent word is nearly always the subject of the whole ` +
    "collection; the most distinctive says what sets a category apart. A category filter chooses what is listed, " +
    "not what it is compared with. A list of N words skips those that make up less than one in " +
    `${RAREST.toLocaleString("en")} × N of the category's words.`,
  params: z.object({
    rank: z.enum(["frequent", "distinctive"]).default("frequent").describe("Order by uses, or by score"),
    top: topParam().describe("How many words to list for each category"),
    hide: hideParam,
  }),
  needs: ["category"],
  tasks: () => ["word"],
  columns: { category: "category", word: "word", uses: "count", score: "decimal" },

  run: async (selection, params) => ({ rows: await topWordsByCategory(selection, params) }),
});
