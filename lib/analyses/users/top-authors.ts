import { z } from "zod";
import { sql } from "../../dataset/sql";
import { defineAnalysis, flagParam, leftOut, topParam } from "../analysis";
import { listParam } from "../list-param";
import { type Keyed, brokenDown, topKeys, usualCategories } from "../ranking";
import { authorCounts } from "./author-counts";
import type { Selection } from "../../query/selection";
import { tallyColumns } from "../../query/counting/tally";

async function countAnonymous(selection: Selection): Promise<number> {
  if (!selection.whole)
    return (await tallyColumns(selection, { by: ["author_key"], only: { author_key: [null] } })).n![0] ?? 0;
  const [signed] = await selection.engine.query<{ n: number | null }>(
    sql`SELECT CAST(sum(tweets) AS BIGINT) AS n FROM authors`,
  );
  return selection.count - (signed!.n ?? 0);
}

export const topAuthors = defineAnalysis({
  name: "top-authors",
  title: "Most active authors",
  method:
    "Tweets of each account, retweets included. Accounts are told apart by id, else by handle, never by display name, " +
    "and are shown as they were last seen. The shares are of each author's own tweets.",
  params: z.object({
    top: topParam(),
    breakdown: listParam("Categories to give shares for; by default the filter's, else all"),
    plain: flagParam("Give no shares"),
  }),
  needs: ["author"],
  columns: { author: "author", name: "text", tweets: "count" },

  async run(selection, { top, breakdown, plain }) {
    const { engine } = selection;
    const rows = await engine.query<Keyed<{ author: string; name: string | null; tweets: number }>>(
      topKeys({
        counts: await authorCounts(selection, top),
        table: "authors",
        key: "author_key",
        columns: sql`d.author, d.name, c.n AS tweets`,
        tieBreak: sql`d.folded`,
        top,
      }),
    );
    const result = await brokenDown(selection, {
      rows,
      categories: plain ? [] : usualCategories(selection, breakdown),
      prefix: "share",
      key: "author_key",
      shareOf: "tweets",
    });
    return { ...result, notes: [...result.notes, ...leftOut(await countAnonymous(selection), "with no author")] };
  },
});
