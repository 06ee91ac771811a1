// What Mastodon's API and ActivityPub have in common.
import { domainOf } from "../../../tweet/links";
import { cleanText } from "../../../tweet/text";
import type { Tweet } from "../../../tweet/tweet";
import { htmlToText, linksInHtml } from "../html";
import { text } from "../json-format";

export const DIRECT_MESSAGE = "a direct message, which is private";

/** The user's name in the address of a profile or post. Newer accounts have a number in their `/ap/users/` addresses. */
const NAME_IN_ADDRESS = /^https?:\/\/[^/]+\/(?:@|users\/|u\/|profile\/)([\w.-]+)(?:$|\/)/;

/** An account as `name@server`, which is the same whichever server gave the address. */
export function accountAt(address: unknown): string | null {
  const name = NAME_IN_ADDRESS.exec(text(address) ?? "")?.[1];
  const server = name && domainOf(address as string);
  return server ? `${name}@${server}` : null;
}

/** Removes the line "RE: address", which a quote has for the sake of apps that cannot show quotes. */
function withoutQuoteLine(html: string): string {
  const opening = /<(p|span) class="quote-inline">/.exec(html);
  if (!opening) return html;
  const closing = opening[1] === "p" ? "</p>" : "</a></span>";
  const end = html.indexOf(closing, opening.index);
  return end < 0 ? html : html.slice(0, opening.index) + html.slice(end + closing.length);
}

/** The text of a post, after its content warning. */
export function postText(html: unknown, warning: unknown): string {
  const body = htmlToText(withoutQuoteLine(text(html) ?? ""));
  // A warning is plain text, and must survive the decoding of entities.
  return text(warning) ? `${(warning as string).replaceAll("&", "&amp;")}\n\n${body}`.trim() : body;
}

export function readContent(html: unknown, warning: unknown, tweet: Tweet): void {
  tweet.text = postText(html, warning);
  tweet.truncated = false;
  tweet.links = linksInHtml(withoutQuoteLine(text(html) ?? ""));
}

/** The address in a quote's "RE:" line. */
export function quotedAddress(html: unknown): string | null {
  const start = text(html)?.indexOf('class="quote-inline"') ?? -1;
  return start < 0 ? null : (/href="([^"]+)"/.exec((html as string).slice(start))?.[1] ?? null);
}

/** A handle as a server writes it: without the name of the server, if that is its own. */
export function handleOn(home: string | null, account: string | null): string | null {
  return home && account?.endsWith(`@${home}`) ? account.slice(0, -home.length - 1) : account;
}

export function readBio(html: unknown): string | null {
  return cleanText(htmlToText(text(html) ?? "")) || null;
}
