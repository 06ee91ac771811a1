// What the columns of a table can hold: for each field, the concepts in its names, and the values that it takes.
import { countryCode } from "../../tweet/codes";
import type { BUILT_IN_FIELDS, BuiltInName } from "../../tweet/fields";
import { bareId, isDigits, isExponentId, readStatusUrl } from "../../tweet/ids";
import { needsDateOrder, readTime } from "../../tweet/times";
import { TWEET_FIELDS, type TweetField } from "../../tweet/tweet";
import { isAbsent, readCount, readDecimal, readFlag, readHandle, readPair, readType } from "../rows/cells";

export interface FieldSpec {
  label: string;
  /** The names of its columns as concepts of `vocabulary.ts`, best first, with commas between names. */
  names: string;
  /** Further concepts that a name may have. */
  allows?: string;
  /** A name may have one unknown word, as in `organic_likes`. */
  lenient?: boolean;
  /** Whether a cell could belong here. Most of a column's cells must, for its name to count. */
  accepts?(cell: string): boolean;
  /**
   * It can have several columns: "all" that match, or the best for each "part", which are the tweet itself, its long
   * form, and the tweets that it retweets and quotes.
   */
  several?: "all" | "part";
}

export const isNumericId = (cell: string): boolean => isDigits(bareId(cell)) || isExponentId(cell);
export const isTime = (cell: string): boolean =>
  cell.length >= 5 &&
  /\d\d/.test(cell) &&
  (readTime(cell, "day-first") ??
    (needsDateOrder(cell) || cell.includes("/") ? readTime(cell, "month-first") : null)) !== null;
const isCount = (cell: string): boolean => readCount(cell) !== null;
const isFlag = (cell: string): boolean => readFlag(cell) !== null;
const isId = (cell: string): boolean => !/\s|^[[{]/.test(cell) && !/^(?:true|false)$/i.test(cell);
const isWords = (cell: string): boolean => readDecimal(cell) === null && !isFlag(cell) && !isTime(cell);
const isPlainWords = (cell: string): boolean => isWords(cell) && !/^(?:\{|https?:)/.test(cell);
const isHandle = (cell: string): boolean => isAbsent(cell) || readHandle(cell) !== null;
const isPair = (cell: string): boolean => readPair(cell) !== null;
/** The id or the link of another post: a long number, or a code such as `t1_abc` or `at://…`. */
const isTarget = (cell: string): boolean =>
  isAbsent(cell) || isNumericId(cell) || readStatusUrl(cell) !== null || /^(?:at|https?):\/\/\S+$/.test(cell);
const isTargetId = (cell: string): boolean => isTarget(cell) || (isId(cell) && !cell.startsWith("@"));

const COUNT = { allows: "count plural extended", accepts: isCount };
const AUTHOR_COUNT = { ...COUNT, allows: "count plural user extended" };
const FLAG = { accepts: isFlag };
const LIST = { allows: "plural extended note", several: "part" } as const;
const ID = "id str, id, uri, url";

/** Each of `names` after each of `prefixes`. */
const combine = (prefixes: string, names: string): string =>
  prefixes
    .split(",")
    .flatMap((prefix) => names.split(",").map((name) => `${prefix} ${name}`))
    .join(",");

const ACCEPTS: Partial<Record<TweetField["type"], FieldSpec["accepts"]>> = {
  integer: isCount,
  real: (cell) => readDecimal(cell) !== null,
  flag: isFlag,
  time: isTime,
};

function specOf({ name, label, type, aliases = "", fromOriginal }: TweetField): FieldSpec {
  return {
    label,
    names: fromOriginal ? combine("retweeted, quoted, original", aliases) : aliases,
    allows: type === "integer" ? COUNT.allows : type === "text" ? "full raw extended" : "plural",
    lenient: type === "integer" && !fromOriginal,
    accepts: name.endsWith("_id") ? isId : type === "text" ? isWords : ACCEPTS[type],
    several: fromOriginal || (type === "text" && !name.endsWith("_id")) ? "part" : undefined,
  };
}

type Declared = typeof BUILT_IN_FIELDS;
type AliasedName = { [Name in BuiltInName]: Declared[Name] extends { aliases: string } ? Name : never }[BuiltInName];

/** The built-in fields that declare their own column names. `RowDetails` reads them. */
const ALIASED_FIELDS = Object.fromEntries(
  TWEET_FIELDS.filter(({ aliases }) => aliases !== undefined).map((field) => [field.name, specOf(field)]),
) as Record<AliasedName, FieldSpec>;

export const TABLE_FIELDS = {
  text: {
    label: "Text",
    names: `note text, extended text, full text, long text, raw text, tweet text, text, original text, comment text, tweet,
      message, original tweet, full tweet, raw tweet, caption text, caption, display text, sentiment text, reply text`,
    allows: "plural full comment",
    lenient: true,
    accepts: (cell) => !isNumericId(cell) || cell.length < 4,
  },
  url: {
    label: "Link to the tweet",
    names: "tweet url, comment url, article url, url, uri",
    lenient: true,
    accepts: (cell) => /^(?:https?:\/)?\/\S+$/.test(cell),
  },
  id: {
    label: "Tweet id",
    names: "id str, tweet id, comment id, id, uri, pk, cid",
    allows: "plural",
    lenient: true,
    accepts: isId,
  },
  time: {
    label: "Time",
    names: "created time, created date, created, date time, date, time, utc, tweet, indexed",
    allows: "utc local time date plural",
    lenient: true,
    accepts: isTime,
  },
  author: {
    label: "Author's handle",
    names: "handle, username, user, by, channel username, channel handle, user name, name, user id, user url, id",
    allows: "user created by plural",
    accepts: isHandle,
  },
  time_of_day: {
    label: "Time of day",
    names: "time, time day, hour",
    allows: "created utc local",
    accepts: (cell) => /^\d\d?:\d\d(:\d\d(\.\d+)?)?( ?[ap]m)?$/i.test(cell),
  },
  title: { label: "Title, put before the text", names: "title", accepts: isWords },
  author_id: {
    label: "Author's id",
    names: "user id str, user id, user did, user channel id, user pk, did, user, channel",
    allows: "plural",
    accepts: (cell) => isId(cell) && !cell.startsWith("http"),
  },
  name: {
    label: "Author's name",
    names: "display name, nickname, user name, name, username, user, handle, by, channel name, channel title, channel",
    allows: "user created by plural",
    // Reddit's `name` and `author_fullname` are ids.
    accepts: (cell) => isPlainWords(cell) && !/^t\d_\w+$/.test(cell),
  },
  category: {
    label: "Category",
    names: `category, class label, aidr label, label, class, information type, airline sentiment, sentiment label, sentiment, polarity,
      user category, topic, target`,
  },
  type: {
    label: "Type",
    names: "tweet type, reference type, type",
    allows: "plural source conversation",
    lenient: true,
    accepts: (cell) => readType(cell) !== null,
  },
  references: {
    label: "Referenced tweets",
    names: "reference",
    allows: "plural",
    accepts: (cell) => /retweeted|quoted|replied_to/.test(cell) && /\d{5}/.test(cell),
  },
  language: {
    label: "Language",
    names: "language, language code, language guess",
    allows: "plural",
    accepts: (cell) => cell === "no" || isPlainWords(cell),
  },
  country: {
    label: "Country",
    names: "country code, country",
    allows: "place geo location",
    accepts: (cell) => isAbsent(cell) || countryCode(cell) !== null,
  },
  place: {
    label: "Place",
    names: "place display name, geo display name, place name, place",
    allows: "geo",
    accepts: isPlainWords,
  },
  source: {
    label: "Source app",
    names: "source label, source name, source, app name, app display name, app, source app",
    accepts: (cell) => isWords(cell) && !cell.startsWith("{"),
  },
  hashtags: {
    label: "Hashtags",
    names: "hashtag text, hashtag tag, hashtag name, hashtag, tag",
    ...LIST,
    accepts: isWords,
  },
  mentions: {
    label: "Mentions",
    names: "mention handle, mention username, mention count, mention, mention name",
    ...LIST,
    allows: `${LIST.allows} user`,
    accepts: (cell) => isWords(cell) && !/^[[\d\s,;|'"x\]]+$/.test(cell),
  },
  links: {
    label: "Links",
    names: "expanded url, external url, url plural, url",
    ...LIST,
    allows: `${LIST.allows} retweeted quoted`,
    accepts: (cell) => /\w\.[a-z]{2}/i.test(cell),
  },
  media: {
    label: "Media",
    names: "media, photo, video, gif, thumbnail",
    allows: "has is plural count url type key extended https retweeted media photo video thumbnail",
    several: "all",
  },
  is_retweet: { label: "Is a retweet", names: "is retweet, retweeted flag, retweet", ...FLAG },
  is_quote: { label: "Is a quote", names: "is quote, quoted flag, quote", ...FLAG },
  is_reply: { label: "Is a reply", names: "is reply, reply flag, reply", allows: "to", ...FLAG },
  original_text: {
    label: "Retweeted text",
    names: "retweeted full text, retweeted raw text, retweeted text",
    allows: "extended",
    accepts: isWords,
    several: "all",
  },
  original_hashtags: { label: "Retweeted hashtags", names: "retweeted hashtag", allows: "plural", accepts: isWords },
  retweet_id: {
    label: "Retweeted tweet's id",
    names: `${combine("retweeted", ID)}, reference retweet id, retweet id, retweet past, retweet`,
    allows: "reference plural",
    accepts: isTarget,
  },
  retweet_author: {
    label: "Retweeted account",
    names: "retweeted handle, retweeted username, retweeted user",
    allows: "user",
    accepts: (cell) => isHandle(cell) || isPlainWords(cell),
  },
  quote_id: {
    label: "Quoted tweet's id",
    names: `${combine("quoted", ID)}, reference quote id, quote id, quote past, quote`,
    allows: "reference plural",
    accepts: isTarget,
  },
  quote_author: {
    label: "Quoted account",
    names: "quoted handle, quoted username, quoted user",
    allows: "user",
    accepts: isHandle,
  },
  reply_id: {
    label: "Answered tweet's id",
    names: `${combine("reply to, parent, reply, to", ID)}, reply to, parent, tweet id`,
    allows: "reference plural reply comment conversation",
    accepts: isTargetId,
  },
  reply_author: {
    label: "Answered account",
    names: `${combine("reply to, parent, reply, to", "handle, username, user")}, reply to, to`,
    allows: "user to plural",
    accepts: (cell) => isHandle(cell) || /^[[@]/.test(cell),
  },
  reply_author_id: {
    label: "Answered account's id",
    names: combine("reply, to, parent", "user id str, user id, user did, did"),
    allows: "to",
    accepts: isId,
  },
  target_id: {
    label: "Id of the tweet referred to",
    names: "reference id, source tweet id, original tweet id",
    allows: "plural",
    accepts: isTarget,
  },
  ...ALIASED_FIELDS,
  lon_lat: {
    label: "Point, longitude first",
    names: "coordinate coordinate, lonlat",
    allows: "geo plural",
    accepts: isPair,
  },
  lat_lon: {
    label: "Point, latitude first",
    names: "geo coordinate, tweet coordinate, latlon",
    allows: "plural",
    accepts: isPair,
  },
  followers: { label: "Followers", names: "follower count, follower", ...AUTHOR_COUNT },
  following: { label: "Following", names: "following count, following", ...AUTHOR_COUNT },
  lifetime_tweets: { label: "Author's lifetime tweets", names: "user tweet, tweet count", ...AUTHOR_COUNT },
  verified: { label: "Verified", names: "verified", allows: "user is", ...FLAG },
  description: {
    label: "Author's description",
    names: "user description, user bio, description, bio",
    allows: "raw",
    accepts: isWords,
  },
  location: {
    label: "Author's location",
    names: "user location, user reported location, location, user location display name",
    accepts: (cell) => !cell.startsWith("{"),
  },
  account_created: {
    label: "Account's creation time",
    names: "user created, joined",
    allows: "user time date utc",
    accepts: isTime,
  },
  truncated: { label: "Truncated", names: "truncated", allows: "is", ...FLAG },
} satisfies Record<string, FieldSpec>;

export type TableField = keyof typeof TABLE_FIELDS;
export const FIELD_SPECS: [TableField, FieldSpec][] = Object.entries(TABLE_FIELDS) as [TableField, FieldSpec][];

/** The columns that each field is read from. */
export type Mapping = Partial<Record<TableField, string[]>>;
