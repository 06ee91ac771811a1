// Evidence for the columns that tell retweets, quotes and replies.
import { isDigits } from "../../../tweet/ids";
import { retweetedHandle } from "../../../tweet/text";
import { readFlag, readType } from "../../rows/cells";
import { plainName } from "../column-name";
import { nameScore } from "../field-names";
import { type TableField, isNumericId } from "../fields";
import type { SampledColumn } from "../sampled-column";
import { isExactId } from "../sampled-column";
import { MIN_SCORE, type Weigh, holds, isOpen } from "./scores";

/** A column marks types if it says more than "tweet", whatever its name. */
export const weighType: Weigh = (column, named) => {
  const marks = column.values.some((cell) => (readType(cell) ?? "original") !== "original");
  if (!marks) return /^(?:tweet|post|reference)type$/.test(plainName(column.name)) ? named : 0;
  const varied = new Set(column.values.map(readType).filter(Boolean)).size > 1;
  return named > 0
    ? named
    : varied && isOpen(column, "type") && column.mean((cell) => cell.length > 1) > 0.5
      ? MIN_SCORE
      : 0;
};

/** Without "is", a name may be that of a count, and API v1.1's `retweeted` is about the viewer. */
export const weighTypeFlag: Weigh = (column, named, { columns, chosen }) => {
  const agreement = column.agreement(chosen.text, (flag, text) => (retweetedHandle(text) ? readFlag(flag) : null));
  if (column.has("past") && column.concepts.includes("retweet")) return holds(agreement) ? named : 0;
  // `is_replied` says that a tweet has replies.
  if (column.has("past") && column.has("reply") && !column.has("to")) return 0;
  // A flag that is never set, though rows have a target, was not filled in.
  const targets: TableField = column.has("reply")
    ? "reply_id"
    : column.has("quote", "quoted")
      ? "quote_id"
      : "retweet_id";
  const hasTargets = (other: SampledColumn): boolean =>
    nameScore(targets, other.name) > 0 && other.has("id") && other.values.some((cell) => cell.length > 9);
  if (!column.values.some(readFlag) && columns.some(hasTargets)) return 0;
  if (column.has("is", "flag")) return named;
  if (column.isEmpty) return 0;
  const besideCounts = columns.some(({ concepts }) => concepts.join() === "like");
  const besidePlural = columns.some(({ concepts }) => concepts.join() === `${column.concepts[0]},plural`);
  return besidePlural || column.mean(isDigits) < 0.5 || (column.has("retweet") && !besideCounts) ? named : 0;
};

/** A count that is named like a target, such as `retweet`, has short values. */
export const weighTarget: Weigh = (column, named, { chosen }) => {
  if (column.has("plural") && !column.has("reference")) return 0;
  if (column.has("id", "uri", "url")) {
    const copiesOwn = column.agreement(chosen.id, (cell, own) => cell === own);
    return holds(copiesOwn) ? 0 : named + column.mean(isExactId) * 0.01;
  }
  if (column.isEmpty) return (column.has("past") && column.has("tweet")) || column.has("to", "parent") ? named : 0;
  const ownLength = chosen.id?.mean((cell) => cell.length) ?? 10;
  const isLike = (cell: string): boolean => /\d/.test(cell) && (cell.length >= 10 || cell.length >= ownLength);
  const numericIds = (chosen.id?.mean(isNumericId) ?? 1) > 0.5;
  const fitting = column.mean(
    (cell) => cell === "root" || (isLike(cell) && (!numericIds || isNumericId(cell) || cell.includes("/"))),
  );
  return fitting >= 0.5 ? named + 0.05 : 0;
};

/** Beside `comment_id`, `post_id` is the post that was commented on. */
export const weighReplyId: Weigh = (column, named, context) => {
  const isPost = !column.has("reply", "to", "parent");
  return isPost && !context.chosen.id?.has("comment") ? 0 : weighTarget(column, named, context);
};

/** Some tweet of a conversation is its first, or the ids are at least of one kind. */
export const weighConversation: Weigh = (column, named, { chosen }) =>
  /conversation/i.test(column.name) ||
  (column.agreement(chosen.id, (cell, own) => cell.length === own.length) ?? 1) > 0.5
    ? named
    : 0;

/** Numbered columns, such as `reply_1_handle`, are the replies to the post, and not what it replies to. */
export const unlessNumbered =
  (weigh: Weigh = (_, named) => named): Weigh =>
  (column, named, context) =>
    /\d\W*_?\p{L}/u.test(column.name) && !column.has("to", "parent") ? 0 : weigh(column, named, context);
