import type { Field } from "../../dataset/meta";
import { type Sql, sql } from "../../dataset/sql";
import { TWEET_TYPES, type TweetType } from "../../tweet/tweet";
import { NO_PARAMS, defineAnalysis, instantText } from "../analysis";

const countOf = (type: TweetType): Sql => sql`count(CASE WHEN t.type_key = ${TWEET_TYPES.indexOf(type)} THEN 1 END)`;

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

  async run({ engine, tweets: selected, whole }) {
    type Totals = Record<"tweets" | "authors" | "retweets" | "replies" | "quotes" | "with_media", number> &
      Record<"first" | "last", number | null>;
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
      FROM ${selected} t`);
    const { tweets, authors, first, last, retweets, replies, quotes, with_media } = totals!;
    const ifKnown = (field: Field, count: number): number | null =>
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
