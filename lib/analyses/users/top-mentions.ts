import { z } from "zod";
import { type Sql, sql } from "../../dataset/sql";
import { defineAnalysis, listParam, topParam } from "../analysis";
import { type Keyed, brokenDown, topKeys, usualCategories } from "../ranking";
import type { Selection } from "../selection";

/** Each mentioned handle's key as `k`, and the selected tweets that mention it as `n`. */
export async function mentionCounts({ whole, rowsOf }: Selection): Promise<Sql> {
  if (whole) return sql`SELECT handle_key AS k, mentions AS n FROM handles WHERE mentions > 0`;
  return sql`SELECT x.handle_key AS k, count(*) AS n FROM ${await rowsOf("tweet_mentions")} x GROUP BY x.handle_key`;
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
        counts: await mentionCounts(selection),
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
      from: sql`tweet_mentions x JOIN ${selection.tweets} t ON t.tweet_key = x.tweet_key`,
      key: "x.handle_key",
      measure: sql`count(*)`,
    });
  },
});
