import { setMedia } from "../../../tweet/details";
import { domainOf } from "../../../tweet/links";
import { type Author, type Tweet, blankTweet } from "../../../tweet/tweet";
import { DIRECT_MESSAGE, accountAt, handleOn, postText, quotedAddress, readBio, readContent } from "./posts";
import { linksInHtml } from "../html";
import {
  type JsonFormat,
  NO_OBJECT,
  count,
  filledObject,
  id,
  object,
  objects,
  pluck,
  standardKeys,
  text,
  time,
} from "../json-format";
import { renamesFields } from "../lookalikes";
import { type JsonObject, isObject } from "../../rows/nested";

/** Each server numbers posts and accounts for itself. Only their addresses are the same everywhere. */
const idOf = (status: JsonObject): string | null => text(status.uri) ?? id(status.id);

function readAccount(account: JsonObject, author: Author): void {
  author.id = accountAt(account.url)?.toLowerCase() ?? text(account.url) ?? id(account.id);
  author.handle = text(account.acct);
  author.name = text(account.display_name);
  author.description = readBio(account.note);
  author.followers = count(account.followers_count);
  author.following = count(account.following_count);
  author.lifetimeTweets = count(account.statuses_count);
  author.created = time(account.created_at);
}

/** Mastodon wraps a quoted post with the state of its author's consent. Its forks give the post itself. */
function quotedBy(status: JsonObject): JsonObject {
  const quote = object(status.quote ?? object(status.pleroma).quote);
  return filledObject("content" in quote ? quote : quote.quoted_status);
}

function readTarget(status: JsonObject, shown: JsonObject, tweet: Tweet): void {
  const account = object(status.account);
  const quoted = quotedBy(shown);
  const address = quotedAddress(shown.content);
  tweet.isRetweet = shown !== status;
  tweet.isQuote = quoted !== NO_OBJECT || filledObject(shown.quote) !== NO_OBJECT || address !== null;
  tweet.isReply = id(status.in_reply_to_id) !== null;
  if (quoted !== NO_OBJECT) {
    tweet.quoted_text = postText(quoted.content, quoted.spoiler_text) || null;
    tweet.links = [...tweet.links!, ...linksInHtml(text(quoted.content) ?? "")];
  }

  const target = tweet.isRetweet ? shown : quoted;
  if (target !== NO_OBJECT) {
    tweet.target_id = idOf(target);
    tweet.toward = text(object(target.account).acct);
  } else if (tweet.isQuote) {
    // The quote awaits consent, or the quoted post is gone.
    const home = tweet.author.handle?.includes("@") ? null : domainOf(text(account.url) ?? "");
    tweet.target_id = id(object(shown.quote).quoted_status_id) ?? address;
    tweet.toward = handleOn(home, accountAt(address));
  } else if (tweet.isReply) {
    const answered = [...objects(status.mentions), account].find((one) => one.id === status.in_reply_to_account_id);
    tweet.target_id = id(status.in_reply_to_id);
    tweet.toward = text(answered?.acct);
  }
  tweet.original_likes = count(target.favourites_count);
  tweet.original_retweets = count(target.reblogs_count);
  tweet.original_replies = count(target.replies_count);
  tweet.original_quotes = count(target.quotes_count);
}

function isLookalike(status: JsonObject): boolean {
  const { created_at: time, favourites_count: likes, reblogs_count: retweets } = status;
  if (status.id !== undefined && time !== undefined && likes !== undefined && retweets !== undefined) return false;
  return renamesFields(status, mastodon.standardKeys, { id: status.uri ?? status.id, time, likes, retweets });
}

export const mastodon: JsonFormat = {
  name: "Mastodon",
  standardKeys: standardKeys(`id uri url created_at edited_at account content text visibility sensitive spoiler_text
    media_attachments application mentions tags emojis reblogs_count favourites_count replies_count quotes_count
    in_reply_to_id in_reply_to_account_id reblog quote quote_id quote_approval poll card language favourited reblogged
    muted bookmarked pinned filtered local_only pleroma tagged_collections`),
  matches: (record) =>
    typeof record.content === "string" && isObject(record.account) && "acct" in record.account && !isLookalike(record),
  read(status) {
    if (status.visibility === "direct") return DIRECT_MESSAGE;
    const tweet = blankTweet();
    const boosted = filledObject(status.reblog);
    const shown = boosted === NO_OBJECT ? status : boosted;

    tweet.id = idOf(status);
    tweet.localId = id(status.id);
    tweet.time = time(status.created_at);
    readContent(shown.content, shown.spoiler_text, tweet);
    tweet.hashtags = pluck(shown.tags, "name");
    tweet.mentions = objects(shown.mentions).map((mention) => ({ handle: text(mention.acct) ?? "", name: null }));
    tweet.has_media = objects(shown.media_attachments).length > 0;
    tweet.language = text(shown.language);
    tweet.source = text(object(status.application).name);
    tweet.likes = count(status.favourites_count);
    tweet.retweets = count(status.reblogs_count);
    tweet.replies = count(status.replies_count);
    tweet.quotes = count(status.quotes_count);
    tweet.url = text(status.url);
    setMedia(tweet, pluck(shown.media_attachments, "url", "remote_url"), pluck(shown.media_attachments, "type"));
    readAccount(object(status.account), tweet.author);
    readTarget(status, shown, tweet);
    return tweet;
  },
};
