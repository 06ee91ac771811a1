// Evidence for likes and the other counts.
import { isUnknown } from "../column-name";
import { EXACT_NAME, type TableField, nameScore } from "../fields";
import type { SampledColumn } from "../sampled-column";
import type { Weigh } from "./scores";

export const COUNTS: TableField[] = ["likes", "retweets", "replies", "quotes", "views", "bookmarks"];

/** A name with an unknown word counts only if other counts have that word too, as `organic_likes` and `organic_replies` do. */
export const weighCount: Weigh = (column, named, { columns }) => {
  // An empty column named `quoted_tweet` is an object that no row has.
  if (column.isEmpty && column.has("past", "tweet") && !column.has("count", "plural")) return 0;
  const word = column.concepts.find(isUnknown);
  const isSibling = (other: SampledColumn): boolean =>
    other !== column && other.has(word!) && COUNTS.some((field) => nameScore(field, other.name) > 0);
  return named >= EXACT_NAME || columns.some(isSibling) ? named : 0;
};

export const weighLikes: Weigh = (column, named, context) => {
  const { columns } = context;
  // Beside an account's other counts, Twitter's `favourites_count` is how many tweets that account has liked.
  const isAccountCount = (other: SampledColumn): boolean => other.has("follower", "following") && !other.has("user");
  if (
    /favourites.?count/i.test(column.name) &&
    columns.some(isAccountCount) &&
    !columns.some(({ name }) => /reblog/i.test(name))
  )
    return 0;
  if (!column.has("score")) return weighCount(column, named, context);
  // On Reddit, a post's score is its count of likes.
  const onReddit = columns.some(
    ({ name, values }) =>
      /subreddit|num_?comm|comms_num/i.test(name) || /^t[13]_|reddit\.com\/|^\/r\//.test(values[0] ?? ""),
  );
  return onReddit && named >= EXACT_NAME ? named : 0;
};
