// The open tweet lives in the URL, so that it can be cited and Back closes its panel.
import { useCallback } from "react";
import type { UrlChange } from "../view/url-change";
import { changeUrl, useUrlParams } from "../view/url-params";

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

/** Returns a function that opens a tweet's panel over the current page. Moving between tweets adds no history. */
export function useOpenTweet(): (tweet: TweetRef) => void {
  const isOpen = useOpenedTweet() !== null;
  return useCallback((tweet) => changeUrl(tweetParams(tweet), isOpen), [isOpen]);
}

/** The tweet whose panel is open. A key that is no number is passed on as an id, so that the panel reports it. */
export function useOpenedTweet(): TweetRef | null {
  const params = useUrlParams();
  const key = params.get("tweet-key");
  const id = params.get("tweet") ?? (key !== null && !/^\d{1,9}$/.test(key) ? key : null);
  if (id) return { id };
  return key ? { key: Number(key) } : null;
}

export function isSameTweet(ref: TweetRef | null, tweet: { id: string | null; tweet_key: number }): boolean {
  return ref !== null && ("id" in ref ? ref.id === tweet.id : ref.key === tweet.tweet_key);
}

/** The parameters that name a tweet to an analysis. */
export function wantedTweet(ref: TweetRef): { id: string } | { tweetKey: number } {
  return "id" in ref ? { id: ref.id } : { tweetKey: ref.key };
}
