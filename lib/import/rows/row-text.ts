// A row's text, which files write as plain text, as HTML, as Python's bytes or as a list of runs.
import { type TextSink, foldName, scanText } from "../../tweet/words/scan-text";
import type { Tweet } from "../../tweet/tweet";
import { parseLiteral } from "../containers/json/python-literal";
import { htmlToText, linksInHtml } from "../formats/html";
import { decodeBytes, isNull, readHandles, readHashtags, readLinks } from "./cells";
import { isObject } from "./nested";
import type { RowCells } from "./row-cells";

/** How the texts of one table are written. */
export interface TextStyle {
  html: boolean;
  /** As Python prints bytes: `b'caf\xc3\xa9'`. */
  bytes: boolean;
  /** Hashtags stand between two signs, as on Weibo. */
  pairedHashtags: boolean;
  /** Handles are domain names, as on Bluesky. */
  dottedHandles: boolean;
}

export const PLAIN_TEXT: TextStyle = { html: false, bytes: false, pairedHashtags: false, dottedHandles: false };

const MARKUP = /<br ?\/?>|<\/(?:p|a|span|div|b|i|em|strong)>/i;
const PAIRED_HASHTAG = /#([^#\s][^#\n]{0,60})#/g;
const DOTTED_MENTION = /(?<![\w@])@([a-z\d-]+(?:\.[a-z\d-]+)*\.[a-z]{2,})/gi;
/** X lists the hashtags and mentions of only this much of a long post. */
const LISTED_LENGTH = 280;

export const hasMarkup = (text: string): boolean => MARKUP.test(text);
export const hasPairedHashtag = (text: string): boolean => /#[^#\s]*\p{Script=Han}[^#\s]*#/u.test(text);

/** Telegram and YouTube cut a text into runs, which are strings or objects with a `text`. */
function joinRuns(cell: string): string {
  const runs = /^\[["'{]/.test(cell) ? parseLiteral(cell) : undefined;
  if (!Array.isArray(runs) || !runs.some(isObject)) return cell;
  const texts = runs.map((run: unknown) => (isObject(run) ? run.text : run));
  return texts.every((text) => typeof text === "string") ? texts.join("") : cell;
}

/** A cell as plain text. HTML entities are left, since they are decoded once for every format. */
export function plainText(cell: string, { html, bytes }: TextStyle): string {
  const text = bytes ? decodeBytes(cell) : cell.charCodeAt(0) === 91 ? joinRuns(cell) : cell;
  return html ? htmlToText(text) : text;
}

/** Adds what a long post has beyond the part that its lists cover. */
function completeLists(tweet: Tweet): void {
  const { hashtags, mentions } = tweet;
  const listedTags = new Set(hashtags?.map(foldName));
  const listedHandles = new Set(mentions?.map(({ handle }) => foldName(handle.split(/[.@]/)[0]!)));
  const sink: TextSink = {
    word: () => {},
    link: () => {},
    hashtag(text, start, end) {
      const tag = text.slice(start, end);
      if (end > LISTED_LENGTH && !listedTags.has(foldName(tag))) hashtags?.push(tag);
    },
    mention(text, start, end) {
      const handle = text.slice(start, end);
      if (end > LISTED_LENGTH && !listedHandles.has(foldName(handle))) mentions?.push({ handle, name: null });
    },
  };
  scanText(tweet.text, tweet.text.lastIndexOf("…"), sink);
}

/** Sets a tweet's text, hashtags, mentions and links from its row. */
export function readRowText<Row>(cells: RowCells<Row>, style: TextStyle, tweet: Tweet): void {
  const { fields, row } = cells;
  let cell = "";
  // A text may well be "NA" or "None", so such a cell is replaced only by another column's value.
  for (let i = 0; i < fields.text.length && isNull(cell); i++) cell = fields.text[i]!(row) || cell;
  tweet.text = plainText(cell, style);
  // Some files put a space after each delimiter.
  if (tweet.text.startsWith(" RT @")) tweet.text = tweet.text.slice(1);
  const title = cells.text(fields.title);
  // Where a row has a text, a title of one word is a placeholder, such as "Comment".
  if (title && isNull(tweet.text)) tweet.text = title;
  else if (title && /\s|[^\0-\u0dff]/.test(title)) tweet.text = `${title}\n\n${tweet.text}`;
  if (cells.flag(fields.truncated) && tweet.text.includes("…")) tweet.truncated = true;

  tweet.hashtags = cells.list(fields.hashtags, readHashtags);
  tweet.mentions = cells.list(fields.mentions, readHandles)?.map((handle) => ({ handle, name: null })) ?? null;
  if (fields.links.length > 0) tweet.links = fields.links.flatMap((one) => cells.list([one], readLinks) ?? []);
  else if (style.html && cell.includes("<a ")) tweet.links = linksInHtml(cell);
  if (tweet.text.length > LISTED_LENGTH && (tweet.hashtags ?? tweet.mentions)) completeLists(tweet);
  if (style.pairedHashtags) tweet.hashtags ??= Array.from(tweet.text.matchAll(PAIRED_HASHTAG), (match) => match[1]!);
  if (style.dottedHandles)
    tweet.mentions ??= Array.from(tweet.text.matchAll(DOTTED_MENTION), (match) => ({ handle: match[1]!, name: null }));
}
