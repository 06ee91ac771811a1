import type { Dimension } from "../../dataset/tables";

/** A column of `tweets`, or `step`: the tweet's time in whole steps on the filter's clock. */
export type TweetKey = `${Dimension}_key` | "author_key" | "target_handle_key" | "has_media" | "step";

/** The column of a long table that says what a row is a use of, and that table. */
export const TERM_TABLES = {
  word_key: "tweet_words",
  hashtag_key: "tweet_hashtags",
  spelling_key: "tweet_hashtags",
  handle_key: "tweet_mentions",
  domain_key: "tweet_links",
  url: "tweet_links",
} as const;
export type Term = keyof typeof TERM_TABLES;

/**
 * What nearly every card asks: how many of the selected tweets, or of their uses of a term, there are for each value of
 * some keys. The result has a column for each of `by` and for `term`, and the count as `n`.
 */
export interface Tally {
  by?: TweetKey[];
  /** With `step` among the keys: its length in milliseconds. */
  step?: number;
  term?: Term;
  /** Adds the column `tweets`, which counts a tweet once however often it uses the term. */
  withTweets?: boolean;
  /** The values that keys must have. */
  only?: Partial<Record<TweetKey | Term, readonly (number | null)[]>>;
  /** Keys of terms to leave out. */
  without?: readonly number[];
  /** For a ranking. Rows with a NULL key are left out, and those that cannot make a list this long may be. */
  top?: number;
  rankBy?: "n" | "tweets";
}

/** A tally as columns, with this for NULL. */
export const NO_KEY = -(2 ** 31 - 1);
export type Counts = Record<string, Int32Array>;
