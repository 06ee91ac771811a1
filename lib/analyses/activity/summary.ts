import type { Requirement } from "../../dataset/meta";
import { type Sql, sql } from "../../dataset/sql";
import { TWEET_TYPES, type TweetType } from "../../tweet/tweet";
import { NO_PARAMS, defineAnalysis, instantText } from "../analysis";
import { type Span, spanOf } from "../../query/clock";
import type { Selection } from "../../query/selection";
import { tallyColumns } from "../../query/counting/tally";

const countOf = (type: TweetType): Sql => sql`count(CASE WHEN t.type_key = ${TWEET_TYPES.indexOf(type)} THEN 1 END)`;

type Totals = Record<"tweets" | "authors" | "retweets" | "replies" | "quotes" | "with_media", number> & Span;

async function totalsInSql({ engine, tweets, whole }: Selection): Promise<Totals> {
  const [totals] = await engine.query<Totals>(sql`
    SELECT
      count(*) AS tweets,
      ${whole ? sql`(SELECT count(*) FROM authors)` : sql`count(DISTINCT t.author_key)`} AS authors,
      min(t.time_ms) AS first,
      max(t.time_ms) AS last,
      ${countOf("retweet")} AS retweets,
      ${countOf("reply")} AS replies,
      ${countOf("quote")} AS quotes,
      count(CASE WHEN t.has_media THEN 1 END) AS with_media
    FROM ${tweets} t`);
  return totals!;
}

async function totalsInMemory(selection: Selection): Promise<Totals> {
  const { type_key, has_media, n } = await tallyColumns(selection, { by: ["type_key", "has_media"] });
  const sum = (column: Int32Array, value: number): number =>
    n!.reduce((all, count, row) => all + (column[row] === value ? count : 0), 0);
  const ofType = (type: TweetType): number => sum(type_key!, TWEET_TYPES.indexOf(type));
  const authors = selection.whole
    ? (await selection.engine.query<{ n: number }>(sql`SELECT count(*) AS n FROM authors`))[0]!.n
    : (await tallyColumns(selection, { by: ["author_key"], top: Infinity })).n!.length;
  return {
    ...(await spanOf(selection)),
    ...{ tweets: selection.count, authors, with_media: sum(has_media!, 1) },
    ...{ retweets: ofType("retweet"), replies: ofType("reply"), quotes: ofType("quote") },
  };
}

export const summary = defineAnalysis({
  name: "summary",
  title: "Summary",
  method:
    "A tweet is one id; rows with no id all count. An author is a user id, else a handle in any case. A figure that " +
    "the files cannot tell is left empty rather than shown as 0.",
  params: NO_PARAMS,
  needs: [],
  columns: {
    tweets: "count",
    authors: "count",
    first: "instant",
    last: "instant",
    retweets: "count",
    replies: "count",
    quotes: "count",
    with_media: "count",
  },

  async run(selection) {
    const { engine } = selection;
    const { tweets, authors, first, last, retweets, replies, quotes, with_media } = await (
      selection.keys ? totalsInMemory : totalsInSql
    )(selection);
    const ifKnown = (field: Requirement, count: number): number | null =>
      engine.facts.fields.includes(field) ? count : null;
    return {
      rows: [
        {
          tweets,
          authors: ifKnown("author", authors),
          first: instantText(first),
          last: instantText(last),
          retweets,
          replies: ifKnown("reply", replies),
          quotes: ifKnown("quote", quotes),
          with_media: ifKnown("media", with_media),
        },
      ],
    };
  },
});

export const tweetCount = defineAnalysis({
  name: "count",
  title: "Count",
  method: "The number of tweets that the filter selects.",
  params: NO_PARAMS,
  needs: [],
  columns: { tweets: "count" },
  run: async ({ count }) => ({ rows: [{ tweets: count }] }),
});
