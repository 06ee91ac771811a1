import { z } from "zod";
import { sql } from "../../dataset/sql";
import { defineAnalysis, listParam, topParam } from "../analysis";
import { type Keyed, brokenDown, topKeys } from "../ranking";
import { hideParam, notHidden } from "./hidden-words";
import { keptWordCounts } from "./word-counts";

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
    const all = selection.whole
      ? sql`SELECT word_key AS k, uses AS n, tweets FROM words`
      : sql`
        SELECT x.word_key AS k, CAST(sum(x.uses) AS BIGINT) AS n, ${kept ? sql`CAST(sum(x.tweets) AS BIGINT)` : sql`count(*)`} AS tweets
        FROM ${kept ?? (await selection.rowsOf("tweet_words"))} x
        GROUP BY x.word_key`;
    const rows = await selection.engine.query<Keyed<{ word: string; uses: number; tweets: number }>>(
      topKeys({
        counts: sql`SELECT * FROM (${all}) q WHERE ${notHidden("k", hide)}`,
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
      from: kept ? sql`${kept} t` : sql`tweet_words x JOIN ${selection.tweets} t ON t.tweet_key = x.tweet_key`,
      key: "word_key",
      measure: sql`sum(uses)`,
    });
  },
});
