import { Parser } from "htmlparser2";
import { cleanText } from "../../tweet/text";

const PARAGRAPHS = new Set("p blockquote pre ul ol dl table hr h1 h2 h3 h4 h5 h6".split(" "));
const LINES = new Set("div li dt dd tr td th caption section article header footer figure figcaption".split(" "));
const HIDDEN = new Set(["script", "style"]);

/** Entities are left as they are, because `cleanText` decodes every format's text, and must do so only once. */
const OPTIONS = { decodeEntities: false };

/** The text of a post's HTML, with its entities still to be decoded. Blocks and list items start a new line. */
export function htmlToText(html: string): string {
  if (!html.includes("<")) return html.trim();
  let text = "";
  let separator = "";
  let hidden = false;
  let afterName = false;
  const atEdge = (tag: string): void => {
    if (PARAGRAPHS.has(tag)) separator = "\n\n";
    else if (LINES.has(tag)) separator ||= "\n";
  };
  const handler = {
    onopentagname(tag: string): void {
      atEdge(tag);
      if (tag === "br") text += "\n";
      afterName &&= tag !== "br";
      hidden = HIDDEN.has(tag);
    },
    onclosetag(tag: string): void {
      atEdge(tag);
      hidden = false;
      afterName ||= tag === "a" && /[@#][^\s@#]+$/.test(text.slice(-100));
    },
    ontext(part: string): void {
      if (hidden || (separator && !part.trim())) return;
      // Some servers put no space after a mention, which would make one word of it and the next.
      if (afterName && /^[\p{L}\p{N}]/u.test(part)) separator ||= " ";
      afterName = false;
      text += separator + part;
      separator = "";
    },
  };
  new Parser(handler, OPTIONS).end(html);
  return text.trim();
}

/** The web addresses that a post's HTML links to, except those of mentions and hashtags. */
export function linksInHtml(html: string): string[] {
  if (!/href/i.test(html)) return [];
  const anchors: { href: string; label: string }[] = [];
  let open: { href: string; label: string } | null = null;
  const handler = {
    onopentag(tag: string, { href = "", class: classes = "", rel = "" }: Record<string, string>): void {
      if (tag !== "a") return;
      const marked = /mention|hashtag/.test(classes) || /\btag\b/.test(rel);
      open = marked || !/^https?:\/\//i.test(href) ? null : { href, label: "" };
      if (open) anchors.push(open);
    },
    onclosetag(tag: string): void {
      if (tag === "a") open = null;
    },
    ontext(part: string): void {
      if (open) open.label += part;
    },
  };
  new Parser(handler, OPTIONS).end(html);
  return anchors.filter(({ label }) => !/^\s*[#@]/.test(label)).map(({ href }) => cleanText(href));
}
