// Nested values, in JSON records and in cells that hold a Python dict, are read as columns with dotted names.
import { EXPORT_MARK } from "../../tweet/export-format";
import { parseLiteral } from "../containers/json/python-literal";
import { LIMITS } from "../limits";
import type { Sample } from "./cells";

export type JsonObject = Record<string, unknown>;

export const MAX_COLUMN_DEPTH = 4;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Thrown on meeting a number that JSON.parse has rounded, so that the record is parsed again with exact numbers. */
export const ROUNDED = Symbol("rounded");

/** A JSON value as a table would spell it. */
export function cellOf(value: unknown): string {
  if (typeof value === "string") return value;
  if (value === null || value === undefined) return "";
  if (typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER) throw ROUNDED;
  // MongoDB's export wraps large numbers and dates.
  if (isObject(value) && (value.$numberLong ?? value.$date) !== undefined)
    return cellOf(value.$numberLong ?? value.$date);
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}

/** The value at a dotted path. A key may have dots of its own, and a string on the way may hold a dict. */
export function valueAt(record: unknown, path: string): unknown {
  const object = typeof record === "string" && record.startsWith("{") ? parseLiteral(record) : record;
  if (!isObject(object)) return undefined;
  if (Object.hasOwn(object, path)) return object[path];
  for (let dot = path.indexOf("."); dot >= 0; dot = path.indexOf(".", dot + 1)) {
    const key = path.slice(0, dot);
    if (Object.hasOwn(object, key)) return valueAt(object[key], path.slice(dot + 1));
  }
  return undefined;
}

function flatten(value: unknown, path: string, depth: number, cells: Map<string, string>): void {
  const object = typeof value === "string" && /^\{['"]/.test(value) ? parseLiteral(value) : value;
  if (isObject(object) && depth < MAX_COLUMN_DEPTH && !("$date" in object || "$numberLong" in object)) {
    for (const [key, inner] of Object.entries(object))
      flatten(inner, depth === 0 ? key : `${path}.${key}`, depth + 1, cells);
  } else cells.set(path, cellOf(value));
}

/** Records as a table, with a column for each path that any of them has. */
export function sampleOfRecords(records: readonly JsonObject[], first: readonly string[] = []): Sample {
  const flat = records.map((record) => {
    const cells = new Map<string, string>();
    // The cells of a Tweetlens export are plain values, even where they look like a dict.
    if (EXPORT_MARK in record) for (const [key, value] of Object.entries(record)) cells.set(key, cellOf(value));
    else flatten(record, "", 0, cells);
    return cells;
  });
  const paths = [...new Set([...first, ...flat.flatMap((cells) => [...cells.keys()])])];
  const branches = new Set(paths.flatMap((path) => (path.includes(".") ? [path.slice(0, path.lastIndexOf("."))] : [])));
  // An object that is null in some records is not a column of its own.
  const columns = paths
    .filter((path) => !branches.has(path) || flat.some((cells) => cells.get(path)))
    .slice(0, LIMITS.columns);
  return { columns, rows: flat.map((cells) => columns.map((path) => cells.get(path) ?? "")) };
}

const SNSCRAPE_ORIGINAL =
  "id user.username content outlinks likeCount retweetCount replyCount quoteCount viewCount".split(" ");
const API_ORIGINAL = `id_str user.screen_name extended_tweet.full_text full_text text entities.urls favorite_count
  retweet_count reply_count quote_count`.split(/\s+/);

/** Paths into objects that most records leave null, and which the start of a file may therefore never show. */
const RARE_PATHS: Record<string, string[]> = {
  place: ["countryCode", "country_code", "fullName", "full_name", "coordinates"],
  inReplyToUser: ["username"],
  coordinates: ["latitude", "longitude", "coordinates"],
  quotedTweet: SNSCRAPE_ORIGINAL,
  retweetedTweet: SNSCRAPE_ORIGINAL,
  quoted_status: API_ORIGINAL,
  retweeted_status: API_ORIGINAL,
  extended_tweet: ["full_text", "entities.hashtags", "entities.user_mentions", "entities.urls"],
};

/** Adds the rare paths under columns that the sample only shows empty. */
export function withRarePaths(sample: Sample): Sample {
  const added = sample.columns.flatMap((name, column) =>
    Object.hasOwn(RARE_PATHS, name) && sample.rows.every((row) => !row[column])
      ? RARE_PATHS[name]!.map((path) => `${name}.${path}`)
      : [],
  );
  return { ...sample, columns: [...new Set([...sample.columns, ...added])] };
}
