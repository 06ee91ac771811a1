// Weighs a column for a field by its values and by its relations to the columns that are already chosen.
import { bareId, isDigits, readStatusUrl, timeInId } from "../../tweet/ids";
import { retweetedHandle } from "../../tweet/text";
import { readInstant, readTime } from "../../tweet/times";
import { DAY } from "../../tweet/zone";
import { isMediaCell, readDecimal, readFlag, readHandle, readHashtags, readType } from "../rows/cells";
import { isUnknown, plainName } from "./column-name";
import { EXACT_NAME, type TableField, isNumericId, isTime, nameScore } from "./fields";
import { type SampledColumn, isExactId, timeInCell } from "./sampled-column";

export interface Context {
  columns: readonly SampledColumn[];
  chosen: Partial<Record<TableField, SampledColumn>>;
}

/** Gives a column's final score from `named`, the score of its name. */
type Weigh = (column: SampledColumn, named: number, context: Context) => number;

/** A column that scores less is not used. */
export const MIN_SCORE = 0.5;
/** What a relation adds that could hardly hold by chance. It is enough for a column whose name says nothing. */
const CONFIRMED = 0.6;
const NEARLY_ALL = 0.9;
/** Fewer values than this do not show what a column never holds. */
const MIN_VALUES = 20;

const COUNTS: TableField[] = ["likes", "retweets", "replies", "quotes", "views", "bookmarks"];

const holds = (share: number | null): boolean => share !== null && share >= 0.7;
const fails = (share: number | null): boolean => share !== null && share < 0.2;

/** Whether a name says nothing against a field: it has only unknown and neutral words, or the given ones. */
function isOpen({ concepts }: SampledColumn, ...allowed: string[]): boolean {
  return concepts.every((one) => isUnknown(one) || ["filler", "tweet", "message", "past", ...allowed].includes(one));
}

export const isProse = (cell: string): boolean =>
  /\p{L}\S*\s+\S|[^\0-\u0dff]{4}/u.test(cell.slice(0, 500)) && !/^[[{]\s*['"{]/.test(cell) && !isTime(cell);
export const hasEntities = (cell: string): boolean => /(?:^|\s)[#@]\w|https?:\/\//.test(cell.slice(0, 500));

/** Words of many lengths, as people choose them. Codes are all about as long as each other, or have a running number. */
function looksLikeHandles(column: SampledColumn): boolean {
  const isWordy = (cell: string): boolean => /^@?\w{1,20}$/.test(cell) && /[a-z]{4}/i.test(cell);
  if (!column.mostly(isWordy, 0.7)) return false;
  const stems = new Set(column.values.map((cell) => cell.replace(/\d/g, "")));
  return new Set(column.values.map((cell) => cell.length)).size >= 5 && stems.size > column.distinct / 2;
}

/** Seconds or milliseconds between 2004 and 2033. */
const isEpoch = (cell: string): boolean => /^1[1-9]\d{8}(?:\d{3})?$/.test(cell);

function agreesWithId(time: string, id: string): boolean | null {
  const inId = timeInCell(id);
  const readings = [readInstant(time, "day-first"), readInstant(time, "month-first")].filter((one) => one !== null);
  return inId === null || readings.length === 0 ? null : readings.some((one) => Math.abs(one - inId) < 2 * DAY);
}

/** How far a column of times agrees with the times inside the tweets' ids. */
export function agreementWithIds(time: SampledColumn, { id, url }: Context["chosen"]): number | null {
  return time.agreement(id, agreesWithId) ?? time.agreement(url, agreesWithId);
}

function agreesWithLink(cell: string, url: string): boolean | null {
  const linked = readStatusUrl(url)?.id;
  if (linked === undefined) return url.includes(cell) && cell.length > 4 ? true : null;
  return isExactId(cell)
    ? bareId(cell) === linked
    : Math.abs(Number(bareId(cell).replace(",", ".")) / Number(linked) - 1) < 0.05;
}

function agreesWithLinkedHandle(cell: string, url: string): boolean | null {
  const linked = readStatusUrl(url)?.handle;
  return linked ? linked.toLowerCase() === readHandle(cell)?.toLowerCase() : null;
}

const text: Weigh = (column, named) => {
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

const url: Weigh = (column, named, { columns, chosen }) => {
  // The link to a post that every row answers is not each row's own.
  if (column.determines(chosen.text) < 0.5) return 0;
  const ids = columns.filter((other) => other !== column && other.filled > 0.5 && other.mostly(isNumericId));
  if (column.mean((cell) => readStatusUrl(cell) !== null) >= 0.5) {
    const confirmed = ids.some(
      (id) => id.has("id") && isOpen(id, "id", "str") && holds(id.agreement(column, agreesWithLink)),
    );
    const unnamed = isOpen(column, "url", "other", "id") && column.filled > NEARLY_ALL ? MIN_SCORE : 0;
    const base = named > 0 && (column.filled > 0.5 || column.has("tweet")) ? named : unnamed;
    return base > 0 ? base + (confirmed ? CONFIRMED : 0) : 0;
  }
  if (column.isEmpty) return column.has("tweet") ? named : 0;
  const holdsId = (id: SampledColumn): boolean =>
    id.has("id") && id.variety > NEARLY_ALL && holds(id.agreement(column, (cell, link) => link.includes(cell)));
  if (named < EXACT_NAME || column.filled < NEARLY_ALL) return 0;
  return column.has("tweet", "comment") ||
    columns.some(holdsId) ||
    column.mean((cell) => /\/posts?\/|\/t\.me\/\w+\/\d|\/comments\//.test(cell)) > NEARLY_ALL
    ? named
    : 0;
};

const id: Weigh = (column, named, { columns, chosen }) => {
  if (column.isEmpty) return named;
  const linked = column.agreement(chosen.url, agreesWithLink);
  const timed = column.mean((cell) => timeInCell(cell) !== null) >= NEARLY_ALL && column.mean(isNumericId) >= 0.5;
  const isLink = column.mean((cell) => cell.startsWith("http")) > 0.5;
  // An id that many texts share is that of a batch or a thread, and would make duplicates of them.
  const determined = column.determines(chosen.text, isExactId);
  if (determined <= (timed ? 0.5 : 0.8) && (chosen.text?.distinct ?? 0) > 2) return 0;
  if (looksLikeHandles(column)) return 0;
  if ((fails(linked) && !timed) || (isLink && column.mean((cell) => readStatusUrl(cell) !== null) > 0.5)) return 0;
  if (named === 0 && !isOpen(column, "id", "key", "other", "count")) return 0;
  const dated =
    timed &&
    columns.some((other) => !other.has("user") && other.mostly(isTime) && holds(other.agreement(column, agreesWithId)));
  const confirmed = holds(linked) || dated || column.mean((cell) => /^at:\/\/.*\.post\//.test(cell)) > 0.5;
  const base = named > 0 ? named : timed && isOpen(column, "key") && column.variety > NEARLY_ALL ? MIN_SCORE : 0;
  // A name such as `coder_id` needs more than its name.
  if (base < EXACT_NAME && !confirmed && !timed) return 0;
  const isStorageKey = /(?:^|\.)_id\b/.test(column.name);
  const quality =
    column.variety + (column.filled - 0.9) * 10 + column.mean(isExactId) + Number(timed) - Number(isStorageKey) * 2;
  return base + (confirmed ? CONFIRMED : 0) + quality * 0.15;
};

const time: Weigh = (column, named, { chosen }) => {
  if (column.isEmpty) return named >= EXACT_NAME && !isOpen(column) ? named - 0.25 : 0;
  const agreement = agreementWithIds(column, chosen);
  const isNumber = column.mean((cell) => readDecimal(cell) !== null) > 0.5;
  const isNamed = named > 0 && (!isOpen(column) || (named >= EXACT_NAME && !isNumber));
  if (
    !isNamed &&
    (!isOpen(column, "utc", "time", "date", "created", "local") ||
      (isNumber && !holds(agreement) && !column.mostly(isEpoch, 0.98)))
  )
    return 0;
  // Where the text's name is understood, so would the time's be.
  if (!isNamed && !holds(agreement) && !chosen.text?.concepts.every(isUnknown)) return 0;
  // Such a name as `coded_at` or `annotation_date` is that of another event, unless the ids bear it out.
  if (named < EXACT_NAME && (fails(agreement) || (!holds(agreement) && /ed[ _]?(?:at|on)\b/i.test(column.name))))
    return 0;
  // A tweet's id, read as nanoseconds, is a time too.
  if (isNumber && !isNamed && column.mean((cell) => timeInId(cell) !== null) > 0.5) return 0;
  // With a link to Twitter the id is sound, and a time that is far from the id's is that of something else.
  if (fails(agreement) && chosen.url?.values.some(readStatusUrl) && column.values.length > 2) return 0;
  const read = (cell: string): ReturnType<typeof readTime> =>
    readTime(cell, "day-first") ?? readTime(cell, "month-first");
  const precise = column.mean((cell) => (read(cell)?.clock ?? 0) % DAY !== 0);
  const zoned = column.has("utc") ? 1 : column.mean((cell) => typeof read(cell)?.offset === "number");
  const quality = precise * 0.2 + zoned * 0.1 + column.filled * 0.2 - (column.has("local") ? 0.2 : 0);
  return Math.max(named, MIN_SCORE) + (holds(agreement) ? CONFIRMED : 0) + quality;
};

const author: Weigh = (column, named, { columns, chosen }) => {
  if (column.isEmpty) return column.has("handle", "username") ? named - 0.25 : 0;
  const handles = column.mean((cell) => readHandle(cell) !== null || cell === "[deleted]");
  const linked = column.agreement(chosen.url, agreesWithLinkedHandle);
  const signed = column.mean((cell) => cell.includes("@")) >= NEARLY_ALL;
  const open = isOpen(column, "user", "name", "handle", "username", "display", "nickname", "id", "created");
  const isLink = column.has("url");
  if (named === 0 && !open) return 0;
  if (open && holds(linked)) return Math.max(named, 0.2) + CONFIRMED + (signed ? 0.1 : 0);
  if (open && signed && handles >= NEARLY_ALL && column.filled > NEARLY_ALL) return Math.max(named, 0.3) + 0.3;
  // Where no name is understood, as without a header, the values alone must do.
  const isUnnamed = named === 0 && chosen.text?.concepts.every(isUnknown) && column.concepts.every(isUnknown);
  if (isUnnamed)
    return column.filled > 0.98 && handles > 0.98 && looksLikeHandles(column) && column.distinct >= MIN_VALUES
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
    return short && (column.has("id") ? !isCode : unlikeNames >= 0.2) && !hasName && !fails(linked) ? named - 0.1 : 0;
  }
  return named * handles;
};

/** A post's own title differs from row to row, and is not a copy of its text. */
const title: Weigh = (column, named, { chosen }) => {
  const copied = column.agreement(
    chosen.text,
    (cell, text) => text.includes(cell.slice(0, 20)) || cell.includes(text.slice(0, 20)),
  );
  const titles = column.values.filter(isProse);
  return new Set(titles).size > titles.length * 0.8 && (copied ?? 0) < 0.2 ? named : 0;
};

/** An account has one name, so a column that changes within an account names someone else, such as an editor. */
const name: Weigh = (column, named, { chosen }) => {
  const { author, url } = chosen;
  if (column.has("by") && url?.mostly((cell) => Boolean(readStatusUrl(cell)?.handle))) return 0;
  const determined = author?.determines(column) ?? 1;
  return determined < 0.5 ? 0 : named + (column.filled + determined - 2) * 0.2;
};

const authorId: Weigh = (column, named, { chosen }) => {
  const numeric = column.mean(isNumericId);
  const isChannel = column.mostly((cell) => /^UC[\w-]{22}$/.test(cell)) && column.distinct > 1;
  if (!column.has("id", "did", "pk") && !(column.has("channel") ? isChannel : numeric >= 0.5)) return 0;
  if (column.has("did") && column.mean((cell) => cell.startsWith("did:")) < 0.5) return 0;
  if (column.determines(chosen.author, isExactId) < 0.5) return 0;
  return named + (column.filled + column.mean(isExactId) + numeric) * 0.05;
};

/** A score, or a text that never repeats, is not a category. */
const category: Weigh = (column, named) => {
  const numbers = column.mean((cell) => readDecimal(cell) !== null) > NEARLY_ALL;
  const isScore = numbers && (column.distinct > 50 || column.values.some((cell) => /[.,]\d*[1-9]/.test(cell)));
  return isScore || (column.distinct > 50 && column.variety > NEARLY_ALL) ? 0 : named;
};

/** A column marks types if it says more than "tweet", whatever its name. */
const type: Weigh = (column, named) => {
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
const typeFlag: Weigh = (column, named, { columns, chosen }) => {
  const agreement = column.agreement(chosen.text, (flag, text) => (retweetedHandle(text) ? readFlag(flag) : null));
  if (column.has("past") && column.concepts.includes("retweet")) return holds(agreement) ? named : 0;
  if (column.has("is", "flag")) return named;
  if (column.isEmpty) return 0;
  const besideCounts = columns.some(({ concepts }) => concepts.join() === "like");
  return column.mean(isDigits) < 0.5 || (column.has("retweet") && !besideCounts) ? named : 0;
};

/** A count that is named like a target, such as `retweet`, has short values. */
const target: Weigh = (column, named, { chosen }) => {
  if (column.has("plural") && !column.has("reference")) return 0;
  if (column.has("id", "uri", "url")) {
    const copiesOwn = column.agreement(chosen.id, (cell, own) => cell === own);
    return holds(copiesOwn) ? 0 : named + column.mean(isExactId) * 0.01;
  }
  if (column.isEmpty) return column.has("past", "to", "parent") ? named : 0;
  const ownLength = chosen.id?.mean((cell) => cell.length) ?? 10;
  const isLike = (cell: string): boolean => /\d/.test(cell) && (cell.length >= 10 || cell.length >= ownLength);
  const numericIds = (chosen.id?.mean(isNumericId) ?? 1) > 0.5;
  const fitting = column.mean(
    (cell) => cell === "root" || (isLike(cell) && (!numericIds || isNumericId(cell) || cell.includes("/"))),
  );
  return fitting >= 0.5 ? named + 0.05 : 0;
};

/** Some tweet of a conversation is its first, or the ids are at least of one kind. */
const conversation: Weigh = (column, named, { chosen }) =>
  /conversation/i.test(column.name) ||
  (column.agreement(chosen.id, (cell, own) => cell.length === own.length) ?? 1) > 0.5
    ? named
    : 0;

/** A list of hashtags names what the texts hold. A column that does not holds labels, or the term that was searched for. */
const hashtags: Weigh = (column, named, { chosen }) => {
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

/** A name with an unknown word counts only if other counts have that word too, as `organic_likes` and `organic_replies` do. */
const count: Weigh = (column, named, { columns }) => {
  const word = column.concepts.find(isUnknown);
  const isSibling = (other: SampledColumn): boolean =>
    other !== column && other.has(word!) && COUNTS.some((field) => nameScore(field, other.name) > 0);
  return named >= EXACT_NAME || columns.some(isSibling) ? named : 0;
};

const likes: Weigh = (column, named, context) => {
  const { columns } = context;
  // Beside an account's other counts, Twitter's `favourites_count` is how many tweets that account has liked.
  const isAccountCount = (other: SampledColumn): boolean => other.has("follower", "following") && !other.has("user");
  if (
    /favourites.?count/i.test(column.name) &&
    columns.some(isAccountCount) &&
    !columns.some(({ name }) => /reblog/i.test(name))
  )
    return 0;
  if (!column.has("score")) return count(column, named, context);
  // On Reddit, a post's score is its count of likes.
  const onReddit = columns.some(
    ({ name, values }) =>
      /subreddit|num_?comm|comms_num/i.test(name) || /^t[13]_|reddit\.com\/|^\/r\//.test(values[0] ?? ""),
  );
  return onReddit && named >= EXACT_NAME ? named : 0;
};

/** The link to a retweeted or quoted tweet is not a link in it. */
const links: Weigh = (column, named) =>
  column.has("retweeted", "quoted") && !column.has("plural", "expanded", "external") ? 0 : named;

/** Where only some rows have a photo, any value says that they do, such as a file's name. */
const media: Weigh = (column, named, { chosen }) => {
  // A picture that every row has, and that repeats with its author, is an avatar.
  const { author } = chosen;
  const isAvatar = column.filled > 0.95 && author && author.variety < 0.9 && author.determines(column) > 0.95;
  if (isAvatar && column.mostly((cell) => cell.startsWith("http"))) return 0;
  const isSparse = column.filled < 0.8 && !column.has("count") && !column.mostly((cell) => cell.startsWith("http"));
  return column.isEmpty || isSparse || column.mostly(isMediaCell) ? named : 0;
};

/** Numbered columns, such as `reply_1_handle`, are the replies to the post, and not what it replies to. */
const unlessNumbered =
  (weigh: Weigh = (_, named) => named): Weigh =>
  (column, named, context) =>
    /\d\W*_?\p{L}/u.test(column.name) && !column.has("to", "parent") ? 0 : weigh(column, named, context);

export const EVIDENCE: Partial<Record<TableField, Weigh>> = {
  text,
  url,
  id,
  time,
  author,
  title,
  name,
  author_id: authorId,
  category,
  type,
  is_retweet: typeFlag,
  is_quote: typeFlag,
  is_reply: typeFlag,
  retweet_id: target,
  quote_id: target,
  reply_id: unlessNumbered(target),
  reply_author: unlessNumbered(),
  reply_author_id: unlessNumbered(),
  conversation_id: conversation,
  hashtags,
  links,
  media,
  ...Object.fromEntries(COUNTS.map((field) => [field, count])),
  likes,
};

/** The fields that a column can get by its values alone. */
export const FOUND_BY_VALUE: readonly TableField[] = ["text", "url", "id", "time", "author", "type"];
