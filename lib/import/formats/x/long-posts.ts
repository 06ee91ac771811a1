// An X archive has the first 280 characters of a long post in tweets.js, and all of it in note-tweet.js. The two
// have different ids, so they are matched by their time and the start of their text.
import { cleanText } from "../../../tweet/text";
import { type LinkedData, type LongPost, object, objects, pluck, text, time } from "../json-format";
import type { JsonObject } from "../../rows/nested";

type LongPosts = NonNullable<LinkedData["longPosts"]>;

/** A reply's text starts with the accounts that it answers. Its long text does not. */
const LEADING_MENTIONS = /^(?:@\w+\s+)+/;

/** Adds the entries of a note-tweet.js to `posts`. */
export function addLongPosts(entries: unknown, posts: LongPosts): void {
  for (const entry of objects(entries)) {
    const note = object(entry.noteTweet ?? entry);
    const core = object(note.core);
    const created = time(note.createdAt);
    const whole = text(core.text);
    if (created === null || whole === null) continue;
    const entities = {
      hashtags: pluck(core.hashtags, "text"),
      user_mentions: pluck(core.mentions, "screenName")?.map((screen_name) => ({ screen_name })),
      urls: pluck(core.urls, "expandedUrl", "shortUrl"),
    };
    (posts[Math.floor(created / 1000)] ??= []).push({ text: whole, entities });
  }
}

/** What the two texts have in common. Links are left out, since the short text may end with one to its media. */
function comparable(written: string): string {
  return written.replace(LEADING_MENTIONS, "").replace(/https?:\/\/\S+|[\s…]+/g, "");
}

function findLongPost(status: JsonObject, short: string, posts: LongPosts): LongPost | undefined {
  const second = Math.floor((time(status.created_at) ?? NaN) / 1000);
  // The posts of a thread are less than a second apart, and the long text is stored a moment before its post.
  const near = [second, second - 1, second + 1].flatMap((one) => posts[one] ?? []);
  const start = near.length > 0 ? comparable(cleanText(short)) : "";
  const rest = (post: LongPost): string => comparable(post.text.normalize());
  return start
    ? near.find((post) => (short.includes("…") ? rest(post).startsWith(start) : rest(post) === start))
    : undefined;
}

/** The status with its whole text as API v1.1 would give it, if it is the start of a long post. */
export function withLongPost(status: JsonObject, posts: LongPosts): JsonObject {
  const short = text(status.full_text) ?? "";
  const post = findLongPost(status, short, posts);
  if (!post) return status;
  const leading = LEADING_MENTIONS.exec(short)?.[0] ?? "";
  const answered = leading.slice(0, Math.max(leading.length - (LEADING_MENTIONS.exec(post.text)?.[0].length ?? 0), 0));
  const entities = object(status.entities);
  const joined = (key: string): unknown[] => [entities[key] ?? [], post.entities[key] ?? []].flat();
  return {
    ...status,
    extended_tweet: {
      // Unlike the short text, the long one is not escaped.
      full_text: answered + post.text.replaceAll("&", "&amp;"),
      entities: {
        ...entities,
        hashtags: post.entities.hashtags,
        user_mentions: joined("user_mentions"),
        urls: joined("urls"),
      },
    },
  };
}
