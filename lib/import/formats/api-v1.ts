import { timeInId } from "../../tweet/ids";
import { type Author, type Tweet, blankTweet } from "../../tweet/tweet";
import type { Shape } from "../containers/json-trimmer";
import { type JsonFormat, NO_OBJECT, count, flag, id, object, objects, pluck, text, time } from "./json-format";
import { type JsonObject, isObject } from "./nested";

const NOTICES = ["delete", "limit", "scrub_geo", "status_withheld", "user_withheld", "disconnect", "warning"];

export function hasText(status: JsonObject): boolean {
  return typeof status.text === "string" || typeof status.full_text === "string";
}

/** The part of a status that holds its fullest text, and the entities that go with that text. */
function fullest(status: JsonObject): JsonObject {
  return isObject(status.extended_tweet) && hasText(status.extended_tweet) ? status.extended_tweet : status;
}

function isCut(status: JsonObject): boolean {
  return status.truncated === true && fullest(status).full_text === undefined;
}

function linksOf(status: JsonObject): string[] | null {
  const links = pluck(object(fullest(status).entities).urls, "expanded_url", "url");
  // A cut text ends with a link to itself.
  return links && isCut(status) ? links.filter((url) => !url.includes("/i/web/status/")) : links;
}

function readUser(user: JsonObject, author: Author): void {
  author.id = id(user.id_str ?? user.id);
  author.handle = text(user.screen_name);
  author.name = text(user.name);
  author.description = text(user.description);
  author.location = text(user.location);
  author.verified = flag(user.verified);
  author.followers = count(user.followers_count);
  author.following = count(user.friends_count);
  author.lifetimeTweets = count(user.statuses_count);
  author.created = time(user.created_at);
}

function readContent(shown: JsonObject, quoted: JsonObject, tweet: Tweet): void {
  const body = fullest(shown);
  const entities = object(body.entities);
  tweet.text = text(body.full_text) ?? text(body.text) ?? "";
  tweet.hashtags = pluck(entities.hashtags, "text");
  if (Array.isArray(entities.user_mentions)) {
    tweet.mentions = objects(entities.user_mentions).map((user) => ({
      handle: text(user.screen_name) ?? "",
      name: text(user.name),
    }));
  }
  tweet.links = linksOf(shown);
  const quotedLinks = quoted === NO_OBJECT ? null : linksOf(quoted);
  if (quotedLinks) tweet.links = [...(tweet.links ?? []), ...quotedLinks];
  const media = object(body.extended_entities).media ?? entities.media ?? object(shown.extended_entities).media;
  if (media !== undefined || entities !== NO_OBJECT) tweet.hasMedia = Array.isArray(media) && media.length > 0;
}

/** Reads a status of API v1.1, whichever of its fields are there. */
export function readStatus(status: JsonObject): Tweet {
  const tweet = blankTweet();
  const original = object(status.retweeted_status);
  const shown = hasText(original) ? original : status;
  const quoted = object(shown.quoted_status ?? status.quoted_status);
  const user = object(status.user);
  const place = object(status.place);

  const givenId = status.id_str ?? status.id;
  tweet.id = id(givenId);
  tweet.idDamaged = tweet.id === null && Boolean(givenId);
  tweet.time = time(status.created_at) ?? time(status.timestamp_ms) ?? (tweet.id === null ? null : timeInId(tweet.id));
  readUser(user, tweet.author);
  readContent(shown, quoted, tweet);
  tweet.language = text(status.lang);
  tweet.source = text(status.source);
  tweet.country = text(place.country_code);
  tweet.place = text(place.full_name);
  tweet.likes = count(status.favorite_count);
  tweet.retweets = count(status.retweet_count);
  tweet.replies = count(status.reply_count);

  // Archives and trimmed files have no user and no retweeted_status either, so there only the text can tell.
  const whole = user !== NO_OBJECT;
  tweet.isRetweet = original !== NO_OBJECT || (flag(status.is_retweet) ?? (whole ? false : null));
  const quotedId = id(status.quoted_status_id_str ?? quoted.id_str ?? status.quoted_status_id);
  tweet.isQuote = quotedId !== null || quoted !== NO_OBJECT || (flag(status.is_quote_status) ?? (whole ? false : null));
  const answeredId = id(status.in_reply_to_status_id_str ?? status.in_reply_to_status_id);
  const answers = answeredId !== null || text(status.in_reply_to_screen_name) !== null;
  tweet.isReply = answers || (whole || "in_reply_to_status_id" in status ? false : null);
  const target = tweet.isRetweet ? original : quoted;
  tweet.targetId = tweet.isRetweet ? id(original.id_str ?? original.id) : tweet.isQuote ? quotedId : answeredId;
  tweet.targetHandle = text(
    tweet.isRetweet || tweet.isQuote ? object(target.user).screen_name : status.in_reply_to_screen_name,
  );

  // Without its original, a retweet is cut though it says otherwise.
  const unsure = flag(shown.truncated) === null || (shown === status && tweet.text.startsWith("RT @"));
  tweet.truncated = isCut(shown) || (unsure && fullest(shown) === shown ? null : false);
  return tweet;
}

const keys = (names: string): Shape => Object.fromEntries(names.split(" ").map((name) => [name, true]));
const BODY: Shape = {
  ...keys("text full_text"),
  entities: {
    hashtags: keys("text"),
    user_mentions: keys("screen_name name"),
    urls: keys("expanded_url url"),
    media: {},
  },
  extended_entities: { media: {} },
};
const EMBEDDED: Shape = { ...BODY, ...keys("id id_str truncated"), extended_tweet: BODY, user: keys("screen_name") };

/** All that `apiV1` looks at in a status that has a text: about a quarter of one from the API. */
export const STATUS_SHAPE: Shape = {
  ...EMBEDDED,
  ...keys("created_at timestamp_ms lang source favorite_count retweet_count reply_count is_retweet is_quote_status"),
  ...keys("quoted_status_id quoted_status_id_str in_reply_to_status_id in_reply_to_status_id_str"),
  in_reply_to_screen_name: true,
  user: keys(
    "id id_str screen_name name description location verified followers_count friends_count statuses_count created_at",
  ),
  place: keys("country_code full_name"),
  retweeted_status: { ...EMBEDDED, quoted_status: EMBEDDED },
  quoted_status: EMBEDDED,
};

export const apiV1: JsonFormat = {
  name: "API v1.1",
  matches(record) {
    if (!hasText(record)) return NOTICES.some((key) => isObject(record[key]));
    const { user, entities } = record;
    if (isObject(user))
      return typeof user.screen_name === "string" || (user.id_str !== undefined && record.id_str !== undefined);
    return user === undefined && record.id_str !== undefined && isObject(entities);
  },
  read: (record) => (hasText(record) ? readStatus(record) : `${NOTICES.find((key) => key in record)} notice`),
};
