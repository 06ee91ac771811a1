import { decodeHTMLStrict } from "entities/decode";
import { composed } from "./words/characters";
import type { Tweet } from "./tweet";

const RETWEET_PREFIX = /^RT @(\w{1,20})(?: ?: ?| |$)/;
const AFTER_ELLIPSIS = /^(?: +https?:\/\/\S+)?\s*$/;
/** The API cuts at 140 characters, between words, and a link takes 24 of them. */
const MIN_TRUNCATED_LENGTH = 100;
const MAX_TRUNCATED_LENGTH = 145;
/** X cuts a long post between words before 280 characters, not counting the accounts that a reply starts with. */
const CUT_LONG_POST = /^(?:@\w+ )*[^]{255,285}…(?: https?:\/\/\S+){0,2}$/u;

/** Text as it is stored: HTML entities decoded once, in NFC. */
export function cleanText(raw: string): string {
  return composed(raw.includes("&") ? decodeHTMLStrict(raw) : raw);
}

/** The position of the ellipsis that ends a text, perhaps followed by a link to the rest, or -1. */
export function ellipsisAt(text: string): number {
  const index = text.lastIndexOf("…");
  if (index >= 0 && AFTER_ELLIPSIS.test(text.slice(index + 1))) return index;
  return text.endsWith("...") ? text.length - 3 : -1;
}

/** Where a truncated text breaks off: at its ellipsis, or at its very end if the file itself was cut. */
export function truncationPoint(text: string): number {
  const ellipsis = ellipsisAt(text);
  return ellipsis >= 0 ? ellipsis : text.length;
}

/** A retweet and its original may each be cut, at different places, but never this early. */
export const UNCUT_LENGTH = 40;

/** A text without the ellipsis, and any link after it, that marks where it was cut. */
export function uncutText(text: string, truncated: boolean): string {
  return truncated ? text.slice(0, truncationPoint(text)).trimEnd() : text;
}

/** For formats with no flag for truncation. People also end tweets with an ellipsis, but seldom at Twitter's limit. */
function looksTruncated(text: string, prefixed: boolean): boolean {
  if (prefixed) return text.endsWith("…") || (text.length >= 137 && text.endsWith("..."));
  if (text.length > 255) return text.includes("…", 255) && text.length < 2000 && CUT_LONG_POST.test(text);
  if (text.length < MIN_TRUNCATED_LENGTH || text.length > MAX_TRUNCATED_LENGTH + 20) return false;
  const index = ellipsisAt(text);
  if (index < 0 || text[index] !== "…") return false;
  return [...text].length <= MAX_TRUNCATED_LENGTH && (index < text.length - 1 || text.length >= 135);
}

/** Cleans a tweet's text, and detects truncation and an `RT @name:` prefix. It applies to every format. */
export function normaliseText(tweet: Tweet): void {
  const text = cleanText(tweet.text);
  const prefix = tweet.isRetweet !== false && text.charCodeAt(0) === 82 ? RETWEET_PREFIX.exec(text) : null;
  tweet.truncated ??= looksTruncated(text, prefix !== null);
  tweet.text = prefix ? text.slice(prefix[0].length) : text;
  if (!prefix) return;
  // If the format did not mark this as a retweet, the target that it named belongs to a reply or quote.
  tweet.toward = tweet.isRetweet ? (tweet.toward ?? prefix[1]!) : prefix[1]!;
  if (!tweet.isRetweet) tweet.target_id = null;
  tweet.isRetweet = true;
}

/** The name of the app in `<a href="…">Twitter for iPhone</a>`, or the text itself if it is plain. */
export function sourceName(source: string): string {
  if (source.charCodeAt(0) !== 60) return source;
  const end = source.lastIndexOf("</");
  return cleanText(source.slice(source.indexOf(">") + 1, end < 0 ? undefined : end)).trim();
}

/** The account that a text starting `RT @name` retweets. */
export function retweetedHandle(text: string): string | null {
  return RETWEET_PREFIX.exec(text)?.[1] ?? null;
}
