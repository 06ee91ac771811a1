import { decodeHTMLStrict } from "entities/decode";
import { composed } from "./characters";
import type { Tweet } from "./tweet";

const RETWEET_PREFIX = /^RT @(\w{1,20})(?: ?: ?| |$)/;
const AFTER_ELLIPSIS = /^(?: +https?:\/\/\S+)?\s*$/;
/** The API cuts at 140 characters, between words, and a link takes 24 of them. */
const SHORTEST_CUT = 100;
const LONGEST_CUT = 145;

/** Text as it is stored: HTML entities decoded once, in NFC. */
export function cleanText(raw: string): string {
  return composed(raw.includes("&") ? decodeHTMLStrict(raw) : raw);
}

/** Where the ellipsis stands that ends a text, perhaps before a link to the rest, or -1. */
export function ellipsisAt(text: string): number {
  const index = text.lastIndexOf("…");
  if (index >= 0 && AFTER_ELLIPSIS.test(text.slice(index + 1))) return index;
  return text.endsWith("...") ? text.length - 3 : -1;
}

/** For formats that do not say: people also end tweets with an ellipsis, but seldom just where Twitter cuts. */
function looksCut(text: string, prefixed: boolean): boolean {
  if (prefixed) return text.endsWith("…") || (text.length >= 137 && text.endsWith("..."));
  if (text.length < SHORTEST_CUT || text.length > LONGEST_CUT + 20) return false;
  const index = ellipsisAt(text);
  if (index < 0 || text[index] !== "…") return false;
  return [...text].length <= LONGEST_CUT && (index < text.length - 1 || text.length >= 135);
}

/** Applies the rules that hold for every format to a tweet's text, and to what follows from it. */
export function settleText(tweet: Tweet): void {
  const text = cleanText(tweet.text);
  const prefix = tweet.isRetweet !== false && text.charCodeAt(0) === 82 ? RETWEET_PREFIX.exec(text) : null;
  tweet.truncated ??= looksCut(text, prefix !== null);
  tweet.text = prefix ? text.slice(prefix[0].length) : text;
  if (!prefix) return;
  // Without a marker of its own, whatever target the format named was that of a reply or quote.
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
