import { BUILT_IN_ENTRIES, type BUILT_IN_FIELDS, type BuiltInField, type BuiltInName } from "./fields";

/** In order of precedence: a retweet of a quote is a retweet, and a quote sent as a reply is a quote. */
export const TWEET_TYPES = ["retweet", "quote", "reply", "original"] as const;
export type TweetType = (typeof TWEET_TYPES)[number];

export interface Author {
  id: string | null;
  handle: string | null;
  name: string | null;
  description: string | null;
  location: string | null;
  verified: boolean | null;
  followers: number | null;
  following: number | null;
  lifetimeTweets: number | null;
  created: number | null;
}

export interface Mention {
  handle: string;
  name: string | null;
}

type Declared = typeof BUILT_IN_FIELDS;

/** Fields of `tweets` that the importer works out from other values. */
const DERIVED = ["author", "type", "toward", "followers"] as const;

/** The declared fields that a format sets directly, under their own names. */
export type TweetFieldName = Exclude<
  { [Name in BuiltInName]: Declared[Name]["table"] extends "tweets" | "tweet_details" ? Name : never }[BuiltInName],
  (typeof DERIVED)[number]
>;
export type TweetField = BuiltInField & { name: TweetFieldName };

export const TWEET_FIELDS = BUILT_IN_ENTRIES.filter(
  ([name, { table }]) => (table === "tweets" || table === "tweet_details") && !DERIVED.some((one) => one === name),
).map(([name, field]) => ({ ...field, name })) as TweetField[];
export const CORE_FIELDS = TWEET_FIELDS.filter(({ table }) => table === "tweets");
export const DETAIL_FIELDS = TWEET_FIELDS.filter(({ table }) => table === "tweet_details");

/** A time is in milliseconds since 1970, UTC. */
export interface KindValues {
  category: string;
  number: number;
  time: number;
  flag: boolean;
  text: string;
  list: string[];
}

export type FieldValues = { [Name in TweetFieldName]: KindValues[Declared[Name]["kind"]] | null };

export type DetailValues = {
  [Name in TweetFieldName as Declared[Name]["table"] extends "tweet_details" ? Name : never]: FieldValues[Name];
};

/** What one record of a file states. `null` always means "not stated", never "none" or "no". */
export interface Tweet extends FieldValues {
  text: string;
  /** The id lost digits in a spreadsheet, so it cannot tell tweets apart. */
  idDamaged: boolean;
  /** For an edited post: the ids of the versions that it replaces. */
  earlierIds: string[] | null;
  /** For a federated post, whose `id` is its URI: the number that one server gave it. */
  localId: string | null;
  /** What is left of such an id. Rows that share it, and their author, time and text, are one tweet. */
  damagedId: string | null;
  author: Author;
  isRetweet: boolean | null;
  isQuote: boolean | null;
  isReply: boolean | null;
  /** The handle of the account that is retweeted, quoted or answered. `target_id` is the id of its tweet. */
  toward: string | null;
  hashtags: string[] | null;
  mentions: Mention[] | null;
  links: string[] | null;
}

export function blankAuthor(): Author {
  return {
    id: null,
    handle: null,
    name: null,
    description: null,
    location: null,
    verified: null,
    followers: null,
    following: null,
    lifetimeTweets: null,
    created: null,
  };
}

/** Parsed from JSON because V8 then keeps its properties inline, which makes copying it several times faster. */
const BLANK: Tweet = JSON.parse(
  JSON.stringify({
    ...Object.fromEntries(TWEET_FIELDS.map(({ name }) => [name, null])),
    text: "",
    idDamaged: false,
    earlierIds: null,
    localId: null,
    damagedId: null,
    author: null,
    isRetweet: null,
    isQuote: null,
    isReply: null,
    toward: null,
    hashtags: null,
    mentions: null,
    links: null,
  }),
);

/** Every format starts from this, so that all tweets share one shape and the hot loops stay monomorphic. */
export function blankTweet(): Tweet {
  const tweet = { ...BLANK };
  tweet.author = blankAuthor();
  return tweet;
}

export function typeOf(tweet: Tweet): TweetType {
  return tweet.isRetweet ? "retweet" : tweet.isQuote ? "quote" : tweet.isReply ? "reply" : "original";
}
