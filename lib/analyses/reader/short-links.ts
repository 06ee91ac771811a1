// A dataset keeps a tweet's expanded links, but not which t.co link each came from. The list may also hold the links
// of a quoted tweet, and media has a t.co link that is not in the list and is not always last in the text. So a link
// is replaced only in a tweet that has neither, and has one short link and one expanded link.
import { readStatusUrl } from "../../tweet/ids";
import { clickableUrl, domainOf } from "../../tweet/links";

export interface LinkedText {
  text: string;
  links: readonly string[];
  /** It quotes a tweet, or is a retweet of one that does. */
  quotes: boolean;
  hasMedia: boolean;
  truncated: boolean;
}

/** The invented sample has t.example in place of t.co. */
const SHORT_LINK = /https?:\/\/t\.(?:co|example)\/[A-Za-z\d]+/g;
const MEDIA_PAGE = /\/(?:photo|video)\/\d+$/;

const isMediaPage = (url: string): boolean => readStatusUrl(url) !== null && MEDIA_PAGE.test(url);

/** The text with its t.co link replaced by the address that it leads to, or null if there is no certain pairing. */
export function expandShortLink({ text, links, quotes, hasMedia, truncated }: LinkedText): string | null {
  if (truncated || quotes || hasMedia || links.some(isMediaPage)) return null;
  const short = [...new Set(text.match(SHORT_LINK))].filter((url) => !links.includes(url));
  const expanded = links.filter((url) => domainOf(url) !== "t.co" && !text.includes(url));
  if (short.length !== 1 || expanded.length !== 1) return null;
  const address = clickableUrl(expanded[0]!);
  if (address === null || /\s/.test(address)) return null;
  return text.replace(SHORT_LINK, (url, at: number) => {
    if (url !== short[0]) return url;
    // Whatever follows a t.co link directly must not become part of the longer address.
    return /\S/.test(text[at + url.length] ?? "") ? `${address} ` : address;
  });
}
