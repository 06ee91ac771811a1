// The HTML of a post is a few tags that a server has cleaned, so it is scanned rather than parsed. htmlparser2 made an
// import of Mastodon's posts markedly slower.
import { cleanText } from "../../tweet/text";

const PARAGRAPHS = "p blockquote pre ul ol dl table hr h1 h2 h3 h4 h5 h6";
const LINES = "div li dt dd tr td th caption section article header footer figure figcaption";
const SEPARATORS = new Map([
  ...PARAGRAPHS.split(" ").map((tag) => [tag, "\n\n"] as const),
  ...LINES.split(" ").map((tag) => [tag, "\n"] as const),
]);

/** A tag or a comment. No part of it runs past the next `<`, which keeps the scan linear. */
const TAG = /<(?:(\/?)([a-z][a-z\d:-]*)(?:[\s/][^<>"]*(?:"[^<"]*"[^<>"]*)*)?|![^<>]*)>/gi;
/** A link's attributes, and the first character of its text. */
const ANCHOR = /<a(\s[^<>"]*(?:"[^<"]*"[^<>"]*)*)>\s*(?:<span[^<>]*>)?([^<]?)/gi;
const HREF = /\shref=(?:"([^"]*)"|'?([^'\s]*))/i;
const MENTION_OR_HASHTAG = /\s(?:class=["'][^"']*(?:mention|hashtag)|rel=["'](?:[^"']* )?tag\b)/i;

/**
 * The text of a post's HTML. Blocks and list items start a new line. Entities are left as they are, because `cleanText`
 * decodes every format's text, and must do so only once.
 */
export function htmlToText(html: string): string {
  let text = "";
  let separator = "";
  let hidden = false;
  let afterLink = false;
  TAG.lastIndex = 0;
  for (let from = 0; ; from = TAG.lastIndex) {
    const match = TAG.exec(html);
    const part = html.slice(from, match?.index);
    if (part && !hidden && (!separator || part.trim())) {
      // Some servers put no space after a mention, which would make one word of it and the next.
      if (afterLink && /^[\p{L}\p{N}]/u.test(part) && /[@#][^\s@#]+$/.test(text.slice(-100))) separator ||= " ";
      afterLink = false;
      text += separator + part;
      separator = "";
    }
    if (!match) return text.trim();
    const tag = match[2]?.toLowerCase() ?? "";
    if (tag === "a") afterLink ||= match[1] === "/";
    else if (tag === "br") text += "\n";
    else if (tag === "script" || tag === "style") hidden = match[1] === "";
    else if (separator !== "\n\n") separator = SEPARATORS.get(tag) ?? separator;
  }
}

/** The web addresses that a post's HTML links to, except those of mentions and hashtags. */
export function linksInHtml(html: string): string[] {
  const links: string[] = [];
  ANCHOR.lastIndex = 0;
  for (let match; (match = ANCHOR.exec(html));) {
    const attributes = match[1]!;
    if (match[2] === "#" || match[2] === "@" || MENTION_OR_HASHTAG.test(attributes)) continue;
    const href = HREF.exec(attributes);
    const address = href?.[1] ?? href?.[2] ?? "";
    if (/^https?:\/\//i.test(address)) links.push(cleanText(address));
  }
  return links;
}
