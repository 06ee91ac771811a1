// Evidence for likes and the other counts.
import { isUnknown } from "../column-name";
import { EXACT_NAME, nameScore } from "../field-names";
import type { TableField } from "../fields";
import type { SampledColumn } from "../sampled-column";
import { type Context, MIN_VALUES, NEARLY_ALL, type Weigh } from "./scores";

export const COUNTS: TableField[] = ["likes", "retweets", "replies", "quotes", "views", "bookmarks"];

/** Whether different tweets of one author nearly always have the same large count, to within a hundredth. */
function belongsToAccount({ cells }: SampledColumn, { author, text }: Context["chosen"]): boolean {
  const firstRows = new Map<string, number>();
  let pairs = 0;
  let alike = 0;
  author?.cells.forEach((handle, row) => {
    const first = firstRows.get(handle);
    if (first === undefined) return void firstRows.set(handle, row);
    const larger = Math.max(Number(cells[first]), Number(cells[row]));
    if (!(larger >= 10) || text?.cells[first] === text?.cells[row]) return;
    pairs++;
    if (Math.abs(Number(cells[first]) - Number(cells[row])) <= larger / 100) alike++;
  });
  return firstRows.size > 1 && pairs >= MIN_VALUES && alike >= pairs * NEARLY_ALL;
}

/** A name with an unknown word counts only if other counts have that word too, as `organic_likes` and `organic_replies` do. */
export const weighCount: Weigh = (column, named, { columns, chosen }) => {
  const isPlural = column.has("count", "plural");
  // An empty column named `quoted_tweet` is an object that no row has.
  if (column.isEmpty && column.has("past", "tweet") && !isPlural) return 0;
  const word = column.concepts.find(isUnknown);
  const isSibling = (other: SampledColumn): boolean =>
    other !== column && other.has(word!) && COUNTS.some((field) => nameScore(field, other.name) > 0);
  if (named < EXACT_NAME && !columns.some(isSibling)) return 0;
  if (!column.has("retweeted", "quoted", "original") && belongsToAccount(column, chosen)) return 0;
  return named + (isPlural ? 0.05 : 0) + (column.concepts[0] === "tweet" ? 0.1 : 0);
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
