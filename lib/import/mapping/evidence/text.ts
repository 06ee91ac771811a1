// Evidence for a tweet's text, for what the text holds, and for its category.
import { isMediaCell, readDecimal, readHashtags } from "../../rows/cells";
import { EXACT_NAME } from "../field-names";
import { isTime } from "../fields";
import { MIN_VALUES, NEARLY_ALL, type Weigh, holds, isOpen } from "./scores";

export const isProse = (cell: string): boolean =>
  /\s|[^\0-\u0dff]{4}/.test(cell) && /\p{L}/u.test(cell) && !/^[[{]\s*['"{]/.test(cell) && !isTime(cell);
export const hasEntities = (cell: string): boolean => /(?:^|\s)[#@]\w|https?:\/\//.test(cell.slice(0, 500));

export const weighText: Weigh = (column, named) => {
  if ((named < EXACT_NAME || /^status$/i.test(column.name)) && !column.mostly(isProse)) return 0;
  const prose = column.mean(isProse);
  // `tweets` in a table of accounts is a count, and `status` is seldom a post.
  const ambiguous = !column.has("text") && !column.isEmpty;
  if (ambiguous && column.has("plural") && column.mean((cell) => readDecimal(cell) !== null) === 1) return 0;
  if (ambiguous && prose < 0.5 && column.values.length >= MIN_VALUES && column.distinct <= 5) return 0;
  if (named === 0 && !isOpen(column, "plural", "comment", "title", "description", "bio", "note", "original", "raw"))
    return 0;
  // Some scrapers save the heading of a tweet's box as its text.
  const bylines = column.mean((cell) => /^[^\n]*\n@\w+\n·/.test(cell));
  const length = column.mean((cell) => Math.min(cell.length / 100, 1));
  const content = prose + column.variety + column.filled + (length + column.mean(hasEntities)) / 2;
  return Math.max(named, column.has("comment", "description") ? 0.3 : 0.2) + content * 0.2 - bylines * 0.6;
};

/** A post's own title differs from row to row, and is not a copy of its text. */
export const weighTitle: Weigh = (column, named, { chosen }) => {
  const copied = column.agreement(
    chosen.text,
    (cell, text) => text.includes(cell.slice(0, 20)) || cell.includes(text.slice(0, 20)),
  );
  const titles = column.values.filter(isProse);
  return new Set(titles).size > titles.length * 0.8 && (copied ?? 0) < 0.2 ? named : 0;
};

/** A score, or a text that never repeats, is not a category. */
export const weighCategory: Weigh = (column, named) => {
  const numbers = column.mean((cell) => readDecimal(cell) !== null) > NEARLY_ALL;
  const isScore = numbers && (column.distinct > 50 || column.values.some((cell) => /[.,]\d*[1-9]/.test(cell)));
  return isScore || (column.distinct > 50 && column.variety > NEARLY_ALL) ? 0 : named;
};

/** A list of hashtags names what the texts hold. A column that does not holds labels, or the term that was searched for. */
export const weighHashtags: Weigh = (column, named, { chosen }) => {
  const agreement = column.agreement(chosen.text, (cell, text) => {
    const tags = readHashtags(cell);
    return tags.length === 0 || !text.includes("#")
      ? null
      : tags.some((tag) => text.toLowerCase().includes(tag.toLowerCase()));
  });
  if (!column.has("hashtag")) return holds(agreement) ? named : 0;
  const isConstant = column.distinct === 1 && column.filled === 1 && column.values.length >= MIN_VALUES;
  return isConstant ? 0 : named;
};

/** The link to a retweeted or quoted tweet is not a link in it. */
export const weighLinks: Weigh = (column, named) =>
  column.has("retweeted", "quoted") && !column.has("plural", "expanded", "external") ? 0 : named;

/** Where only some rows have a photo, any value says that they do, such as a file's name. */
export const weighMedia: Weigh = (column, named, { chosen }) => {
  // A picture that every row has, and that repeats with its author, is an avatar.
  const { author } = chosen;
  const isAvatar = column.filled > 0.95 && author && author.variety < 0.9 && author.determines(column) > 0.95;
  if (isAvatar && column.mostly((cell) => cell.startsWith("http"))) return 0;
  const isSparse = column.filled < 0.8 && !column.has("count") && !column.mostly((cell) => cell.startsWith("http"));
  return column.isEmpty || isSparse || column.mostly(isMediaCell) ? named : 0;
};
