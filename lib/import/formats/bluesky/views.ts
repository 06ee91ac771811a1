// Posts as Bluesky's API shows them: alone, as the items of a feed, or as a thread.
import { setMedia } from "../../../tweet/details";
import type { Author, Tweet } from "../../../tweet/tweet";
import { POST, applyServerTime, camelCased, isSnakeCased, partsOf, readPostRecord } from "./record";
import {
  type JsonFormat,
  type ReadContext,
  count,
  object,
  objects,
  pluck,
  standardKeys,
  text,
  time,
} from "../json-format";
import { renamesFields } from "../lookalikes";
import { type JsonObject, isObject } from "../../rows/nested";

function readOriginalCounts(view: JsonObject, tweet: Tweet): void {
  tweet.original_likes = count(view.likeCount);
  tweet.original_retweets = count(view.repostCount);
  tweet.original_replies = count(view.replyCount);
  tweet.original_quotes = count(view.quoteCount);
}

/** Only a post's view has links to its media. Its record has their hashes. */
function readMediaUrls(embed: JsonObject, tweet: Tweet): void {
  const media = object(embed.media ?? embed);
  const urls = pluck(media.images ?? media.items, "fullsize", "thumb") ?? pluck([media], "thumbnail", "playlist");
  if (tweet.has_media) setMedia(tweet, urls, tweet.media_kinds);
}

function readProfile(profile: JsonObject, author: Author): void {
  author.id = text(profile.did);
  author.handle = handleOf(profile);
  author.name = text(profile.displayName);
  author.description = text(profile.description);
  author.followers = count(profile.followersCount);
  author.following = count(profile.followsCount);
  author.lifetimeTweets = count(profile.postsCount);
  author.created = time(profile.createdAt);
}

/** Every account whose handle cannot be verified is shown as `handle.invalid`. */
const handleOf = ({ handle }: JsonObject): string | null => (handle === "handle.invalid" ? null : text(handle));

/** The handles of the authors of some views, by DID. */
function handlesOf(views: readonly unknown[]): Map<string, string> {
  const handles = new Map<string, string>();
  for (const view of views) {
    const author = object(object(view).author);
    const handle = handleOf(author);
    if (handle && typeof author.did === "string") handles.set(author.did, handle);
  }
  return handles;
}

function readView(view: JsonObject, handles: Map<string, string>, context?: ReadContext): Tweet {
  const tweet = readPostRecord(text(view.uri), object(view.record), handles);
  readProfile(object(view.author), tweet.author);
  applyServerTime(tweet, view.indexedAt, context);
  tweet.likes = count(view.likeCount);
  tweet.retweets = count(view.repostCount);
  tweet.replies = count(view.replyCount);
  tweet.quotes = count(view.quoteCount);
  tweet.bookmarks = count(view.bookmarkCount);
  readMediaUrls(object(view.embed), tweet);
  if (!tweet.isQuote) return tweet;
  const embedded = object(object(view.embed).record);
  const quoted = object(embedded.record ?? embedded);
  tweet.toward = handleOf(object(quoted.author)) ?? tweet.toward;
  tweet.quoted_text = text(object(quoted.value).text);
  readOriginalCounts(quoted, tweet);
  return tweet;
}

/** An item of a feed is a post, or someone's repost of it. The posts that it answers are context. */
function readItem({ post, reason, reply }: JsonObject, context?: ReadContext): Tweet {
  const view = object(post);
  const repost = object(reason);
  const handles = handlesOf([view, object(reply).parent]);
  if (!isObject(repost.by)) return readView(view, handles, context);
  const tweet = readView(view, handles);
  tweet.isRetweet = true;
  tweet.target_id = tweet.id;
  tweet.toward = tweet.author.handle ?? tweet.author.id;
  readOriginalCounts(view, tweet);
  readProfile(repost.by, tweet.author);
  tweet.id = text(repost.uri) ?? `${tweet.target_id}#repost-by-${tweet.author.id}`;
  tweet.time = time(repost.indexedAt);
  return tweet;
}

function isView(view: unknown): boolean {
  return isObject(view) && isObject(view.record) && isObject(view.author) && partsOf(view.uri).collection === POST;
}

/** The top of the thread that a record is or holds, if it has more than one node. */
function threadOf(record: JsonObject): JsonObject | undefined {
  if (isObject(record.thread)) return isView(record.thread.post) ? record.thread : undefined;
  return isView(record.post) && (isObject(record.parent) || Array.isArray(record.replies)) ? record : undefined;
}

/** The posts of a thread, each before its replies. Blocked and deleted ones have no view, and are passed over. */
function viewsOfThread(node: JsonObject, views: JsonObject[] = []): JsonObject[] {
  if (isObject(node.parent)) viewsOfThread(node.parent, views);
  if (isView(node.post)) views.push(object(node.post));
  for (const reply of objects(node.replies)) viewsOfThread(reply, views);
  return views;
}

const withProtocolNames = (record: JsonObject, view: JsonObject): JsonObject =>
  isSnakeCased(view.record) ? camelCased(record) : record;

function isLookalike(view: JsonObject): boolean {
  const likes = view.likeCount ?? view.like_count;
  return likes === undefined && renamesFields(view, bluesky.standardKeys, { likes });
}

export const bluesky: JsonFormat = {
  name: "Bluesky",
  standardKeys: standardKeys(`$type uri cid author record embed replyCount repostCount likeCount quoteCount
    bookmarkCount indexedAt viewer labels threadgate debug post reply reason feedContext reqId thread parent replies
    threadContext py_type reply_count repost_count like_count quote_count bookmark_count indexed_at feed_context req_id
    thread_context`),
  posts(record) {
    const thread = threadOf(record);
    return thread && viewsOfThread(thread);
  },
  matches: (record) => (isView(record) ? !isLookalike(record) : isView(record.post) || threadOf(record) !== undefined),
  read(record, context) {
    const thread = threadOf(record);
    if (!thread) {
      const item = isView(record) ? { post: record } : record;
      return readItem(withProtocolNames(item, object(item.post)), context);
    }
    const views = viewsOfThread(thread).map((view) => withProtocolNames(view, view));
    const handles = handlesOf(views);
    return views.map((view) => readView(view, handles, context));
  },
};
