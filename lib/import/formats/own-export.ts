import { soundId } from "../../tweet/ids";
import { retweetedHandle } from "../../tweet/text";
import type { Tweet } from "../../tweet/tweet";
import { readCategory, readFlag } from "./cells";

/** What an export put an apostrophe before, so that no spreadsheet would run it. */
const GUARDED = /^'(?='*(?:[\t\r]|\s*[=+\-@＝＋－＠]))/;

export function unguard(cell: string): string {
  return cell.replace(GUARDED, "");
}

/** Reads what the usual guesses would change in a row that Tweetlens exported, whose cells are exact. */
export function readOwnExport(tweet: Tweet, cell: (column: string, exact?: boolean) => string): void {
  const guarded = cell("tweetlensexport").endsWith("guarded");
  // The file may have been saved again with a space after each delimiter.
  const spaced = cell("tweetlensexport", true).startsWith(" ");
  const exact = (column: string): string => (spaced ? cell(column, true).replace(/^ /, "") : cell(column, true));
  const text = (column: string): string | null => (guarded ? unguard(exact(column)) : exact(column)) || null;
  const list = (column: string): string[] =>
    text(column)
      ?.split(" ")
      .map((item) => item.replaceAll("\u00a0", " ")) ?? [];
  const id = (column: string): string | null => text(column) && soundId(text(column)!);
  const type = cell("tweettype");

  // The text is as it was stored, so decoding its entities and taking off "RT @name:" must give it back.
  const stored = (text("text") ?? "").replaceAll("&", "&amp;");
  tweet.text = type === "retweet" && retweetedHandle(stored) ? `RT @name: ${stored}` : stored;
  tweet.isRetweet = type === "retweet";
  tweet.isReply = type === "reply" || (cell("isreply") ? false : null);
  tweet.isQuote = type === "quote" || (cell("isquote") ? false : null);
  tweet.target_id = id("targetid");
  tweet.toward = text("targetscreenname");
  tweet.truncated = readFlag(cell("truncated"));
  tweet.promoted = readFlag(cell("promoted"));
  tweet.has_media = readFlag(cell("hasmedia"));
  tweet.hashtags = list("hashtags");
  tweet.mentions = list("mentions").map((handle) => ({ handle, name: null }));
  tweet.links = list("urls");
  tweet.language = text("lang");
  tweet.source = text("source");
  tweet.country = text("countrycode");
  tweet.place = text("place");
  // Unless the user chose another column for it.
  if (tweet.category === readCategory(cell("category"))) tweet.category = text("category");
  Object.assign(tweet.author, {
    id: id("userid"),
    handle: text("screenname"),
    name: text("userdisplayname"),
    description: text("userdescription"),
    location: text("userlocation"),
  });
}
