import { setMedia } from "../../tweet/details";
import { cleanText } from "../../tweet/text";
import { blankTweet } from "../../tweet/tweet";
import { htmlToText, linksInHtml } from "./html";
import { type JsonFormat, count, id, object, objects, pluck, standardKeys, text, time } from "./json-format";
import { isObject } from "../rows/nested";

export const mastodon: JsonFormat = {
  name: "Mastodon",
  standardKeys: standardKeys(`id uri url created_at edited_at account content text visibility sensitive spoiler_text
    media_attachments application mentions tags emojis reblogs_count favourites_count replies_count quotes_count
    in_reply_to_id in_reply_to_account_id reblog quote quote_approval poll card language favourited reblogged muted
    bookmarked pinned filtered local_only pleroma`),
  matches: (record) => typeof record.content === "string" && isObject(record.account) && "acct" in record.account,
  read(status) {
    const tweet = blankTweet();
    const shown = object(status.reblog ?? status);
    const html = text(shown.content) ?? "";
    const account = object(status.account);
    const mentions = objects(shown.mentions);
    const quoted = object(object(shown.quote).quoted_status);

    tweet.id = id(status.id);
    tweet.time = time(status.created_at);
    tweet.text = htmlToText(html);
    tweet.truncated = false;
    tweet.hashtags = pluck(shown.tags, "name");
    tweet.mentions = mentions.map((mention) => ({ handle: text(mention.acct) ?? "", name: null }));
    tweet.links = linksInHtml(html);
    tweet.has_media = objects(shown.media_attachments).length > 0;
    tweet.language = text(shown.language);
    tweet.source = text(object(status.application).name);
    tweet.likes = count(status.favourites_count);
    tweet.retweets = count(status.reblogs_count);
    tweet.replies = count(status.replies_count);
    tweet.quotes = count(status.quotes_count);
    tweet.url = text(status.url);
    tweet.quoted_text = htmlToText(text(quoted.content) ?? "") || null;
    setMedia(tweet, pluck(shown.media_attachments, "url", "remote_url"), pluck(shown.media_attachments, "type"));

    tweet.isRetweet = shown !== status;
    tweet.isQuote = quoted.id !== undefined;
    tweet.isReply = id(status.in_reply_to_id) !== null;
    const target = tweet.isRetweet ? shown : tweet.isQuote ? quoted : null;
    const answered = [...mentions, account].find((one) => one.id === status.in_reply_to_account_id);
    tweet.target_id = id(target ? target.id : status.in_reply_to_id);
    tweet.toward = text(target ? object(target.account).acct : answered?.acct);
    tweet.original_likes = count(target?.favourites_count);
    tweet.original_retweets = count(target?.reblogs_count);
    tweet.original_replies = count(target?.replies_count);
    tweet.original_quotes = count(target?.quotes_count);

    const { author } = tweet;
    author.id = id(account.id);
    author.handle = text(account.acct);
    author.name = text(account.display_name);
    author.description = cleanText(htmlToText(text(account.note) ?? "")) || null;
    author.followers = count(account.followers_count);
    author.following = count(account.following_count);
    author.lifetimeTweets = count(account.statuses_count);
    author.created = time(account.created_at);
    return tweet;
  },
};
