import { hmac } from "@noble/hashes/hmac.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, randomBytes, utf8ToBytes } from "@noble/hashes/utils.js";
import type { Row } from "../dataset/sql";
import { foldName } from "../tweet/words/scan-text";
import { EXPORTED_FIELDS } from "./export-columns";
import type { TweetRecord } from "./tweet-records";

export const PSEUDONYM_CAUTION =
  "Pseudonyms are not anonymity: a tweet's text can still be searched for, and names written without @ stay in it.";

export const randomKey = (): string => bytesToHex(randomBytes(16));

const MAX_CACHED = 500_000;

/** A link, or an @ with all that could be part of the handle after it. */
const NAMING =
  /(?:https?:\/\/|\b(?:www\.|(?:pic\.|mobile\.)?(?:twitter|x)\.com\/|t\.co\/|bsky\.app\/))\S+|[@＠][\w.@-]+/gi;
const LINK = /^((?:https?:\/\/)?([^/?#]*))(.*)$/s;
/** Sites whose addresses name an account first, or after `/profile`; and those whose whole path leads to a tweet. */
const SOCIAL = /(^|\.)(twitter\.com|x\.com|bsky\.app|fxtwitter\.com|vxtwitter\.com|nitter\.net)$/i;
const OPAQUE = /^(t\.co|pic\.(twitter|x)\.com|(\w+\.)?twimg\.com)$/i;
const ROUTES = /^(i|web|status|statuses|profile|post|photo|video|user|users|intent|hashtag|search)?$/;

/**
 * Gives a function that replaces every account in a tweet with a keyed hash of its handle, and empties its identifying
 * fields, apart from the `included` ones.
 */
export function pseudonymiser(key: string, included: ReadonlySet<string>): (tweet: TweetRecord) => TweetRecord {
  const dropped = EXPORTED_FIELDS.filter(({ name, identifying }) => identifying && !included.has(name));
  const keyed = hmac.create(sha256, utf8ToBytes(key));
  const known = new Map<string, string>();
  // 56 bits, in the 15 characters that a handle may have.
  const hashOf = (text: string): string => {
    if (known.size > MAX_CACHED) known.clear();
    if (!known.has(text))
      known.set(text, `u${bytesToHex(keyed.clone().update(utf8ToBytes(text)).digest().subarray(0, 7))}`);
    return known.get(text)!;
  };
  const pseudonym = (handle: string): string => hashOf(foldName(handle));

  function inLink(link: string, handles: readonly string[]): string {
    const [, start, host, rest] = LINK.exec(link)! as unknown as string[];
    if (OPAQUE.test(host!)) return `${start}/${hashOf(rest!)}`;
    const [path, query = ""] = rest!.split(/(?=[?#])(.*)/s);
    const social = SOCIAL.test(host!) || /\/(@|%40|users\/[^/]+\/statuses)/i.test(path!);
    const isHandle = (part: string): boolean => handles.includes(foldName(part));
    const parts = path!.split("/").map((part) => {
      if (/^(@|%40)/i.test(part)) return `@${pseudonym(part.replace(/^(@|%40)/i, ""))}`;
      return isHandle(part) || (social && !ROUTES.test(part)) ? pseudonym(part) : part;
    });
    const own = (text: string): string => text.replace(/\w+/g, (word) => (isHandle(word) ? pseudonym(word) : word));
    // A site that bears the name of an account in the tweet would reveal who the pseudonym is.
    const site = start!.replace(/[\w-]+(?=\.)/g, (label) =>
      isHandle(label) && !SOCIAL.test(host!) ? pseudonym(label) : label,
    );
    return site + parts.join("/") + (social ? "" : own(query));
  }

  function inText(text: string, handles: readonly string[]): string {
    return text.replace(NAMING, (found) => {
      if (!/^[@＠]/.test(found)) return inLink(found, handles);
      const written = found.slice(1);
      const folded = written.toLowerCase();
      const length =
        handles.find((handle) => folded.startsWith(handle) && !/\w/.test(folded[handle.length] ?? ""))?.length ??
        /^\w*/.exec(written)![0].length;
      return `@${length > 0 ? pseudonym(written.slice(0, length)) : ""}${inText(written.slice(length), handles)}`;
    });
  }

  return ({ values: tweet, ownValues }) => {
    const mentions = (tweet.mentions as string | null)?.split(" ") ?? [];
    const target = tweet.target_screen_name as string | null;
    const account = tweet.account as string | null;
    const handles = [...mentions, target, tweet.screen_name as string | null]
      .flatMap((one) => (one ? [foldName(one)] : []))
      .sort((a, b) => b.length - a.length);
    const values: Row = {
      ...tweet,
      screen_name: account && pseudonym(account),
      target_screen_name: target && pseudonym(target),
      original_author: tweet.original_author ? pseudonym(tweet.original_author as string) : null,
      quoted_text: tweet.quoted_text ? inText(tweet.quoted_text as string, handles) : null,
      mentions: mentions.map(pseudonym).sort().join(" ") || null,
      text: inText(tweet.text as string, handles),
      urls:
        (tweet.urls as string | null)
          ?.split(" ")
          .map((url) => inLink(url, handles))
          .join(" ") ?? null,
    };
    for (const { header } of dropped) values[header] = null;
    return { values, ownValues };
  };
}
