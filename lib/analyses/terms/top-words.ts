import { z } from "zod";
import { type Sql, sql } from "../../dataset/sql";
import { defineAnalysis, topParam } from "../analysis";
import { listParam } from "../list-param";
import { type Keyed, brokenDown, topKeys } from "../ranking";
import type { Selection } from "../../query/selection";
import { tally } from "../../query/counting/tally";
import { hiddenKeys, hideParam, notHidden } from "./hidden-words";
import { keptWordCounts } from "./word-counts";

async function countsOf(selection: Selection, kept: Sql | null, top: number, hide: readonly string[]): Promise<Sql> {
  const shown = notHidden("word_key", hide);
  if (selection.whole) return sql`SELECT word_key AS k, uses AS n, tweets FROM words WHERE ${shown}`;
  if (kept)
    return sql`
      SELECT word_key AS k, CAST(sum(uses) AS BIGINT) AS n, CAST(sum(tweets) AS BIGINT) AS tweets
      FROM ${kept} x
      WHERE ${shown}
      GROUP BY word_key`;
  const without = await hiddenKeys(selection.engine, hide);
  return sql`SELECT word_key AS k, n, tweets FROM ${await tally(selection, { term: "word_key", withTweets: true, without, top })} q`;
}

export const topWords = defineAnalysis({
  name: "top-words",
  title: "Top words",
  method:
    "Words are lower-cased, in every script, without links, mentions, hashtags, “RT”, bare numbers, or the stop " +
    "words of the tweet's language (English where it is not stated). A retweet counts with its original's text. " +
    "Uses counts occurrences, and tweets counts tweets.",
  params: z.object({ top: topParam(), breakdown: listParam("Categories to count uses in"), hide: hideParam }),
  needs: [],
  columns: { word: "word", uses: "count", tweets: "count" },

  async run(selection, { top, breakdown, hide }) {
    const kept = await keptWordCounts(selection);
    const rows = await selection.engine.query<Keyed<{ word: string; uses: number; tweets: number }>>(
      topKeys({
        counts: await countsOf(selection, kept, top, hide),
        table: "words",
        key: "word_key",
        columns: sql`d.word, c.n AS uses, c.tweets`,
        tieBreak: sql`d.word`,
        top,
      }),
    );
    return brokenDown(selection, {
      rows,
      categories: breakdown,
      prefix: "uses",
      key: "word_key",
      kept: kept ? sql`(SELECT category_key, word_key, uses AS n FROM ${kept} x)` : undefined,
    });
  },
});
