import { z } from "zod";
import { type Sql, sql } from "../../dataset/sql";
import { defineAnalysis, topParam } from "../analysis";
import { listParam } from "../list-param";
import { type Keyed, brokenDown, topKeys, usualCategories } from "../ranking";
import type { Selection } from "../../query/selection";
import { tally } from "../../query/counting/tally";

/** Each mentioned handle's key as `k`, and the selected tweets that mention it as `n`; with `top`, at least the leaders'. */
export async function mentionCounts(selection: Selection, top?: number): Promise<Sql> {
  if (selection.whole) return sql`SELECT handle_key AS k, mentions AS n FROM handles WHERE mentions > 0`;
  return sql`SELECT handle_key AS k, n FROM ${await tally(selection, { term: "handle_key", top })} q`;
}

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

  async run(selection, { top, breakdown }) {
    const rows = await selection.engine.query<Keyed<{ account: string; name: string | null; mentions: number }>>(
      topKeys({
        counts: await mentionCounts(selection, top),
        table: "handles",
        key: "handle_key",
        columns: sql`d.handle AS account, d.name, c.n AS mentions`,
        tieBreak: sql`d.folded`,
        top,
      }),
    );
    return brokenDown(selection, {
      rows,
      categories: usualCategories(selection, breakdown),
      prefix: "mentions",
      key: "handle_key",
    });
  },
});
