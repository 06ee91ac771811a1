import type { DateOrder } from "../../tweet/times";
import { ellipsisAt, retweetedHandle } from "../../tweet/text";
import type { Tweet } from "../../tweet/tweet";
import { bareId } from "../../tweet/ids";
import { earlierVersions } from "../formats/x/edits";
import type { TableField } from "../mapping/fields";
import { readType } from "./cells";
import { EXPORT_COLUMNS, readOwnExport } from "./own-export";

/** A known layout of columns. Most need only a name, because `fields.ts` knows their columns already. */
export interface TableFormat {
  name: string;
  /** Columns that together tell this format from others, as `plainName` writes them. */
  signature: string;
  /** Overrides the usual column names: a field's columns, or an empty string for none. */
  fields?: Partial<Record<TableField, string>>;
  /** "utc": its times have no offset but are UTC. "local": the zone that it states cannot be trusted. */
  times?: "utc" | "local";
  dateOrder?: DateOrder;
  /** The plain names of unmapped columns that `adjust` reads. They are not kept as own columns. */
  reads?: string;
  /** Rules that a mapping of columns cannot express. `cell` takes a plain name. */
  adjust?(tweet: Tweet, cell: (column: string, exact?: boolean) => string): void;
}

const POLARITIES = new Map(Object.entries({ 0: "negative", 2: "neutral", 4: "positive" }));

/** Other tables have these columns too, and there 0 may mean neutral. Dates in 2009 identify Sentiment140. */
function namePolarity(tweet: Tweet, cell: (column: string) => string): void {
  if (cell("date").endsWith(" 2009")) tweet.category = POLARITIES.get(tweet.category ?? "") ?? tweet.category;
}

/** Meltwater gives only the start of a text, and marks a quote as "QT @name: comment ; quoted text". */
function readMeltwater(tweet: Tweet): void {
  const quote = /^QT @(\w+): (.*?)(?: ; (.*))?$/s.exec(tweet.text);
  tweet.isQuote = quote !== null;
  tweet.isRetweet = retweetedHandle(tweet.text) !== null;
  if (quote) {
    tweet.toward = quote[1]!;
    tweet.text = quote[2]!;
    tweet.quoted_text = quote[3] ?? null;
  }
  tweet.truncated = ellipsisAt(tweet.text) >= 0;
}

export const TABLE_FORMATS: TableFormat[] = [
  {
    name: "Tweetlens export",
    signature: "tweetlensexport tweettype",
    fields: {
      text: "text",
      id: "id",
      category: "category",
      time: "createdat",
      author: "screenname",
      url: "tweeturl",
      type: "tweettype",
    },
    reads: EXPORT_COLUMNS,
    adjust: readOwnExport,
  },
  { name: "Sentiment140", signature: "polarity id date user text", adjust: namePolarity },
  { name: "Sentiment140", signature: "date flag user text", adjust: namePolarity },
  { name: "Sentiment140", signature: "date query user text", adjust: namePolarity },
  {
    name: "rtweet",
    signature: "statusid screenname isquote isretweet",
    times: "utc",
    adjust(tweet) {
      // A retweet has its original's whole text, but the lists of the cut one.
      if (tweet.isRetweet) tweet.hashtags = tweet.mentions = null;
    },
  },
  {
    name: "Kaggle (gpreda)",
    signature: "username userfollowers usercreated date",
    fields: { author: "", name: "username" },
    times: "utc",
    adjust(tweet) {
      const ellipsis = ellipsisAt(tweet.text);
      if (ellipsis >= 0 && tweet.text.startsWith("… http", ellipsis)) tweet.truncated = true;
    },
  },
  { name: "HumAID", signature: "tweetid tweettext classlabel" },
  { name: "CrisisLex", signature: "tweetid tweettext informationtype" },
  { name: "US election 2020 (USC)", signature: "tweetid tweettype rttweetid qtdtweetid" },
  {
    name: "twarc CSV (API v2)",
    signature: "authorid publicmetricslikecount authorusername",
    reads: "edithistorytweetids",
    adjust(tweet, cell) {
      tweet.text = tweet.text.replaceAll("\\n", "\n");
      tweet.earlierIds = earlierVersions(tweet.id, cell("edithistorytweetids").match(/\d+/g));
    },
  },
  {
    name: "twarc CSV (API v1.1)",
    signature: "parsedcreatedat userscreenname tweettype",
    fields: { lon_lat: "coordinates" },
    reads: "retweetorquoteid retweetorquotescreenname",
    adjust(tweet, cell) {
      if (!tweet.isRetweet && !tweet.isQuote) return;
      tweet.target_id = bareId(cell("retweetorquoteid")) || null;
      tweet.toward = cell("retweetorquotescreenname") || tweet.toward;
    },
  },
  { name: "X archive (CSV)", signature: "tweetid timestamp retweetedstatusid expandedurls" },
  { name: "snscrape", signature: "renderedcontent conversationid" },
  {
    name: "twint",
    signature: "conversationid username tweet cashtags",
    fields: { retweet_author: "", retweet_id: "", place: "", lat_lon: "placecoordinates" },
    times: "local",
  },
  { name: "GetOldTweets", signature: "username to text permalink", times: "utc" },
  { name: "Apify", signature: "createdat viewcount url quotecount" },
  {
    name: "FiveThirtyEight",
    signature: "content publishdate harvesteddate posttype",
    // Its `retweet` column is set for quotes too, and its `region` is a guess about the account.
    fields: {
      is_retweet: "",
      retweets: "",
      type: "posttype",
      author_id: "altexternalid",
      links: "tco1step1 tco2step1 tco3step1",
      lifetime_tweets: "updates",
    },
    times: "utc",
    dateOrder: "month-first",
  },
  { name: "Trump archive", signature: "idstr inreplytouseridstr isretweet", times: "utc" },
  { name: "Trump archive", signature: "isretweet isdeleted device", times: "utc" },
  { name: "twitteR", signature: "screenname replytosn statussource", times: "utc" },
  {
    name: "DMI-TCAT",
    signature: "fromusername filterlevel",
    fields: { time: "time", author: "fromusername", name: "fromuserrealname" },
    times: "utc",
  },
  {
    name: "Information operations",
    signature: "tweetid userscreenname tweettime",
    // Its list of mentions holds ids, or hashes of them.
    fields: { mentions: "" },
    times: "utc",
  },
  {
    name: "Meltwater",
    signature: "openingtext hitsentence influencer",
    fields: { text: "openingtext", author_id: "twitterid", source: "twitterclient", reply_id: "parenturl" },
    adjust: readMeltwater,
  },
  {
    name: "Talkwalker",
    signature: "content published tagsinternal",
    fields: {
      followers: "sourceextendedattributestwitterfollowers",
      likes: "articleextendedattributestwitterlikes",
      retweets: "articleextendedattributestwitterretweets",
    },
    reads: "tagsinternal",
    adjust(tweet, cell) {
      const tags = cell("tagsinternal");
      tweet.isRetweet = tags.includes("isRepost");
      tweet.isQuote = /is(?:Twitter)?Quote/.test(tags);
      tweet.isReply = /is(?:Twitter)?Reply/.test(tags);
    },
  },
  {
    // Each row is an edge, so a tweet that mentions several accounts has several rows, which are duplicates.
    name: "NodeXL",
    signature: "vertex1 vertex2 relationship",
    fields: { author: "vertex1", category: "", type: "" },
    reads: "vertex2 relationship",
    adjust(tweet, cell) {
      const type = readType(cell("relationship"));
      if (type === "retweet") tweet.isRetweet = true;
      if (type === "quote") tweet.isQuote = true;
      if (type === "reply") tweet.isReply = true;
      if (type && type !== "original" && !cell("relationship").startsWith("Mentions")) tweet.toward = cell("vertex2");
    },
  },
  { name: "Airline sentiment", signature: "tweetid airlinesentiment name", fields: { author: "name", name: "" } },
];
