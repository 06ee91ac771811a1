// How values are spelled in the cells of tables.
import { readMediaKind } from "../../tweet/details";
import { parseLiteral } from "../containers/json/python-literal";

const NULLS = new Set([
  "",
  "NA",
  "NA NA",
  "nan",
  "NaN",
  "NaT",
  "None",
  "null",
  "NULL",
  "missing",
  "#N/A",
  "N/A",
  "<NA>",
  "\\N",
  "[]",
  "{}",
  "undefined",
]);
const NULL_STARTS = Uint8Array.from({ length: 128 }, (_, unit) =>
  Number([...NULLS].some((one) => one.charCodeAt(0) === unit)),
);
/** A category may well be called "None" or "missing". */
const NULL_CATEGORIES = new Set([
  "",
  "NA",
  "nan",
  "NaN",
  "null",
  "NULL",
  "#N/A",
  "<NA>",
  "\\N",
  "undefined",
  "Not labeled",
  "Not applicable",
]);
const FLAGS = new Map([
  ...Object.entries({ True: true, TRUE: true, False: false, FALSE: false }),
  ...["true", "t", "yes", "y", "1", "1.0", "wahr", "vrai", "verdadero", "verdadeiro"].map(
    (word) => [word, true] as const,
  ),
  ...["false", "f", "no", "n", "0", "0.0", "falsch", "faux", "falso"].map((word) => [word, false] as const),
]);
/** Digits grouped in threes, or in twos as in India, perhaps followed by decimals that are all zero. */
const GROUPED = /^(\d{1,3}([,.\s'’])(?:\d{2,3}\2)*\d{3})(?:(?!\2)[.,]0+)?$/;
const SCALED = /^(\d+(?:[.,]\d+)?)\s?(\p{L}{1,3})\.?\+?$/u;
/** How Twitter, YouTube and Weibo shorten counts in the commonest languages. */
const SCALES = new Map(
  Object.entries({
    "k mil rb n tsd тыс 천": 1e3,
    "万 萬 만": 1e4,
    "m mn mi mio jt tr млн": 1e6,
    "亿 億": 1e8,
    b: 1e9,
  }).flatMap(([words, scale]) => words.split(" ").map((word) => [word, scale] as const)),
);
/** What scrapers copy from beside a count, as in "12 Likes. Like" or "赞[12]". */
const COUNT_LABEL =
  /\s+(?:likes?|repl(?:y|ies)|re(?:tweet|post)s?|quotes?|views?|comments?|bookmarks?|follow(?:ers?|ing))\b.*$/i;
const LABELLED_COUNT = /^\p{L}{1,10}\[(\d+)\]$/u;
const MAX_COUNT = 2 ** 31 - 1;

export function isNull(cell: string): boolean {
  // Checking the first character nearly always avoids hashing the cell.
  return cell === "" || (NULL_STARTS[cell.charCodeAt(0) & 127] === 1 && cell.length <= 9 && NULLS.has(cell));
}

/** What files write for a target or an account where there is none. */
const ABSENT = new Set([
  "0",
  "0.0",
  "-1",
  "-1.0",
  "-",
  "false",
  "False",
  "FALSE",
  "root",
  "[deleted]",
  "[removed]",
  "Unknown",
  "unknown",
]);

export function isAbsent(cell: string): boolean {
  return cell.length < 10 && ABSENT.has(cell);
}

/** Whether a cell is text as Python prints its bytes: `b'caf\xc3\xa9'`. */
export function isBytes(cell: string): boolean {
  return cell.charCodeAt(0) === 98 && /^b(['"]).*\1$/s.test(cell);
}

export function decodeBytes(cell: string): string {
  const latin = isBytes(cell) ? parseLiteral(cell) : undefined;
  if (typeof latin !== "string" || /[^\0-\xff]/.test(latin)) return cell;
  return new TextDecoder().decode(Uint8Array.from(latin, (character) => character.charCodeAt(0)));
}

export function readCategory(cell: string): string | null {
  return NULL_CATEGORIES.has(cell) ? null : cell;
}

export function readFlag(cell: string): boolean | null {
  // Comparing is quicker than the hashing that a look-up takes.
  if (cell === "false" || cell === "true") return cell.length === 4;
  return FLAGS.get(cell) ?? FLAGS.get(cell.toLowerCase()) ?? null;
}

/** A count, as people write it. Counts are whole, so the dot of `1.234` can only separate thousands. */
export function readCount(cell: string): number | null {
  let plain = cell.length > 0 && cell.length < 10 ? 0 : -1;
  for (let at = 0; at < cell.length && plain >= 0; at++) {
    const digit = cell.charCodeAt(at) - 48;
    plain = digit >= 0 && digit <= 9 ? plain * 10 + digit : -1;
  }
  return plain >= 0 ? plain : readWrittenCount(cell.replace(COUNT_LABEL, "").replace(LABELLED_COUNT, "$1"));
}

function readWrittenCount(cell: string): number | null {
  let count = Number(cell);
  // Number() would also take 0x10 and its like.
  if (cell === "" || (cell.charCodeAt(0) === 48 && cell.charCodeAt(1) > 57)) return null;
  if (!Number.isInteger(count) || cell.at(-4) === ".") {
    const scaled = SCALED.exec(cell);
    const grouped = GROUPED.exec(cell);
    if (scaled)
      count = Math.round(Number(scaled[1]!.replace(",", ".")) * (SCALES.get(scaled[2]!.toLowerCase()) ?? NaN));
    else if (grouped) count = Number(grouped[1]!.replace(/\D/g, ""));
    else count = Number(cell.replace(/,0+$/, ""));
  }
  return Number.isInteger(count) && count >= 0 && count <= MAX_COUNT ? count : null;
}

/** The first of these keys that a list's item has, or the item itself if it is text. */
function itemText(item: unknown, keys: readonly string[]): string[] {
  if (typeof item === "string") return [item];
  const values =
    typeof item === "object" && item !== null ? keys.map((key) => (item as Record<string, unknown>)[key]) : [];
  return values.filter((value) => typeof value === "string").slice(0, 1);
}

/** A list from JSON, Python or R, or items separated by `separator`. `keys` says where a structured item has its text. */
export function readList(cell: string, keys: readonly string[], separator: RegExp): string[] {
  if (cell === "[]") return [];
  const structured = cell.startsWith("c(") ? cell.slice(1) : cell;
  if (!/^[[({]/.test(structured)) return cell.split(separator).filter(Boolean);
  const value = parseLiteral(structured);
  if (value !== undefined) return (Array.isArray(value) ? value : [value]).flatMap((item) => itemText(item, keys));
  // NumPy and SQL print lists without commas or quotes.
  if (structured.includes("{", 1)) return [];
  return structured.slice(1, -1).replace(/['"]/g, " ").split(separator).filter(Boolean);
}

const NAME_SEPARATOR = /[\s,;|]+/;
const LINK_SEPARATOR = /[,;|]?\s+|[,;|](?=https?:)/;

export function readHashtags(cell: string): string[] {
  return readList(cell, ["text", "tag", "name"], NAME_SEPARATOR).map((tag) => tag.replace(/^[#＃]/, ""));
}

export function readHandles(cell: string): string[] {
  return readList(cell, ["screen_name", "screenName", "username", "userName", "handle", "acct"], NAME_SEPARATOR).map(
    bareHandle,
  );
}

export function readLinks(cell: string): string[] {
  return readList(cell, ["expanded_url", "expandedUrl", "expandedURL", "url"], LINK_SEPARATOR);
}

/** Where API v1.1, API v2, snscrape and Mastodon have the link to a medium. */
const MEDIA_URL_KEYS = ["media_url_https", "media_url", "fullUrl", "thumbnailUrl", "url", "preview_image_url"];

export function readMediaUrls(cell: string): string[] {
  if (!cell.includes("http")) return [];
  return readList(cell, MEDIA_URL_KEYS, LINK_SEPARATOR).filter((item) => /^https?:\/\/\S+$/.test(item));
}

/** Whether a cell says that a post has media, or that it has none. Avatars and the pages of videos say neither. */
export function isMediaCell(cell: string): boolean {
  if (/profile_images|avatar|ggpht|youtu\.?be|ytimg|tiktok\.com\/@/.test(cell)) return false;
  if (/^[[{]|^\d{1,2}(?:\.0)?$|^\d+_\d+|https?:|pic\.(?:twitter|x)\.com|\.(?:jpe?g|png|gif|mp4)\b/i.test(cell))
    return true;
  return readFlag(cell) !== null || NO_MEDIA.test(cell) || readMediaKinds(cell).length > 0;
}

const NO_MEDIA = /^(?:text|none|link|self|default|nsfw|no .*|0|-)$/i;

export function hasMedia(cell: string): boolean {
  if (isNull(cell) || readFlag(cell) === false || NO_MEDIA.test(cell)) return false;
  return cell.charCodeAt(0) !== 123 || !isEmptyValue(parseLiteral(cell) ?? cell);
}

/** Whether a value holds nothing at any depth, as a struct of nulls does. */
export function isEmptyValue(value: unknown): boolean {
  if (value === null || value === undefined || value === "") return true;
  return typeof value === "object" && Object.values(value).every(isEmptyValue);
}

/** The words in a cell that name kinds of media. */
export function readMediaKinds(cell: string): string[] {
  if (cell.includes("http") && !cell.includes("{")) return [];
  return readList(cell, ["type", "_type"], NAME_SEPARATOR).filter(readMediaKind);
}

/** A number with a decimal point or a decimal comma, and no thousands. */
export function readDecimal(cell: string): number | null {
  const number = /^[+-]?\d+(?:[.,]\d+)?(?:e[+-]?\d+)?$/i.test(cell) ? Number(cell.replace(",", ".")) : NaN;
  return Number.isFinite(number) ? number : null;
}

/** The two numbers of a point, however they are bracketed, or null if the cell has more or fewer. */
export function readPair(cell: string): [number, number] | null {
  const numbers = cell.length > 200 ? null : cell.match(/-?\d+(?:\.\d+)?(?:e[+-]?\d+)?/gi);
  return numbers?.length === 2 ? [Number(numbers[0]), Number(numbers[1])] : null;
}

export function bareHandle(handle: string): string {
  return handle.charCodeAt(0) === 64 ? handle.slice(1) : handle;
}

/** Only its sign shows that a word in another script is a handle. */
const HANDLE = /^[\w.@+=/-]{1,80}$|^@[\p{L}\p{M}\p{N}_.·-]{1,80}$/u;
const NUMBER_OR_DATE = /^[x\d][\d./-]*(?:e\+?\d+)?$/i;
const PROFILE_URL = /^(?:https?:\/\/(?:\w+\.)?(?:twitter|x)\.com)?\/(?:@|u\/(?!\d+$))?([\w-]{1,20})\/?(?:\?.*)?$/i;
const NAME_AND_HANDLE = /[\s(]@(\w{1,20})\)?(?:\s*·[^@]*)?$/;

/** The handle in `name`, `@name`, `Full Name (@name)` or a link to a profile. Null for anything else, such as a date. */
export function readHandle(cell: string): string | null {
  const first = cell.charCodeAt(0);
  if (first === 47 || !HANDLE.test(cell)) return (PROFILE_URL.exec(cell) ?? NAME_AND_HANDLE.exec(cell))?.[1] ?? null;
  // A few handles are all digits, but those are short.
  const isNumber =
    (first === 120 || first <= 57) && NUMBER_OR_DATE.test(cell) && (cell.length > 5 || /[./-]/.test(cell));
  return isNumber ? null : bareHandle(cell);
}

const TYPE_WORDS = new Map([
  ...[
    "retweet",
    "retweeted",
    "retweetedtweetwithoutcomment",
    "repost",
    "reposted",
    "reblog",
    "share",
    "mentionsinretweet",
    "rt",
    "r",
  ].map((word) => [word, "retweet"] as const),
  ...["quote", "quoted", "quotedtweet", "quotetweet", "quotepost", "quoteretweet", "retweetwithcomment", "q"].map(
    (word) => [word, "quote"] as const,
  ),
  ...["reply", "repliedto", "replied", "repliesto", "replyto", "comment"].map((word) => [word, "reply"] as const),
  ...["original", "originaltweet", "originalpost", "organic", "tweet", "post"].map(
    (word) => [word, "original"] as const,
  ),
]);

export function readType(cell: string): "retweet" | "quote" | "reply" | "original" | null {
  return TYPE_WORDS.get(cell) ?? TYPE_WORDS.get(cell.toLowerCase().replace(/[^a-z]/g, "")) ?? null;
}

/** The start of a table: its columns, and rows with a cell for each. */
export interface Sample {
  columns: string[];
  rows: string[][];
}

export function nonEmptyCells({ rows }: Sample, column: number): string[] {
  return rows.map((row) => row[column]?.trim() ?? "").filter((cell) => !isNull(cell));
}
