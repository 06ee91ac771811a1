/** In order of precedence: a retweet of a quote is a retweet, and a quote sent as a reply is a quote. */
export const TWEET_TYPES = ["retweet", "quote", "reply", "original"] as const;
export type TweetType = (typeof TWEET_TYPES)[number];

export interface Author {
  id: string | null;
  handle: string | null;
  name: string | null;
  description: string | null;
  location: string | null;
  verified: boolean | null;
  followers: number | null;
  following: number | null;
  lifetimeTweets: number | null;
  created: number | null;
}

export interface Mention {
  handle: string;
  name: string | null;
}

/** What one record of a file states. `null` always means "not stated", never "none" or "no". */
export interface Tweet {
  id: string | null;
  /** The id lost digits in a spreadsheet, so it cannot tell tweets apart. */
  idDamaged: boolean;
  /** Milliseconds since 1970, UTC. */
  time: number | null;
  text: string;
  truncated: boolean | null;
  author: Author;
  isRetweet: boolean | null;
  isQuote: boolean | null;
  isReply: boolean | null;
  /** The tweet and the account that this one retweets, quotes or answers, whichever its type says. */
  targetId: string | null;
  targetHandle: string | null;
  hashtags: string[] | null;
  mentions: Mention[] | null;
  links: string[] | null;
  hasMedia: boolean | null;
  language: string | null;
  source: string | null;
  country: string | null;
  place: string | null;
  category: string | null;
  likes: number | null;
  retweets: number | null;
  replies: number | null;
  promoted: boolean | null;
}

export function blankAuthor(): Author {
  return {
    id: null,
    handle: null,
    name: null,
    description: null,
    location: null,
    verified: null,
    followers: null,
    following: null,
    lifetimeTweets: null,
    created: null,
  };
}

/** Every format starts from this, so that all tweets share one shape and the hot loops stay monomorphic. */
export function blankTweet(): Tweet {
  return {
    id: null,
    idDamaged: false,
    time: null,
    text: "",
    truncated: null,
    author: blankAuthor(),
    isRetweet: null,
    isQuote: null,
    isReply: null,
    targetId: null,
    targetHandle: null,
    hashtags: null,
    mentions: null,
    links: null,
    hasMedia: null,
    language: null,
    source: null,
    country: null,
    place: null,
    category: null,
    likes: null,
    retweets: null,
    replies: null,
    promoted: null,
  };
}

export function typeOf(tweet: Tweet): TweetType {
  return tweet.isRetweet ? "retweet" : tweet.isQuote ? "quote" : tweet.isReply ? "reply" : "original";
}
