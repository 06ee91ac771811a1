// The record of a Bluesky post or repost: what its author's app wrote, without handles or counts.
import { foldName, scanText } from "../../../tweet/words/scan-text";
import { type Mention, type Tweet, blankTweet } from "../../../tweet/tweet";
import { MINUTE } from "../../../tweet/zone";
import { type ReadContext, count, object, objects, pluck, text, time } from "../json-format";
import { type JsonObject, isObject } from "../../rows/nested";

export const POST = "app.bsky.feed.post";
export const REPOST = "app.bsky.feed.repost";

/** The account and the collection in `at://account/collection/key`. */
export function partsOf(uri: unknown): { did: string | null; collection: string | null } {
  const [, did = null, collection = null] = /^at:\/\/([^/]+)\/([^/]+)/.exec(text(uri) ?? "") ?? [];
  return { did, collection };
}

/** The Python SDK dumps its models with names in snake_case. This restores those of the protocol. */
export function camelCased<T>(value: T): T {
  if (Array.isArray(value)) return value.map(camelCased) as T;
  if (!isObject(value)) return value;
  const rename = (key: string): string =>
    key.replace(/(?<=[a-z])_([a-z])/g, (_, letter: string) => letter.toUpperCase());
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [rename(key), camelCased(inner)])) as T;
}

export const isSnakeCased = (record: unknown): boolean => object(record).created_at !== undefined;

function readFacets(record: JsonObject, tweet: Tweet, handles: Map<string, string>): void {
  const facets = objects(record.facets);
  const hashtags: string[] = [];
  const mentions: Mention[] = [];
  const links: string[] = [];
  const bytes = facets.length > 0 ? new TextEncoder().encode(tweet.text) : new Uint8Array();
  for (const facet of facets) {
    for (const feature of objects(facet.features)) {
      const { byteStart, byteEnd } = object(facet.index);
      if (text(feature.tag)) hashtags.push(feature.tag as string);
      else if (text(feature.uri)) links.push(feature.uri as string);
      else if (text(feature.did)) {
        const written = new TextDecoder().decode(bytes.subarray(count(byteStart) ?? 0, count(byteEnd) ?? 0));
        const handle = written.trim().replace(/^@/, "");
        mentions.push({ handle, name: null });
        if (handle.includes(".") && !handles.has(feature.did as string)) handles.set(feature.did as string, handle);
      }
    }
  }
  // Without facets a post has no mentions or links, though it may have written some; its tags are still looked for.
  const written = facets.length > 0 ? hashtags : null;
  tweet.hashtags = withOutlineTags(written, record, tweet.text);
  tweet.mentions = mentions;
  tweet.links = links;
}

/** A post may have `tags` besides those in its text. Some apps repeat the latter there. */
function withOutlineTags(listed: string[] | null, record: JsonObject, written: string): string[] | null {
  const tags = pluck(record.tags, "tag")?.map((tag) => tag.replace(/^#/, "")) ?? [];
  if (tags.length === 0) return listed;
  const inText = listed ?? hashtagsIn(written);
  const known = new Set(inText.map(foldName));
  return [...inText, ...tags.filter((tag) => !known.has(foldName(tag)))];
}

function hashtagsIn(written: string): string[] {
  const found: string[] = [];
  const ignore = (): void => {};
  const hashtag = (whole: string, start: number, end: number): void => void found.push(whole.slice(start, end));
  scanText(written.normalize(), -1, { hashtag, word: ignore, mention: ignore, link: ignore });
  return found;
}

function readEmbed(embed: JsonObject, tweet: Tweet): void {
  const media = object(embed.media ?? embed);
  const card = text(object(media.external).uri);
  if (card) tweet.links?.push(card);
  // A gallery has `items`.
  const hasPhotos = objects(media.images ?? media.items).length > 0;
  tweet.has_media = hasPhotos || Boolean(media.video);
  if (tweet.has_media) tweet.media_kinds = [hasPhotos ? "photo" : "video"];
}

/**
 * Reads the record of a post. `handles` has the handles that are known, by DID. A record names the account that it
 * answers or quotes only by its DID, which stands in for an unknown handle.
 */
export function readPostRecord(uri: string | null, record: JsonObject, handles = new Map<string, string>()): Tweet {
  const tweet = blankTweet();
  tweet.id = uri;
  tweet.author.id = partsOf(uri).did;
  tweet.time = time(record.createdAt);
  tweet.text = text(record.text) ?? "";
  tweet.truncated = tweet.isRetweet = false;
  tweet.language = Array.isArray(record.langs) ? (text(record.langs[0])?.split("-")[0] ?? null) : null;
  readFacets(record, tweet, handles);
  const embed = object(record.embed);
  readEmbed(embed, tweet);

  const quoted = text(object(object(embed.record).record ?? embed.record).uri);
  const answered = text(object(object(record.reply).parent).uri);
  tweet.isQuote = partsOf(quoted).collection === POST;
  tweet.isReply = answered !== null;
  tweet.target_id = tweet.isQuote ? quoted : answered;
  const { did } = partsOf(tweet.target_id);
  tweet.toward = did && (handles.get(did) ?? did);
  tweet.conversation_id = text(object(object(record.reply).root).uri) ?? (tweet.isReply ? null : uri);
  return tweet;
}

/** The record of a repost has only the address of its original, so the tweet has no text. */
export function readRepostRecord(uri: string | null, record: JsonObject): Tweet {
  const tweet = blankTweet();
  tweet.id = uri;
  tweet.author.id = partsOf(uri).did;
  tweet.time = time(record.createdAt);
  tweet.isRetweet = true;
  tweet.truncated = tweet.isQuote = tweet.isReply = false;
  tweet.target_id = text(object(record.subject).uri);
  tweet.toward = partsOf(tweet.target_id).did;
  return tweet;
}

/** An app may write any time into a record. Clocks differ a little, but a post cannot be much later than its arrival. */
export function applyServerTime(tweet: Tweet, received: unknown, context?: ReadContext): void {
  const server = time(received);
  const inFuture = server !== null && tweet.time !== null && tweet.time > server + MINUTE;
  if (inFuture) context?.note("dated after the server received it, so the server's time was used");
  if (inFuture || tweet.time === null) tweet.time = server;
}
