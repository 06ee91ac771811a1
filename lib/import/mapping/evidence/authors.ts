// Evidence for an author's handle, name and id.
import { isDigits, readStatusUrl } from "../../../tweet/ids";
import { readHandle } from "../../rows/cells";
import { isUnknown } from "../column-name";
import { nameScore } from "../field-names";
import { isNumericId } from "../fields";
import { isExactId } from "../sampled-column";
import {
  CONFIRMED,
  MIN_SCORE,
  MIN_VALUES,
  NEARLY_ALL,
  type Weigh,
  fails,
  holds,
  isOpen,
  looksLikeHandles,
} from "./scores";

/** As in "reedWarden". The values of a category are seldom written so. */
const isCamelCase = (cell: string): boolean => /^[A-Za-z]*[a-z][A-Z][a-z]\w*$/.test(cell) && cell.length <= 15;

function agreesWithLinkedHandle(cell: string, url: string): boolean | null {
  const linked = readStatusUrl(url)?.handle;
  return linked && linked !== "twitter" ? linked.toLowerCase() === readHandle(cell)?.toLowerCase() : null;
}

export const weighAuthor: Weigh = (column, named, { columns, chosen }) => {
  if (column.isEmpty) return column.has("handle", "username") ? named - 0.25 : 0;
  const handles = column.mean((cell) => readHandle(cell) !== null || cell === "[deleted]");
  const linked = column.agreement(chosen.url, agreesWithLinkedHandle);
  const signed = column.mean((cell) => cell.includes("@")) >= NEARLY_ALL;
  const open = isOpen(
    column,
    "user",
    "name",
    "handle",
    "username",
    "display",
    "nickname",
    "id",
    "created",
    "by",
    "plural",
    ...(chosen.text?.concepts ?? []),
  );
  const isLink = column.has("url");
  if (named === 0 && !open) return 0;
  if (open && holds(linked)) return Math.max(named, 0.2) + CONFIRMED + (signed ? 0.1 : 0);
  if (open && signed && handles >= NEARLY_ALL && column.filled > NEARLY_ALL) return Math.max(named, 0.3) + 0.3;
  // Where the name is not understood, as without a header or in another script, the values alone must do.
  const isForeign = column.has("user") || /[^\0-\u024f]/.test(column.name) || chosen.text?.concepts.every(isUnknown);
  if (named === 0 && isForeign && column.concepts.some(isUnknown))
    return column.filled > 0.98 &&
      handles > 0.98 &&
      (column.distinct >= MIN_VALUES ? looksLikeHandles(column) : column.mostly(isCamelCase))
      ? MIN_SCORE + 0.1
      : 0;
  if (column.mostly(isDigits) || (isOpen(column, "id") && !looksLikeHandles(column))) return 0;
  if (handles < (column.has("handle") ? 0.5 : NEARLY_ALL)) return 0;
  // Names such as `author` and `user_name` are given to display names too. A few with spaces, or all like "Ana", show those.
  const isExplicit = column.has("handle") || /username$/i.test(column.name);
  const spaced = column.mean((cell) => /^\p{L}+ \p{L}[^@]*$/u.test(cell));
  if (!isExplicit && (spaced > 0.02 || column.mostly((cell) => /^\p{Lu}\p{Ll}+$/u.test(cell), 1))) return 0;
  if (column.has("handle", "username") || isLink) return named * handles - (isLink ? 0.2 : 0);
  // Display names without spaces look like handles one by one, but many handles have digits, underscores or no capital.
  const unlikeNames = column.mean((cell) => /[\d_]|^[a-z]/.test(cell));
  if (column.has("name", "id")) {
    const hasName = column.has("id") && columns.some((other) => other !== column && nameScore("name", other.name) > 0);
    const isCode = column.distinct > 2 && new Set(column.values.map((cell) => cell.length)).size === 1;
    const short = column.mean((cell) => /^@?[\w.-]{1,30}$/.test(cell) && !/^(?:t\d_|user\d)/.test(cell)) >= 0.98;
    return short &&
      (column.has("id") ? !isCode : unlikeNames >= 0.2) &&
      (!hasName || looksLikeHandles(column)) &&
      !fails(linked)
      ? named - 0.1
      : 0;
  }
  return named * handles;
};

/** An account has one name, so a column that changes within an account names someone else, such as an editor. */
export const weighName: Weigh = (column, named, { chosen }) => {
  const { author, url } = chosen;
  if (column.has("by") && url?.mostly((cell) => Boolean(readStatusUrl(cell)?.handle))) return 0;
  const determined = author?.determines(column) ?? 1;
  return determined < 0.5 ? 0 : named + (column.filled + determined - 2) * 0.2;
};

export const weighAuthorId: Weigh = (column, named, { chosen }) => {
  const numeric = column.mean(isNumericId);
  const isChannel = column.mostly((cell) => /^UC[\w-]{22}$/.test(cell)) && column.distinct > 1;
  if (!column.has("id", "did", "pk") && !(column.has("channel") ? isChannel : numeric >= 0.5)) return 0;
  if (column.has("did") && column.mean((cell) => cell.startsWith("did:")) < 0.5) return 0;
  if (Math.min(column.determines(chosen.author, isExactId), column.determines(chosen.name, isExactId)) < 0.5) return 0;
  return named + (column.filled + column.mean(isExactId) + numeric) * 0.05;
};
