import { z } from "zod";
import { type Sql, named, sql } from "../../dataset/sql";
import { TWEET_TYPES } from "../../tweet/tweet";
import { type Column, defineAnalysis, topParam } from "../analysis";
import { listExtraColumns } from "./extra-columns";
import { labelColumn, tweetsAt } from "./tweets-at";

/** A retweet carries its original's counts, and one viral tweet would fill the list with its copies. */
const own = (count: string): Sql =>
  sql`CASE WHEN t.type_key <> ${TWEET_TYPES.indexOf("retweet")} THEN ${named(count)} END DESC NULLS LAST`;

const ORDERS = {
  time: sql`t.time_ms DESC NULLS LAST`,
  oldest: sql`t.time_ms NULLS LAST`,
  likes: own("t.likes"),
  retweets: own("t.retweets"),
};

export const tweets = defineAnalysis({
  name: "tweets",
  title: "Tweets",
  method:
    "The selected tweets, with the fullest text that the files hold; a retweet has its original's. By likes or " +
    "retweets, retweets come last, because the counts that they carry are their original's. Each task that has " +
    "run adds a column of labels, such as label_sentiment. The files' own columns follow, and then the details " +
    "that the dataset has, such as views, and the fields that have been inferred.",
  params: z.object({
    sort: z
      .enum(["time", "oldest", "likes", "retweets"])
      .default("time")
      .describe("Newest first, oldest first, or by a count"),
    top: topParam(),
    offset: z.number().int().min(0).default(0).describe("How many to skip"),
  }),
  needs: ({ sort }) => (sort === "likes" || sort === "retweets" ? [sort] : []),
  columns: {
    id: "text",
    time: "instant",
    author: "author",
    name: "text",
    verified: "flag",
    text: "text",
    type: "type",
    toward: "account",
    category: "category",
    language: "language",
    country: "country",
    place: "text",
    source: "source",
    likes: "count",
    retweets: "count",
    replies: "count",
    has_media: "flag",
    truncated: "flag",
    promoted: "flag",
    links: "text",
  },

  // Only keys are sorted. The rest is fetched afterwards, for the one page.
  async run(selection, { sort, top, offset }) {
    const { engine, tweets: selected } = selection;
    const keys = await engine.query<{ tweet_key: number }>(sql`
      SELECT t.tweet_key FROM ${selected} t
      ORDER BY ${ORDERS[sort]}, t.tweet_key
      LIMIT ${top} OFFSET ${offset}`);
    const { labellings } = engine.facts;
    const page = keys.map((row) => row.tweet_key);
    return {
      rows: await tweetsAt(selection, page, labellings),
      columns: [
        ...labellings.map(({ task }): Column => ({ name: labelColumn(task), type: "tone" })),
        ...listExtraColumns(engine.facts),
        { name: "tweet_key", type: "count" },
      ],
    };
  },
});
