// The open tweet lives in the URL, so that it can be cited and Back closes its panel.
import type { UrlChange } from "../view/url-change";
import { changeUrl } from "../view/url-params";

/** An id stays the same when files are added or imported again, so it is used wherever there is one. */
export type TweetRef = { key: number } | { id: string };

export function refOf({ id, tweet_key }: { id: string | null; tweet_key: number }): TweetRef {
  return id === null ? { key: tweet_key } : { id };
}

/** The URL parameters that open a tweet's panel, or close it. */
export function tweetParams(tweet: TweetRef | null): UrlChange {
  return {
    tweet: tweet && "id" in tweet ? tweet.id : undefined,
    "tweet-key": tweet && "key" in tweet ? tweet.key : undefined,
  };
}

function openTweet(tweet: TweetRef): void {
  changeUrl(tweetParams(tweet));
}

/** Returns a function that opens a tweet's panel over the current page. */
export function useOpenTweet(): (tweet: TweetRef) => void {
  return openTweet;
}
