import { setMedia } from "../../tweet/details";
import { timeInId } from "../../tweet/ids";
import { ellipsisAt, retweetedHandle } from "../../tweet/text";
import { type Author, type Tweet, blankTweet } from "../../tweet/tweet";
import type { Shape } from "../containers/json/json-trimmer";
import { earlierVersions } from "./x/edits";
import {
  type JsonFormat,
  NO_OBJECT,
  count,
  filledObject,
  flag,
  id,
  object,
  objects,
  pluck,
  readPoint,
  standardKeys,
  text,
  time,
} from "./json-format";
import { withLongPost } from "./x/long-posts";
import { renamesFields } from "./lookalikes";
import { type JsonObject, isObject } from "../rows/nested";

const NOTICES = ["delete", "limit", "scrub_geo", "status_withheld", "user_withheld", "disconnect", "warning"];
/** A long post is cut at 280 characters, between words. Only posts with an edit history are recent enough to be long. */
const MIN_LONG_POST_START = 200;

export function hasText(status: JsonObject): boolean {
  return typeof status.text === "string" || typeof status.full_text === "string";
}

/** The part of a status that holds its fullest text, and the entities that go with that text. */
function fullTextPart(status: JsonObject): JsonObject {
  return isObject(status.extended_tweet) && hasText(status.extended_tweet) ? status.extended_tweet : status;
}

function isTruncated(status: JsonObject): boolean {
  return status.truncated === true && fullTextPart(status).full_text === undefined;
}

function linksOf(status: JsonObject): string[] | null {
  const links = pluck(object(fullTextPart(status).entities).urls, "expanded_url", "url");
  // A truncated text ends with a link to itself.
  return links && isTruncated(status) ? links.filter((url) => !url.includes("/i/web/status/")) : links;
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
  const body = fullTextPart(shown);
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
  if (media !== undefined || entities !== NO_OBJECT) tweet.has_media = Array.isArray(media) && media.length > 0;
  if (tweet.has_media) setMedia(tweet, pluck(media, "media_url_https", "media_url"), pluck(media, "type"));
  if (quoted !== NO_OBJECT) tweet.quoted_text = text(fullTextPart(quoted).full_text) ?? text(fullTextPart(quoted).text);
}

const viewsOf = (status: JsonObject): number | null => count(status.view_count ?? object(status.ext_views).count);

function readCounts(status: JsonObject, original: JsonObject, tweet: Tweet): void {
  tweet.likes = count(status.favorite_count);
  tweet.retweets = count(status.retweet_count);
  tweet.replies = count(status.reply_count);
  tweet.quotes = count(status.quote_count);
  tweet.bookmarks = count(status.bookmark_count);
  tweet.views = viewsOf(status);
  if (original === NO_OBJECT) return;
  tweet.original_likes = count(original.favorite_count);
  tweet.original_retweets = count(original.retweet_count);
  tweet.original_replies = count(original.reply_count);
  tweet.original_quotes = count(original.quote_count);
  tweet.original_views = viewsOf(original);
}

/** Reads a status of API v1.1, whichever of its fields are there. */
export function readStatus(status: JsonObject): Tweet {
  const tweet = blankTweet();
  const original = filledObject(status.retweeted_status);
  const shown = hasText(original) ? original : status;
  const quoted = filledObject(shown.quoted_status ?? status.quoted_status);
  const user = object(status.user);
  const place = object(status.place);

  const givenId = status.id_str ?? status.id;
  tweet.id = id(givenId);
  tweet.idDamaged = tweet.id === null && Boolean(givenId) && typeof givenId !== "object";
  const edits = status.edit_history ?? status.edit_info ?? status.edit_control ?? status.ext_edit_control;
  if (edits !== undefined) tweet.earlierIds = earlierVersions(tweet.id, edits);
  tweet.time = time(status.created_at) ?? time(status.timestamp_ms) ?? (tweet.id === null ? null : timeInId(tweet.id));
  readUser(user, tweet.author);
  readContent(shown, quoted, tweet);
  tweet.language = text(status.lang);
  tweet.source = text(status.source);
  tweet.country = text(place.country_code);
  tweet.place = text(place.full_name);
  tweet.conversation_id = id(status.conversation_id_str ?? status.conversation_id);
  readPoint(status.coordinates, tweet);

  // Archives and trimmed files have no user and no retweeted_status either, so there only the text can tell.
  const whole = user !== NO_OBJECT;
  tweet.isRetweet = original !== NO_OBJECT || (flag(status.is_retweet) ?? (whole ? false : null));
  const quotedId = id(status.quoted_status_id_str ?? quoted.id_str ?? status.quoted_status_id);
  tweet.isQuote = quotedId !== null || quoted !== NO_OBJECT || (flag(status.is_quote_status) ?? (whole ? false : null));
  const answeredId = id(status.in_reply_to_status_id_str ?? status.in_reply_to_status_id);
  const answers = answeredId !== null || text(status.in_reply_to_screen_name) !== null;
  tweet.isReply = answers || (whole || "in_reply_to_status_id" in status ? false : null);
  const target = tweet.isRetweet ? original : quoted;
  tweet.target_id = tweet.isRetweet ? id(original.id_str ?? original.id) : tweet.isQuote ? quotedId : answeredId;
  tweet.toward = text(
    tweet.isRetweet || tweet.isQuote ? object(target.user).screen_name : status.in_reply_to_screen_name,
  );
  if (shown !== status) tweet.toward ??= retweetedHandle(text(status.full_text) ?? text(status.text) ?? "");
  readCounts(status, target, tweet);

  // A retweet without its original, and the start of a long post, are truncated even if `truncated` is false.
  const unknown =
    flag(shown.truncated) === null ||
    (shown === status && tweet.text.startsWith("RT @")) ||
    (edits !== undefined && ellipsisAt(tweet.text) >= MIN_LONG_POST_START);
  tweet.truncated = isTruncated(shown) || (unknown && fullTextPart(shown) === shown ? null : false);
  return tweet;
}

const keys = (names: string): Shape => Object.fromEntries(names.split(" ").map((name) => [name, true]));
const MEDIA = keys("media_url_https media_url type");
const TEXTS = keys("text full_text");
const URLS = keys("expanded_url url");
const BODY: Shape = {
  ...TEXTS,
  entities: { hashtags: keys("text"), user_mentions: keys("screen_name name"), urls: URLS, media: MEDIA },
  extended_entities: { media: MEDIA },
};
const COMMON: Shape = {
  ...keys("id id_str truncated favorite_count retweet_count reply_count quote_count view_count ext_views"),
  user: keys("screen_name"),
};
const QUOTED_BODY: Shape = { ...TEXTS, entities: { urls: URLS } };
const QUOTED: Shape = { ...COMMON, ...QUOTED_BODY, extended_tweet: QUOTED_BODY };
const RETWEETED: Shape = { ...COMMON, ...BODY, extended_tweet: BODY, quoted_status: QUOTED };

/** All that `apiV1` reads of a status that has a text: about a quarter of one from the API. */
export const STATUS_SHAPE: Shape = {
  ...RETWEETED,
  ...keys("created_at timestamp_ms lang source is_retweet is_quote_status"),
  ...keys("bookmark_count conversation_id conversation_id_str coordinates"),
  ...keys("quoted_status_id quoted_status_id_str in_reply_to_status_id in_reply_to_status_id_str"),
  ...keys("in_reply_to_screen_name edit_history edit_info edit_control ext_edit_control"),
  user: keys(
    "id id_str screen_name name description location verified followers_count friends_count statuses_count created_at",
  ),
  place: keys("country_code full_name"),
  retweeted_status: RETWEETED,
};

/** A notice has nothing else nested in it, unlike a response that has a `warning` beside its list of tweets. */
function isNotice(record: JsonObject): boolean {
  if (!NOTICES.some((key) => isObject(record[key]))) return false;
  return Object.entries(record).every(
    ([key, value]) => NOTICES.includes(key) || apiV1.standardKeys.has(key) || typeof value !== "object",
  );
}

function isStatus(record: JsonObject): boolean {
  const { user, entities } = record;
  if (!isObject(user)) return user === undefined && record.id_str !== undefined && isObject(entities);
  return typeof user.screen_name === "string" || (user.id_str !== undefined && record.id_str !== undefined);
}

/** Scrapers keep `user.screen_name` and rename the rest. What the API itself wrote is settled by the first test. */
function isLookalike(record: JsonObject): boolean {
  const { id_str, created_at, retweet_count, entities } = record;
  if (id_str !== undefined && created_at !== undefined && retweet_count !== undefined && entities) return false;
  return renamesFields(record, apiV1.standardKeys, {
    id: id_str ?? record.id,
    time: created_at ?? record.timestamp_ms,
    likes: record.favorite_count,
    retweets: retweet_count,
    target: record.retweeted_status ?? record.quoted_status ?? record.in_reply_to_status_id_str,
  });
}

export const apiV1: JsonFormat = {
  name: "API v1.1",
  standardKeys: standardKeys(`${Object.keys(STATUS_SHAPE).join(" ")} display_text_range in_reply_to_user_id
    in_reply_to_user_id_str geo contributors favorited retweeted possibly_sensitive
    possibly_sensitive_appealable possibly_sensitive_editable filter_level metadata quoted_status_permalink scopes
    withheld_in_countries withheld_copyright withheld_scope matching_rules current_user_retweet
    edit_controls editable user_id user_id_str supplemental_language self_thread card`),
  matches: (record) => (hasText(record) ? isStatus(record) && !isLookalike(record) : isNotice(record)),
  read(record, context) {
    if (!hasText(record)) return `${NOTICES.find((key) => key in record)} notice`;
    const longPosts = context?.linked?.longPosts;
    const status = longPosts ? withLongPost(record, longPosts) : record;
    if (status !== record) context!.note("a long post, read whole from note-tweet.js");
    return readStatus(status);
  },
};
