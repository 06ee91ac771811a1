// The one declaration of the built-in fields. Table schemas, batch columns, Spark records, export and reader columns,
// column aliases and filter parameters all derive from it.

export const FIELD_KINDS = ["category", "number", "time", "flag", "text", "list"] as const;
export type FieldKind = (typeof FIELD_KINDS)[number];

/** Separates the items of a list that is stored in one text value. */
export const LIST_SEPARATOR = "\n";

/** A table that gives the value of each integer key. */
export interface Dictionary {
  table: string;
  key: string;
  value: string;
  /** The table has a `folded` column, by which values match in any case. */
  folded?: boolean;
}

export interface BuiltInField {
  label: string;
  kind: FieldKind;
  /**
   * The table that stores it. `tweets` is fixed, because users' queries depend on its columns, so a new field of a
   * tweet goes in `tweet_details`.
   */
  table: string;
  column: string;
  type: "integer" | "real" | "flag" | "time" | "text" | "prose";
  dictionary?: Dictionary;
  /** Gives the field a filter flag and URL parameter of its own name, with this description. */
  parameter?: string;
  /** On a retweet this count is the original's, so measures of it leave retweets out. */
  ofOriginal?: boolean;
  /**
   * Its names in tables, best first, with commas between them. Their words match in any order and spelling, and by their
   * synonyms in lib/import/mapping/vocabulary.ts. The field is read from such a column by its type, with no code of its own.
   */
  aliases?: string;
  /** It describes the retweeted or quoted tweet, so each alias follows a word such as `rt` or `quoted`. */
  fromOriginal?: boolean;
  /** Its column in an export, if that is not its own name. */
  exportedAs?: string;
  /** It can lead to the tweet or its author, so a pseudonymised export leaves it out. */
  identifying?: boolean;
}

const dictionary = <const T extends string, const V extends string>(table: T, value: V) =>
  ({ column: `${value}_key`, type: "integer", dictionary: { table, key: `${value}_key`, value } }) as const;

const HANDLES = { table: "handles", key: "handle_key", value: "handle", folded: true } as const;
const COUNT = { kind: "number", type: "integer" } as const;
const FLAG = { kind: "flag", type: "flag" } as const;
const TEXT = { kind: "text", type: "text" } as const;
const ORIGINAL_COUNT = { ...COUNT, table: "tweet_details", fromOriginal: true } as const;

const LIKES = "like count, like, vote, score";
const RETWEETS = "retweet count, retweet, share";
const REPLIES = "reply count, reply, comment count, comment, reply comment count";
const QUOTES = "quote count, quote";
const VIEWS = "view count, view, play count";

/** The fields of `tweets` and of `tweet_details` are in the order of those tables' columns. */
export const BUILT_IN_FIELDS = {
  id: { label: "Tweet id", ...TEXT, table: "tweets", column: "id", identifying: true },
  time: { label: "Time", kind: "time", table: "tweets", column: "time_ms", type: "time", exportedAs: "created_at" },
  author: {
    label: "Author",
    kind: "category",
    table: "tweets",
    column: "author_key",
    type: "integer",
    dictionary: { table: "authors", key: "author_key", value: "author", folded: true },
    parameter: "Author's handle or id",
  },
  text: { label: "Text", kind: "text", table: "tweets", column: "text", type: "prose" },
  type: {
    label: "Type",
    kind: "category",
    table: "tweets",
    ...dictionary("types", "type"),
    parameter: "Type of tweet",
    exportedAs: "tweet_type",
  },
  category: {
    label: "Category",
    kind: "category",
    table: "tweets",
    ...dictionary("categories", "category"),
    parameter: "Category",
  },
  language: {
    label: "Language",
    kind: "category",
    table: "tweets",
    ...dictionary("languages", "language"),
    parameter: "Language code",
    exportedAs: "lang",
  },
  source: {
    label: "App",
    kind: "category",
    table: "tweets",
    ...dictionary("sources", "source"),
    parameter: "App that posted the tweet",
  },
  country: {
    label: "Country",
    kind: "category",
    table: "tweets",
    ...dictionary("countries", "country"),
    parameter: "Country code",
    exportedAs: "country_code",
  },
  place: { label: "Place", kind: "category", table: "tweets", ...dictionary("places", "place"), identifying: true },
  target_id: { label: "Id of the tweet referred to", ...TEXT, table: "tweets", column: "target_id", identifying: true },
  toward: {
    label: "Toward",
    kind: "category",
    table: "tweets",
    column: "target_handle_key",
    type: "integer",
    dictionary: HANDLES,
    parameter: "Account that is retweeted, quoted or replied to",
    exportedAs: "target_screen_name",
  },
  has_media: { label: "Has media", ...FLAG, table: "tweets", column: "has_media" },
  truncated: { label: "Truncated", ...FLAG, table: "tweets", column: "truncated" },
  promoted: { label: "Promoted", ...FLAG, table: "tweets", column: "promoted" },
  likes: {
    label: "Likes",
    ...COUNT,
    table: "tweets",
    column: "likes",
    ofOriginal: true,
    aliases: LIKES,
    exportedAs: "like_count",
  },
  retweets: {
    label: "Retweets",
    ...COUNT,
    table: "tweets",
    column: "retweets",
    ofOriginal: true,
    aliases: RETWEETS,
    exportedAs: "retweet_count",
  },
  replies: {
    label: "Replies",
    ...COUNT,
    table: "tweets",
    column: "replies",
    ofOriginal: true,
    aliases: REPLIES,
    exportedAs: "reply_count",
  },
  followers: { label: "Followers", ...COUNT, table: "tweets", column: "followers", exportedAs: "user_followers_count" },

  quotes: {
    label: "Quotes",
    ...COUNT,
    table: "tweet_details",
    column: "quotes",
    ofOriginal: true,
    aliases: QUOTES,
    exportedAs: "quote_count",
  },
  views: {
    label: "Views",
    ...COUNT,
    table: "tweet_details",
    column: "views",
    ofOriginal: true,
    aliases: VIEWS,
    exportedAs: "view_count",
  },
  bookmarks: {
    label: "Bookmarks",
    ...COUNT,
    table: "tweet_details",
    column: "bookmarks",
    ofOriginal: true,
    aliases: "bookmark",
    exportedAs: "bookmark_count",
  },
  conversation_id: {
    label: "Conversation id",
    ...TEXT,
    table: "tweet_details",
    column: "conversation_id",
    aliases: "conversation id str, conversation id, root id, root uri, reply root uri",
    identifying: true,
  },
  url: {
    label: "Link to the tweet",
    ...TEXT,
    table: "tweet_details",
    column: "url",
    exportedAs: "tweet_url",
    identifying: true,
  },
  media_urls: {
    label: "Media links",
    kind: "list",
    table: "tweet_details",
    column: "media_urls",
    type: "text",
    identifying: true,
  },
  media_kinds: { label: "Media kind", kind: "list", table: "tweet_details", column: "media_kinds", type: "text" },
  latitude: {
    label: "Latitude",
    kind: "number",
    table: "tweet_details",
    column: "latitude",
    type: "real",
    aliases: "latitude, coordinate latitude, geo latitude",
    identifying: true,
  },
  longitude: {
    label: "Longitude",
    kind: "number",
    table: "tweet_details",
    column: "longitude",
    type: "real",
    aliases: "longitude, long, coordinate longitude, geo longitude",
    identifying: true,
  },
  // The original is the tweet that is retweeted or quoted. A retweet's `text` is already its original's.
  original_author: {
    label: "Original's author",
    kind: "category",
    table: "tweet_details",
    column: "original_author",
    type: "text",
  },
  quoted_text: {
    label: "Quoted text",
    ...TEXT,
    table: "tweet_details",
    column: "quoted_text",
    aliases: "quoted full text, quoted text",
    identifying: true,
  },
  original_likes: {
    label: "Original's likes",
    ...ORIGINAL_COUNT,
    column: "original_likes",
    aliases: LIKES,
  },
  original_retweets: {
    label: "Original's retweets",
    ...ORIGINAL_COUNT,
    column: "original_retweets",
    aliases: RETWEETS,
  },
  original_replies: { label: "Original's replies", ...ORIGINAL_COUNT, column: "original_replies", aliases: REPLIES },
  original_quotes: {
    label: "Original's quotes",
    ...ORIGINAL_COUNT,
    column: "original_quotes",
    aliases: QUOTES,
  },
  original_views: { label: "Original's views", ...ORIGINAL_COUNT, column: "original_views", aliases: VIEWS },

  hashtag: {
    label: "Hashtag",
    kind: "list",
    table: "tweet_hashtags",
    column: "hashtag_key",
    type: "integer",
    dictionary: { table: "hashtags", key: "hashtag_key", value: "hashtag", folded: true },
    parameter: "Hashtag",
  },
  word: {
    label: "Word",
    kind: "list",
    table: "tweet_words",
    ...dictionary("words", "word"),
    parameter: "Whole word, as top-words counts it",
  },
  mention: {
    label: "Mentions",
    kind: "list",
    table: "tweet_mentions",
    column: "handle_key",
    type: "integer",
    dictionary: HANDLES,
    parameter: "Mentioned account",
  },
  domain: {
    label: "Domain",
    kind: "list",
    table: "tweet_links",
    ...dictionary("domains", "domain"),
    parameter: "Linked domain, with its subdomains",
  },
  link: { label: "Link", kind: "list", table: "tweet_links", column: "url", type: "text", parameter: "Linked URL" },
  video: {
    label: "Video",
    kind: "list",
    table: "tweet_links",
    column: "video_id",
    type: "text",
    parameter: "Linked YouTube video's id",
  },

  // Each of these is the latest value that was seen for the tweet's author.
  author_id: {
    label: "Author's id",
    ...TEXT,
    table: "authors",
    column: "id",
    exportedAs: "user_id",
    identifying: true,
  },
  name: {
    label: "Author's name",
    ...TEXT,
    table: "authors",
    column: "name",
    exportedAs: "user_display_name",
    identifying: true,
  },
  verified: { label: "Verified", ...FLAG, table: "authors", column: "verified", exportedAs: "user_verified" },
  following: { label: "Following", ...COUNT, table: "authors", column: "following", exportedAs: "user_friends_count" },
  lifetime_tweets: {
    label: "Author's lifetime tweets",
    ...COUNT,
    table: "authors",
    column: "lifetime_tweets",
    exportedAs: "user_statuses_count",
  },
  account_created: {
    label: "Account created",
    kind: "time",
    table: "authors",
    column: "created_ms",
    type: "time",
    exportedAs: "user_created_at",
    identifying: true,
  },
  description: {
    label: "Author's description",
    ...TEXT,
    table: "bios",
    column: "description",
    exportedAs: "user_description",
    identifying: true,
  },
  location: {
    label: "Author's location",
    ...TEXT,
    table: "bios",
    column: "location",
    exportedAs: "user_location",
    identifying: true,
  },
  group: {
    label: "Group",
    kind: "category",
    table: "account_groups",
    column: "account_group",
    type: "text",
    parameter: "Author's group",
    exportedAs: "user_group",
  },
} as const satisfies Record<string, BuiltInField>;

export type BuiltInName = keyof typeof BUILT_IN_FIELDS;

export const BUILT_IN_ENTRIES = Object.entries(BUILT_IN_FIELDS) as [BuiltInName, BuiltInField][];

export function isBuiltIn(name: string): name is BuiltInName {
  return Object.hasOwn(BUILT_IN_FIELDS, name);
}
