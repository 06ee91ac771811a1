import { setMedia } from "../../tweet/details";
import { timeInId } from "../../tweet/ids";
import { type Tweet, blankTweet } from "../../tweet/tweet";
import {
  type JsonFormat,
  NO_OBJECT,
  count,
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
import { type JsonObject, isObject } from "../rows/nested";

/** What a page includes beside its tweets, by id. A flattened tweet carries all that within itself. */
type Includes = Record<"users" | "tweets" | "places" | "media", Map<unknown, JsonObject>>;

const MARKS = ["referenced_tweets", "edit_history_tweet_ids", "public_metrics"];
const MEDIA_PAGE = /\/status\/\d+\/(?:photo|video)\/\d$/;

function includesOf(includes: JsonObject): Includes {
  const byId = (list: unknown): Map<unknown, JsonObject> => new Map(objects(list).map((item) => [item.id, item]));
  const media = new Map(objects(includes.media).map((item) => [item.media_key, item]));
  return { users: byId(includes.users), tweets: byId(includes.tweets), places: byId(includes.places), media };
}

const NO_INCLUDES = includesOf(NO_OBJECT);

function referenced(post: JsonObject, type: string, includes: Includes): JsonObject | null {
  const reference = objects(post.referenced_tweets).find((one) => one.type === type);
  return reference ? (includes.tweets.get(reference.id) ?? reference) : null;
}

function userOf(post: JsonObject, includes: Includes): JsonObject {
  return includes.users.get(post.author_id) ?? object(post.author);
}

function fullTextPart(post: JsonObject): JsonObject {
  return text(object(post.note_tweet).text) ? object(post.note_tweet) : post;
}

/** Unlike v1.1, v2 lists a tweet's own photos among its links. */
function linksOf(post: JsonObject): string[] | null {
  const { entities } = fullTextPart(post);
  if (!isObject(entities)) return null;
  return (pluck(entities.urls, "expanded_url", "url") ?? []).filter((url) => !MEDIA_PAGE.test(url));
}

function readMedia(post: JsonObject, includes: Includes, tweet: Tweet): void {
  const { media, media_keys: keys } = object(post.attachments);
  const found = Array.isArray(media) ? media : Array.isArray(keys) ? keys.map((key) => includes.media.get(key)) : [];
  setMedia(tweet, pluck(found, "url", "preview_image_url"), pluck(found, "type"));
}

function readCounts(post: JsonObject, original: JsonObject | null, tweet: Tweet): void {
  const metrics = object(post.public_metrics);
  tweet.likes = count(metrics.like_count);
  tweet.retweets = count(metrics.retweet_count);
  tweet.replies = count(metrics.reply_count);
  tweet.quotes = count(metrics.quote_count);
  tweet.bookmarks = count(metrics.bookmark_count);
  tweet.views = count(metrics.impression_count ?? object(post.non_public_metrics).impression_count);
  const ofOriginal = object(original?.public_metrics);
  tweet.original_likes = count(ofOriginal.like_count);
  tweet.original_retweets = count(ofOriginal.retweet_count);
  tweet.original_replies = count(ofOriginal.reply_count);
  tweet.original_quotes = count(ofOriginal.quote_count);
  tweet.original_views = count(ofOriginal.impression_count);
}

function readPost(post: JsonObject, includes: Includes, marked: boolean): Tweet {
  const tweet = blankTweet();
  const original = referenced(post, "retweeted", includes);
  const shown = original && text(original.text) ? original : post;
  const quoted = referenced(shown, "quoted", includes);
  const answered = referenced(post, "replied_to", includes);
  const entities = object(fullTextPart(shown).entities);
  const place = includes.places.get(object(post.geo).place_id) ?? object(post.geo);

  tweet.id = id(post.id);
  tweet.time = time(post.created_at) ?? (tweet.id === null ? null : timeInId(tweet.id));
  tweet.text = text(fullTextPart(shown).text) ?? "";
  tweet.truncated = shown === post && (original || !marked) ? null : false;
  tweet.hashtags = pluck(entities.hashtags, "tag");
  tweet.mentions = pluck(entities.mentions, "username")?.map((handle) => ({ handle, name: null })) ?? null;
  const links = linksOf(shown);
  const quotedLinks = quoted && linksOf(quoted);
  tweet.links = quotedLinks ? [...(links ?? []), ...quotedLinks] : links;
  tweet.has_media = object(shown.attachments).media_keys !== undefined || (marked ? false : null);
  tweet.language = text(post.lang);
  tweet.source = text(post.source);
  tweet.country = text(place.country_code);
  tweet.place = text(place.full_name);
  tweet.conversation_id = id(post.conversation_id);
  tweet.quoted_text = quoted && text(fullTextPart(quoted).text);
  readPoint(object(post.geo).coordinates, tweet);
  if (tweet.has_media) readMedia(shown, includes, tweet);
  readCounts(post, original ?? quoted, tweet);

  if (marked) {
    tweet.isRetweet = original !== null;
    tweet.isQuote = quoted !== null;
    tweet.isReply = answered !== null;
  }
  const target = original ?? quoted ?? answered ?? NO_OBJECT;
  const answeredUser = includes.users.get(post.in_reply_to_user_id) ?? object(post.in_reply_to_user);
  tweet.target_id = id(target.id);
  tweet.toward = text(userOf(target, includes).username) ?? (target === answered ? text(answeredUser.username) : null);

  const user = userOf(post, includes);
  const userMetrics = object(user.public_metrics);
  const { author } = tweet;
  author.id = id(post.author_id ?? user.id);
  author.handle = text(user.username) ?? text(post.username);
  author.name = text(user.name);
  author.description = text(user.description);
  author.location = text(user.location);
  author.verified = flag(user.verified);
  author.followers = count(userMetrics.followers_count);
  author.following = count(userMetrics.following_count);
  author.lifetimeTweets = count(userMetrics.tweet_count);
  author.created = time(user.created_at);
  return tweet;
}

/** The API gives `referenced_tweets` only on request. A request for `conversation_id` nearly always asks for it too. */
const isMarked = (post: JsonObject): boolean =>
  Array.isArray(post.referenced_tweets) || post.conversation_id !== undefined;

const isPost = (post: unknown): boolean => isObject(post) && typeof post.text === "string" && post.id !== undefined;

export const apiV2: JsonFormat = {
  name: "API v2",
  standardKeys: standardKeys(`id text note_tweet created_at author_id author username conversation_id lang source geo
    entities attachments public_metrics non_public_metrics organic_metrics promoted_metrics referenced_tweets
    in_reply_to_user_id in_reply_to_user context_annotations possibly_sensitive reply_settings withheld edit_controls
    edit_history_tweet_ids display_text_range article card_uri community_id media_metadata scopes data includes meta
    errors matching_rules`),
  posts: (record) => (isPost(record) || record.data === undefined ? undefined : [record.data].flat()),
  matches(record) {
    const { data } = record;
    if (isPost(record)) return MARKS.some((key) => typeof record[key] === "object" && record[key] !== null);
    if (data === undefined) return object(record.meta).result_count === 0 || Array.isArray(record.errors);
    const first: unknown = Array.isArray(data) ? data[0] : data;
    const framed = ["includes", "meta", "matching_rules", "__twarc"].some((key) => key in record);
    return isPost(first) && (framed || MARKS.some((key) => key in object(first)));
  },
  read(record) {
    if (isPost(record)) return readPost(record, NO_INCLUDES, isMarked(record));
    if (record.data === undefined) return "an API response with no tweets";
    const posts: unknown[] = [record.data].flat();
    const includes = includesOf(object(record.includes));
    const marked = objects(posts).some(isMarked);
    return posts.map((post) => (isObject(post) ? readPost(post, includes, marked) : null));
  },
};
