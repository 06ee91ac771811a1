// X has renamed "tweet" to "post" and "retweet" to "repost" in the names of fields. Both spellings are read.
import { setMedia } from "../../tweet/details";
import { readStatusUrl, timeInId } from "../../tweet/ids";
import { retweetedHandle } from "../../tweet/text";
import { type Tweet, blankTweet } from "../../tweet/tweet";
import { earlierVersions } from "./x/edits";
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
import { renamesFields } from "./lookalikes";
import { type JsonObject, isObject } from "../rows/nested";

/** What a page includes beside its tweets, by id. A flattened tweet carries all that within itself. */
type Includes = Record<"users" | "tweets" | "places" | "media", Map<unknown, JsonObject>>;

const MARKS = [
  "referenced_tweets",
  "referenced_posts",
  "edit_history_tweet_ids",
  "edit_history_post_ids",
  "public_metrics",
];
const MEDIA_PAGE = /\/status\/\d+\/(?:photo|video)\/\d$/;

function includesOf(includes: JsonObject): Includes {
  const byId = (list: unknown): Map<unknown, JsonObject> => new Map(objects(list).map((item) => [item.id, item]));
  const media = new Map(objects(includes.media).map((item) => [item.media_key, item]));
  const tweets = byId(includes.tweets ?? includes.posts);
  return { users: byId(includes.users), tweets, places: byId(includes.places), media };
}

/** The includes of a linked file serve every record of a chunk, so they are indexed only once. */
const indexed = new WeakMap<JsonObject, Includes>();

function linkedIncludes(includes: JsonObject = NO_OBJECT): Includes {
  if (!indexed.has(includes)) indexed.set(includes, includesOf(includes));
  return indexed.get(includes)!;
}

const referencesOf = (post: JsonObject): unknown => post.referenced_tweets ?? post.referenced_posts;

function referenced(post: JsonObject, type: string, includes: Includes): JsonObject | null {
  const reference = objects(referencesOf(post)).find(
    (one) => (one.type === "reposted" ? "retweeted" : one.type) === type,
  );
  return reference ? (includes.tweets.get(reference.id) ?? reference) : null;
}

function userOf(post: JsonObject, includes: Includes): JsonObject {
  return includes.users.get(post.author_id) ?? object(post.author ?? post.user);
}

function fullTextPart(post: JsonObject): JsonObject {
  const note = object(post.note_tweet ?? post.note_post);
  return text(note.text) ? note : post;
}

/** Unlike v1.1, v2 lists a tweet's own photos among its links. */
function linksOf(post: JsonObject): string[] | null {
  const { entities } = fullTextPart(post);
  if (!isObject(entities)) return null;
  return (pluck(entities.urls, "expanded_url", "url") ?? []).filter((url) => !MEDIA_PAGE.test(url));
}

function readMedia(post: JsonObject, includes: Includes, tweet: Tweet): void {
  const { media, media_keys: keys } = object(post.attachments);
  // R writes a list of one key as that key.
  const found = Array.isArray(media) ? media : (pluck([keys].flat(), "") ?? []).map((key) => includes.media.get(key));
  if (found.length === 0) return;
  tweet.has_media = true;
  setMedia(tweet, pluck(found, "url", "preview_image_url"), pluck(found, "type"));
}

/** The handle of the account that a post refers to, from the post itself, for when that account is not included. */
function handleInPost(post: JsonObject, tweet: Tweet, includes: Includes): string | null {
  const { mentions, urls } = object(post.entities);
  if (tweet.isRetweet) return retweetedHandle(text(post.text) ?? "");
  if (tweet.isQuote) {
    const statuses = (pluck(urls, "expanded_url") ?? []).map(readStatusUrl);
    return statuses.find((status) => status?.id === tweet.target_id)?.handle ?? null;
  }
  const userId = post.in_reply_to_user_id;
  const mention = userId ? objects(mentions).find((one) => one.id === userId) : undefined;
  return text((includes.users.get(userId) ?? object(post.in_reply_to_user)).username) ?? text(mention?.username);
}

function readCounts(post: JsonObject, original: JsonObject | null, tweet: Tweet): void {
  const metrics = object(post.public_metrics);
  tweet.likes = count(metrics.like_count);
  tweet.retweets = count(metrics.retweet_count ?? metrics.repost_count);
  tweet.replies = count(metrics.reply_count);
  tweet.quotes = count(metrics.quote_count);
  tweet.bookmarks = count(metrics.bookmark_count);
  tweet.views = count(metrics.impression_count ?? object(post.non_public_metrics).impression_count);
  const ofOriginal = object(original?.public_metrics);
  tweet.original_likes = count(ofOriginal.like_count);
  tweet.original_retweets = count(ofOriginal.retweet_count ?? ofOriginal.repost_count);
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
  tweet.earlierIds = earlierVersions(tweet.id, post.edit_history_tweet_ids ?? post.edit_history_post_ids);
  tweet.time = time(post.created_at) ?? (tweet.id === null ? null : timeInId(tweet.id));
  tweet.text = text(fullTextPart(shown).text) ?? "";
  tweet.truncated = shown === post && (original || !marked) ? null : false;
  tweet.hashtags = pluck(entities.hashtags, "tag");
  tweet.mentions = pluck(entities.mentions, "username")?.map((handle) => ({ handle, name: null })) ?? null;
  const links = linksOf(shown);
  const quotedLinks = quoted && linksOf(quoted);
  tweet.links = quotedLinks ? [...(links ?? []), ...quotedLinks] : links;
  tweet.has_media = marked ? false : null;
  tweet.language = text(post.lang);
  tweet.source = text(post.source);
  tweet.country = text(place.country_code);
  tweet.place = text(place.full_name);
  tweet.conversation_id = id(post.conversation_id);
  tweet.quoted_text = quoted && text(fullTextPart(quoted).text);
  readPoint(object(post.geo).coordinates, tweet);
  if (shown.attachments) readMedia(shown, includes, tweet);
  readCounts(post, original ?? quoted, tweet);

  if (marked) {
    tweet.isRetweet = original !== null;
    tweet.isQuote = quoted !== null;
    tweet.isReply = answered !== null;
  }
  const target = original ?? quoted ?? answered ?? NO_OBJECT;
  tweet.target_id = id(target.id);
  tweet.toward = text(userOf(target, includes).username) ?? handleInPost(post, tweet, includes);

  const user = userOf(post, includes);
  const userMetrics = object(user.public_metrics);
  const { author } = tweet;
  author.id = id(post.author_id ?? user.id);
  author.handle = text(user.username) ?? text(post.username) ?? text(post.author_username);
  author.name = text(user.name);
  author.description = text(user.description);
  author.location = text(user.location);
  author.verified = flag(user.verified);
  author.followers = count(userMetrics.followers_count);
  author.following = count(userMetrics.following_count);
  author.lifetimeTweets = count(userMetrics.tweet_count ?? userMetrics.post_count);
  author.created = time(user.created_at);
  return tweet;
}

/** The API gives `referenced_tweets` only on request. A request for `conversation_id` nearly always asks for it too. */
const isMarked = (post: JsonObject): boolean => Array.isArray(referencesOf(post)) || post.conversation_id !== undefined;

const isPost = (post: unknown): boolean => isObject(post) && typeof post.text === "string" && post.id !== undefined;

const postsOfPage = (page: JsonObject): unknown[] => [page.data ?? []].flat();

/** A response that has errors in place of tweets, and no other list in which they could be. */
function isFailure(record: JsonObject): boolean {
  if (objects(record.errors).length === 0) return false;
  return Object.entries(record).every(([key, value]) => apiV2.standardKeys.has(key) || typeof value !== "object");
}

function isLookalike(post: JsonObject): boolean {
  const { created_at: time, public_metrics: counts } = post;
  return !(time && counts) && renamesFields(post, apiV2.standardKeys, { time, likes: counts, retweets: counts });
}

export const apiV2: JsonFormat = {
  name: "API v2",
  standardKeys: standardKeys(`id text note_tweet created_at author_id author username conversation_id lang source geo
    entities attachments public_metrics non_public_metrics organic_metrics promoted_metrics referenced_tweets
    in_reply_to_user_id in_reply_to_user context_annotations possibly_sensitive reply_settings withheld edit_controls
    edit_history_tweet_ids display_text_range article card_uri community_id media_metadata scopes data includes meta
    errors matching_rules note_post referenced_posts edit_history_post_ids author_username paid_partnership
    suggested_source_links suggested_source_links_with_counts matched_media_notes note_request_suggestions`),
  posts: (record) => (isPost(record) ? undefined : postsOfPage(record)),
  matches(record) {
    const { data } = record;
    if (isPost(record))
      return MARKS.some((key) => typeof record[key] === "object" && record[key] !== null) && !isLookalike(record);
    if (object(record.meta).result_count === 0 && postsOfPage(record).length === 0) return true;
    if (data === undefined) return isFailure(record);
    const first: unknown = Array.isArray(data) ? data[0] : data;
    const framed = ["includes", "meta", "matching_rules", "__twarc"].some((key) => key in record);
    return isPost(first) && (framed || MARKS.some((key) => key in object(first)));
  },
  read(record, context) {
    const includes = isObject(record.includes)
      ? includesOf(record.includes)
      : linkedIncludes(context?.linked?.includes);
    if (isPost(record)) return readPost(record, includes, isMarked(record));
    const posts = postsOfPage(record);
    if (posts.length === 0) return "an API response with no tweets";
    const marked = objects(posts).some(isMarked);
    return posts.map((post) => (isObject(post) ? readPost(post, includes, marked) : null));
  },
};
