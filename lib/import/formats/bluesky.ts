import { setMedia } from "../../tweet/details";
import { type Author, type Tweet, blankTweet } from "../../tweet/tweet";
import { type JsonFormat, count, object, objects, pluck, standardKeys, text, time } from "./json-format";
import { type JsonObject, isObject } from "../rows/nested";

const POST = "app.bsky.feed.post";

function readFacets(record: JsonObject, tweet: Tweet): void {
  const facets = objects(record.facets);
  // Without facets a post has no mentions or links, though it may have written some; its tags are still looked for.
  const hashtags = [] as string[];
  const mentions = [] as NonNullable<Tweet["mentions"]>;
  const links = [] as string[];
  const bytes = facets.length > 0 ? new TextEncoder().encode(tweet.text) : new Uint8Array();
  for (const facet of facets) {
    for (const feature of objects(facet.features)) {
      const { byteStart, byteEnd } = object(facet.index);
      if (text(feature.tag)) hashtags.push(feature.tag as string);
      else if (text(feature.uri)) links.push(feature.uri as string);
      else if (text(feature.did)) {
        const written = new TextDecoder().decode(bytes.subarray(count(byteStart) ?? 0, count(byteEnd) ?? 0));
        mentions.push({ handle: written.trim().replace(/^@/, ""), name: null });
      }
    }
  }
  tweet.hashtags = facets.length > 0 ? hashtags : null;
  tweet.mentions = mentions;
  tweet.links = links;
}

function readRecord(uri: string | null, record: JsonObject): Tweet {
  const tweet = blankTweet();
  tweet.id = uri;
  tweet.time = time(record.createdAt);
  tweet.text = text(record.text) ?? "";
  tweet.truncated = tweet.isRetweet = false;
  tweet.language = Array.isArray(record.langs) ? (text(record.langs[0])?.split("-")[0] ?? null) : null;
  readFacets(record, tweet);

  const embed = object(record.embed);
  const media = object(embed.media ?? embed);
  const card = text(object(media.external).uri);
  if (card) tweet.links?.push(card);
  tweet.has_media = media.images !== undefined || media.video !== undefined;
  if (tweet.has_media) tweet.media_kinds = [media.video === undefined ? "photo" : "video"];
  const quoted = text(object(object(embed.record).record ?? embed.record).uri);
  const answered = text(object(object(record.reply).parent).uri);
  tweet.isQuote = quoted?.includes(POST) ?? false;
  tweet.isReply = answered !== null;
  tweet.target_id = tweet.isQuote ? quoted : answered;
  tweet.conversation_id = text(object(object(record.reply).root).uri) ?? (tweet.isReply ? null : uri);
  return tweet;
}

function readOriginalCounts(view: JsonObject, tweet: Tweet): void {
  tweet.original_likes = count(view.likeCount);
  tweet.original_retweets = count(view.repostCount);
  tweet.original_replies = count(view.replyCount);
  tweet.original_quotes = count(view.quoteCount);
}

/** Only a post's view has links to its media. Its record has their hashes. */
function readMediaUrls(embed: JsonObject, tweet: Tweet): void {
  const media = object(embed.media ?? embed);
  const urls = pluck(media.images, "fullsize", "thumb") ?? pluck([media], "thumbnail", "playlist");
  if (tweet.has_media) setMedia(tweet, urls, tweet.media_kinds);
}

function readProfile(profile: JsonObject, author: Author): void {
  author.id = text(profile.did);
  author.handle = text(profile.handle);
  author.name = text(profile.displayName);
  author.created = time(profile.createdAt);
}

function readItem({ post, reason, reply }: JsonObject): Tweet {
  const view = object(post);
  const tweet = readRecord(text(view.uri), object(view.record));
  readProfile(object(view.author), tweet.author);
  tweet.time ??= time(view.indexedAt);
  tweet.likes = count(view.likeCount);
  tweet.retweets = count(view.repostCount);
  tweet.replies = count(view.replyCount);
  tweet.quotes = count(view.quoteCount);
  tweet.bookmarks = count(view.bookmarkCount);
  readMediaUrls(object(view.embed), tweet);
  const embedded = object(object(view.embed).record);
  const target = tweet.isQuote ? object(embedded.record ?? embedded) : object(object(reply).parent);
  tweet.toward = text(object(target.author).handle);
  if (tweet.isQuote) {
    tweet.quoted_text = text(object(target.value).text);
    readOriginalCounts(target, tweet);
  }

  const repost = object(reason);
  if (!isObject(repost.by)) return tweet;
  tweet.isRetweet = true;
  tweet.target_id = tweet.id;
  tweet.toward = tweet.author.handle;
  readOriginalCounts(view, tweet);
  readProfile(repost.by, tweet.author);
  tweet.id = text(repost.uri) ?? `${tweet.target_id}#repost-by-${tweet.author.id}`;
  tweet.time = time(repost.indexedAt);
  return tweet;
}

const isView = (view: unknown): boolean =>
  isObject(view) && isObject(view.record) && Boolean(text(view.uri)?.startsWith("at://"));

export const bluesky: JsonFormat = {
  name: "Bluesky",
  standardKeys:
    standardKeys(`$type uri cid author record embed replyCount repostCount likeCount quoteCount bookmarkCount
    indexedAt viewer labels threadgate post reply reason feedContext reqId parent replies threadContext`),
  matches: (record) => isView(record) || isView(record.post),
  read: (record) => readItem(isView(record) ? { post: record } : record),
};

export const jetstream: JsonFormat = {
  name: "Bluesky Jetstream",
  standardKeys: standardKeys("did time_us kind type commit"),
  matches: (record) => typeof record.did === "string" && record.time_us !== undefined,
  read(event) {
    const { collection, operation, rkey, record } = object(event.commit);
    if (collection !== POST || operation !== "create") return "an event that is not a new post";
    const tweet = readRecord(`at://${event.did}/${POST}/${text(rkey)}`, object(record));
    tweet.author.id = text(event.did);
    tweet.time ??= time(event.time_us);
    return tweet;
  },
};
