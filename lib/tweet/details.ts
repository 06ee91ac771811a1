// Rules for media, coordinates and the original of a retweet or quote, which hold for every format.
import { cleanText } from "./text";
import type { Tweet } from "./tweet";

export type MediaKind = "photo" | "video" | "gif" | "audio";

const KIND_WORDS: [RegExp, MediaKind][] = [
  [/(?:^|[._])gifv?$/i, "gif"],
  [/(?:^|\.)video$/i, "video"],
  [/(?:^|\.)(?:photo|image)$/i, "photo"],
  [/^audio$/i, "audio"],
];

/** The kind that a format calls `photo`, `image`, `animated_gif`, `gifv` and so on. */
export function readMediaKind(word: string): MediaKind | null {
  return word === "photo" ? word : (KIND_WORDS.find(([pattern]) => pattern.test(word))?.[1] ?? null);
}

/** The kind that a link to Twitter's media servers shows. */
export function mediaKindOfUrl(url: string): MediaKind | null {
  if (url.includes("twimg.com/media/")) return "photo";
  if (url.includes("twimg.com/tweet_video")) return "gif";
  return /twimg\.com\/(?:ext_tw|amplify)_video/.test(url) ? "video" : null;
}

/** The different values of a list, or null if it has none. */
function distinct(items: readonly (string | null)[]): string[] | null {
  const values = items.length === 1 ? items : [...new Set(items)];
  const stated = values.filter((item): item is string => Boolean(item));
  return stated.length > 0 ? stated : null;
}

/** Sets the links to a tweet's media, and their different kinds. Where no kind is named, the links may show it. */
export function setMedia(tweet: Tweet, urls: readonly string[] | null, kindWords: readonly string[] | null): void {
  tweet.media_urls = distinct(urls ?? []);
  tweet.media_kinds = distinct((kindWords ?? []).map(readMediaKind)) ?? distinct((urls ?? []).map(mediaKindOfUrl));
}

/** Whether two numbers are a point on Earth. Files write 0, 0 where there is no point. */
export function isPoint(latitude: number, longitude: number): boolean {
  return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 && (latitude !== 0 || longitude !== 0);
}

/** Applied to each tweet once its type is known. */
export function normaliseDetails(tweet: Tweet): void {
  if (!isPoint(tweet.latitude ?? NaN, tweet.longitude ?? NaN)) tweet.latitude = tweet.longitude = null;
  if (tweet.isRetweet || tweet.isQuote) tweet.original_author ??= tweet.toward;
  else if (!tweet.isReply) tweet.target_id = tweet.toward = null;
  if (tweet.quoted_text) tweet.quoted_text = cleanText(tweet.quoted_text);
}
