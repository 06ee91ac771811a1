import { z } from "zod";
import { type Sql, named, sql } from "../../dataset/sql";
import { defineAnalysis, flagParam, topParam } from "../analysis";
import { listParam } from "../list-param";
import { type Keyed, brokenDown, topKeys } from "../ranking";
import type { Selection } from "../../query/selection";
import { tally } from "../../query/counting/tally";

async function countsOf(selection: Selection, term: "spelling_key" | "hashtag_key", top: number): Promise<Sql> {
  return sql`SELECT ${named(term)} AS k, n, tweets FROM ${await tally(selection, { term, withTweets: true, top })} q`;
}

async function bySpelling(selection: Selection, top: number): Promise<Sql> {
  return topKeys({
    counts: await countsOf(selection, "spelling_key", top),
    table: "spellings",
    key: "spelling_key",
    columns: sql`d.spelling AS hashtag, c.n AS uses, c.tweets`,
    tieBreak: sql`lower(d.spelling), d.spelling`,
    top,
  });
}

async function inAnyCase(selection: Selection, top: number): Promise<Sql> {
  return topKeys({
    counts: selection.whole
      ? sql`SELECT hashtag_key AS k, uses AS n, tweets FROM hashtags`
      : await countsOf(selection, "hashtag_key", top),
    table: "hashtags",
    key: "hashtag_key",
    columns: sql`d.hashtag, c.n AS uses, c.tweets`,
    tieBreak: sql`d.folded`,
    top,
  });
}

export const topHashtags = defineAnalysis({
  name: "top-hashtags",
  title: "Top hashtags",
  method:
    "Hashtags come from the file's own lists, else from the text by Twitter's rules. A retweet has its original's. " +
    "They match in any case and are shown in their commonest spelling. Uses counts occurrences, and tweets counts tweets.",
  params: z.object({
    top: topParam(),
    breakdown: listParam("Categories to count uses in"),
    matchCase: flagParam("Count each spelling on its own"),
  }),
  needs: [],
  columns: { hashtag: "hashtag", uses: "count", tweets: "count" },

  async run(selection, { top, breakdown, matchCase }) {
    const query = await (matchCase ? bySpelling : inAnyCase)(selection, top);
    return brokenDown(selection, {
      rows: await selection.engine.query<Keyed<{ hashtag: string; uses: number; tweets: number }>>(query),
      categories: breakdown,
      prefix: "uses",
      key: matchCase ? "spelling_key" : "hashtag_key",
    });
  },
});
