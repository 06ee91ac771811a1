import { bareId, isDigits, isExponentId, readStatusUrl } from "../../tweet/ids";
import { readTime } from "../../tweet/times";
import { countryCode } from "../../tweet/codes";
import type { BUILT_IN_FIELDS, BuiltInName } from "../../tweet/fields";
import { TWEET_FIELDS, type TweetField } from "../../tweet/tweet";
import { readCount, readDecimal, readFlag, readPair, readType } from "../rows/cells";

export interface FieldSpec {
  label: string;
  /** Column names, best first, as `plainName` writes them. A nested value goes by its whole path. */
  names: string;
  /** Whether a cell could belong here. Most of a column's cells must, for its name to count. */
  accepts?(cell: string): boolean;
  /** Every column that matches is used: the first that has a value, or for links all of them. */
  several?: boolean;
}

const isId = (cell: string): boolean => !/\s/.test(cell);
const isNumericId = (cell: string): boolean => isDigits(bareId(cell)) || isExponentId(cell);
const isHandle = (cell: string): boolean => /^@?[\w.@+=/-]{1,80}$/.test(cell) && !isNumericId(cell);
const isCount = (cell: string): boolean => readCount(cell) !== null;
const isFlag = (cell: string): boolean => readFlag(cell) !== null;
const isList = (cell: string): boolean => !isCount(cell) && !isFlag(cell);
const isPair = (cell: string): boolean => readPair(cell) !== null;
export const isTime = (cell: string): boolean =>
  (readTime(cell, "day-first") ?? readTime(cell, "month-first")) !== null;

/** Each name, alone and after each of the words that exports put before an author's fields. */
const ofAuthor = (names: string): string =>
  ["user", "author", "fromuser", "account", ""]
    .flatMap((prefix) => names.split(" ").map((name) => prefix + name))
    .join(" ");

/** A key in the first items of a list that Apify has spread over columns, as in `entities/urls/0/expanded_url`. */
const spread = (list: string, key: string): string => [0, 1, 2, 3, 4].map((item) => list + item + key).join(" ");

/** A column's name without case, spaces or punctuation, so that `Tweet ID`, `tweet_id` and `tweetId` are one. */
export function plainName(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

/** What exports put before the fields of a retweeted or a quoted tweet. */
const ORIGINAL_PREFIXES = {
  retweet: ["rt", "retweet", "retweetedstatus", "retweetedtweet"],
  quote: ["qtd", "quoted", "quotedstatus", "quotedtweet"],
};

/** Which kind of original a column is about, by its name. Null if it may be about either. */
export function originalOfColumn(column: string): "retweet" | "quote" | null {
  const hasPrefix = (prefix: string): boolean => plainName(column).startsWith(prefix);
  return ORIGINAL_PREFIXES.retweet.some(hasPrefix)
    ? "retweet"
    : ORIGINAL_PREFIXES.quote.some(hasPrefix)
      ? "quote"
      : null;
}

const ACCEPTS: Partial<Record<TweetField["type"], FieldSpec["accepts"]>> = {
  integer: isCount,
  real: (cell) => readDecimal(cell) !== null,
  flag: isFlag,
  time: isTime,
};

function specOf({ name, label, type, aliases = "", exportedAs = name, fromOriginal }: TweetField): FieldSpec {
  const prefixes = fromOriginal ? Object.values(ORIGINAL_PREFIXES).flat() : [""];
  const names = prefixes.flatMap((prefix) => aliases.split(/\s+/).map((alias) => prefix + alias));
  return {
    label,
    names: [...names, plainName(exportedAs), plainName(name)].join(" "),
    accepts: name.endsWith("_id") ? isId : ACCEPTS[type],
    several: fromOriginal || (type === "text" && !name.endsWith("_id")),
  };
}

type Declared = typeof BUILT_IN_FIELDS;
type AliasedName = { [Name in BuiltInName]: Declared[Name] extends { aliases: string } ? Name : never }[BuiltInName];

/** The built-in fields that declare their own column names. `RowDetails` reads them. */
const ALIASED_FIELDS = Object.fromEntries(
  TWEET_FIELDS.filter(({ aliases }) => aliases !== undefined).map((field) => [field.name, specOf(field)]),
) as Record<AliasedName, FieldSpec>;

/** What a table's columns can hold. Columns are claimed in this order, each for one field. */
export const TABLE_FIELDS = {
  text: {
    label: "Text",
    names: `notetweettext extendedtweetfulltext fulltext tweettext text rawcontent content tweet tweetcontent posttext
      tweetbody body message statustext originaltweet sentimenttext tweets texto texte`,
    accepts: (cell) => !isNumericId(cell) || cell.length < 4,
    several: true,
  },
  id: {
    label: "Tweet id",
    names: "idstr tweetid tweetidstr statusid postid restid id ids twitterid textid",
    accepts: isId,
  },
  url: {
    label: "Link to the tweet",
    names: "statusurl tweeturl permalink twitterurl tweetlink posturl articleurl url link",
    accepts: (cell) => readStatusUrl(cell) !== null,
  },
  time: {
    label: "Time",
    names: `timestampms createdat tweetcreatedat tweetcreated tweettime tweetdate publishdate datetime datecreated
      createdtime creationdate postedat postdate date timestamp created time utc tweetat publishedat published fecha datum`,
    accepts: isTime,
  },
  time_of_day: {
    label: "Time of day",
    names: "time timeofday",
    accepts: (cell) => /^\d\d?:\d\d(:\d\d)?( ?[ap]m)?$/i.test(cell),
  },
  author: {
    label: "Author's handle",
    names: `${ofAuthor("screenname username handle")} fromuser author user account twitterhandle authorid usuario`,
    accepts: isHandle,
  },
  author_id: {
    label: "Author's id",
    names: "useridstr userid authorid fromuserid altexternalid accountid user author",
    accepts: isId,
  },
  name: {
    label: "Author's name",
    names: `${ofAuthor("displayname realname fullname")} username authorname name author user`,
  },
  category: {
    label: "Category",
    names: `category classlabel aidrlabel label class informationtype airlinesentiment sentiment polarity accountcategory
      topic target`,
  },
  type: { label: "Type", names: "tweettype posttype referencetype type", accepts: (cell) => readType(cell) !== null },
  language: { label: "Language", names: "lang language tweetlanguage tweetlang languagecode", accepts: isList },
  country: {
    label: "Country",
    names: "countrycode placecountrycode geocountrycode country placecountry geocountry",
    accepts: (cell) => countryCode(cell) !== null,
  },
  place: {
    label: "Place",
    names: "placefullname geofullname placename place",
    accepts: (cell) => !cell.startsWith("{"),
  },
  source: {
    label: "Source app",
    names: "sourcelabel source statussource client tweetclientname device",
    accepts: isList,
  },
  hashtags: {
    label: "Hashtags",
    names: "extendedtweetentitieshashtags entitieshashtags hashtags hashtag",
    accepts: isList,
    several: true,
  },
  mentions: {
    label: "Mentions",
    names: `extendedtweetentitiesusermentions entitiesusermentions entitiesmentions mentionsscreenname mentionsn
      mentionedusers mentions usermentions`,
    accepts: (cell) => isList(cell) && !/^[[\d\s,'"x\]]+$/.test(cell),
    several: true,
  },
  links: {
    label: "Links",
    names: `urlsexpandedurl expandedurls extendedtweetentitiesurls entitiesurls urlslist outlinks urls links tco1step1
      tco2step1 tco3step1 rturlslist qtdurlslist retweetedstatusentitiesurls quotedstatusentitiesurls
      retweetedtweetoutlinks quotedtweetoutlinks ${spread("entitiesurls", "expandedurl")}`,
    accepts: isList,
    several: true,
  },
  media: {
    label: "Media",
    names: `hasmedia extmediaurl mediaurl mediaurls rtmediaurls mediatype mediakinds media attachmentsmedia attachmentsmediakeys
      extendedentitiesmedia entitiesmedia photos video thumbnail images ${spread("media", "")}
      ${spread("extendedentitiesmedia", "mediaurlhttps")} ${spread("extendedentitiesmedia", "type")}`,
    several: true,
  },
  is_retweet: { label: "Is a retweet", names: "isretweet isrt isrepost retweet", accepts: isFlag },
  is_quote: { label: "Is a quote", names: "isquote isquotestatus isquotetweet", accepts: isFlag },
  is_reply: { label: "Is a reply", names: "isreply", accepts: isFlag },
  original_text: {
    label: "Retweeted text",
    names: `rttext retweettext retweetedstatusextendedtweetfulltext retweetedstatusfulltext retweetedstatustext
      retweetedtweetrawcontent retweetedtweetcontent retweetedtweettext`,
    several: true,
  },
  original_hashtags: { label: "Retweeted hashtags", names: "rthashtag", accepts: isList },
  retweet_id: {
    label: "Retweeted tweet's id",
    names: `rttweetid retweetstatusid retweetedstatusidstr retweetedstatusid referencedtweetsretweetedid retweetedtweetid
      retweettweetid retweetid`,
    accepts: isNumericId,
  },
  retweet_author: {
    label: "Retweeted account",
    names: `rtscreen retweetscreenname retweetedstatususerscreenname retweetedusername retweetedscreenname
      retweetedtweetuserusername retweetedtweetauthorusername`,
    accepts: isHandle,
  },
  quote_id: {
    label: "Quoted tweet's id",
    names: `qtdtweetid quotedstatusidstr quotedstatusid referencedtweetsquotedid quotedtweetid quotedtweettweetid quoteurl
      quotedtweetcreatedat`,
  },
  quote_author: {
    label: "Quoted account",
    names: `qtdscreen quotedscreenname quotedstatususerscreenname quotedusername quotedtweetuserusername
      quotedtweetauthorusername`,
    accepts: isHandle,
  },
  reply_id: {
    label: "Answered tweet's id",
    names: `inreplytostatusidstr inreplytostatusid replytostatusid replystatusid inreplytotweetid inreplytoid replytosid
      referencedtweetsrepliedtoid`,
    accepts: isNumericId,
  },
  reply_author: {
    label: "Answered account",
    names: `inreplytoscreenname replytoscreenname replyscreen replytosn inreplytouserusername inreplytousername tousername
      replyto to`,
    accepts: isList,
  },
  reply_author_id: {
    label: "Answered account's id",
    names: "inreplytouseridstr inreplytouserid replytouserid",
    accepts: isNumericId,
  },
  ...ALIASED_FIELDS,
  lon_lat: {
    label: "Point, longitude first",
    names: "coordscoords coordinatescoordinates geocoordinatescoordinates",
    accepts: isPair,
  },
  lat_lon: {
    label: "Point, latitude first",
    names: "geocoords geocoordinates tweetcoord latlon latlng",
    accepts: isPair,
  },
  followers: {
    label: "Followers",
    names: ofAuthor("followerscount followercount publicmetricsfollowerscount followers"),
    accepts: isCount,
  },
  following: {
    label: "Following",
    names: ofAuthor("friendscount friendcount followingcount publicmetricsfollowingcount friends following"),
    accepts: isCount,
  },
  lifetime_tweets: {
    label: "Author's lifetime tweets",
    names: `${ofAuthor("statusescount publicmetricstweetcount")} fromusertweetcount updates`,
    accepts: isCount,
  },
  verified: { label: "Verified", names: ofAuthor("verified isverified"), accepts: isFlag },
  description: { label: "Author's description", names: `${ofAuthor("description bio")} userprofiledescription` },
  location: { label: "Author's location", names: `${ofAuthor("location")} userreportedlocation tweetlocation` },
  account_created: {
    label: "Account's creation time",
    names: "usercreatedat usercreated authorcreatedat accountcreatedat accountcreationdate fromusercreatedat",
    accepts: isTime,
  },
  truncated: { label: "Truncated", names: "truncated", accepts: isFlag },
} satisfies Record<string, FieldSpec>;

export type TableField = keyof typeof TABLE_FIELDS;
export const FIELD_SPECS: [TableField, FieldSpec][] = Object.entries(TABLE_FIELDS) as [TableField, FieldSpec][];

/** The columns that each field is read from. */
export type Mapping = Partial<Record<TableField, string[]>>;

const NAMES = new Map(FIELD_SPECS.map(([field, { names }]) => [field, names.split(/\s+/)]));

export function namesOf(field: TableField): string[] {
  return NAMES.get(field)!;
}

/** Later entries win, so a field's own name comes first, and then the fields in their order. */
const FIELD_BY_NAME = new Map([
  ...[...NAMES].reverse().flatMap(([field, names]) => names.map((name) => [name, field] as const)),
  ...FIELD_SPECS.map(([field]) => [plainName(field), field] as const),
]);

/** The field that a user means by a name: its own, or that of a column it is usually in, such as `created_at`. */
export function fieldCalled(name: string): TableField | null {
  return FIELD_BY_NAME.get(plainName(name)) ?? null;
}
