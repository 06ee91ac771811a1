// Finds the posts in a parsed JSON value, wherever they lie: records of a known format, or the rows of a table.
import { EXPORT_MARK } from "../../tweet/export-format";
import { parseJson } from "../containers/json/parse-json";
import { LIST_KEYS } from "../containers/json/record-finder";
import type { JsonFormat } from "../formats/json-format";
import { JSON_FORMATS } from "../formats/json-formats";
import { type JsonObject, isObject, valueAt } from "../rows/nested";

/** Keys under which archives, CouchDB, Elasticsearch and collectors put the one tweet of a record. */
export const WRAPPER_KEYS = ["tweet", "doc", "_source", "status", "data", "_json"];
/** Keys that Reddit and Elasticsearch put beside such a key, and that say nothing about the post. */
const ENVELOPE_KEYS = new Set(["kind", "_index", "_type", "_id", "_score", "sort"]);
/** Under these keys are posts that only give context to others. */
export const CONTEXT_KEY = /quote|retweet|repost|reblog|^includes$|pinned|referenced|parent|reply_?to/i;
const TEXT_KEYS = ["text", "full_text", "fullText", "content", "rawContent", "body"];
const MAX_WRAPPER_DEPTH = 4;
export const MAX_SEARCH_DEPTH = 40;

/** A record of a known format, or one to be read as a row. */
export interface Leaf {
  record: JsonObject;
  format: JsonFormat | undefined;
  /** The object that wraps the record, whose other keys may be own columns. */
  wrapper?: JsonObject;
  /** The row in whose list of replies this one was. */
  parent?: JsonObject;
}

/** In place of a leaf: a value that is no object, or a record with no posts in it. */
export type Found = Leaf | "not an object" | "no posts";

/** Where the posts of a file are. */
export interface RecordSearch {
  /** They are of a known format. */
  known: boolean;
  /** A known format claims these records but reads none, so they are rows. */
  rowsOnly?: boolean;
  /** They lie deep inside larger records, such as a server's responses, of which some hold none. */
  deep: boolean;
  /** Inside such records, a row is an object that has most of these keys. */
  rowKeys: string[];
  /** The path of a row's text, and the paths of its lists of replies. */
  textPath: string;
  replyPaths: string[];
}

export const KNOWN_FORMATS: RecordSearch = { known: true, deep: false, rowKeys: [], textPath: "", replyPaths: [] };

function formatOf(value: JsonObject): JsonFormat | undefined {
  // An export's own columns may have the names by which a format is recognised.
  return EXPORT_MARK in value ? undefined : JSON_FORMATS.find((one) => one.matches(value));
}

const hasOwnText = (value: JsonObject): boolean => TEXT_KEYS.some((key) => typeof value[key] === "string");

/** The object inside wrappers that add nothing to it. */
export function unwrap(value: JsonObject): JsonObject {
  for (const key of WRAPPER_KEYS) {
    const inner = value[key];
    if (isObject(inner) && Object.keys(value).every((one) => one === key || ENVELOPE_KEYS.has(one)))
      return unwrap(inner);
  }
  return value;
}

/** JSON inside a string, as a HAR file holds its responses, also in Base64. */
export function openString(text: string): unknown {
  if (text.length < 50) return undefined;
  if (/^\s*[[{]/.test(text)) return parseJson(text, true);
  if (!/^(?:eyJ|W3s)[\w+/]+=*$/.test(text) || text.length % 4 !== 0 || text.includes("_")) return undefined;
  return parseJson(new TextDecoder().decode(Uint8Array.from(atob(text), (character) => character.charCodeAt(0))), true);
}

export const isIndex = (key: string): boolean => /^\d+$/.test(key);

/** A data frame that was saved column by column, or as names and rows, as a list of records. Any other value is left as it is. */
export function asRecords(value: unknown): unknown {
  if (!isObject(value)) return value;
  const { columns: names, data } = value;
  if (Array.isArray(names) && Array.isArray(data) && data.every(Array.isArray))
    return data.map((cells) => Object.fromEntries(names.map((name, column) => [String(name), cells[column]])));
  const columns = Object.entries(value);
  const first = columns[0]?.[1];
  const rows = typeof first === "object" && first !== null ? Object.keys(first) : [];
  const isColumn = ([name, cells]: [string, unknown]): boolean =>
    !isIndex(name) && typeof cells === "object" && cells !== null && Object.keys(cells).length === rows.length;
  if (columns.length < 2 || rows.length === 0 || !rows.every(isIndex) || !columns.every(isColumn)) return value;
  if (columns.every(([, cells]) => isObject((cells as JsonObject)[rows[0]!]))) return value;
  return rows.map((row) => Object.fromEntries(columns.map(([name, cells]) => [name, (cells as JsonObject)[row]])));
}

/** An object under a number, such as its id, gets that number as a column. */
export function withKey(key: string, value: unknown): unknown {
  return isIndex(key) && isObject(value) ? { key, ...value } : value;
}

/** Searches a value for objects that `claim` takes, and looks no further inside those. */
function search(value: unknown, claim: (object: JsonObject) => boolean, depth = 0): void {
  if (depth > MAX_SEARCH_DEPTH) return;
  if (typeof value === "string") search(openString(value), claim, depth + 1);
  else if (Array.isArray(value)) for (const item of value) search(item, claim, depth + 1);
  else if (isObject(value) && !claim(value)) {
    for (const key in value) if (!CONTEXT_KEY.test(key)) search(withKey(key, value[key]), claim, depth + 1);
  }
}

function findKnown(
  value: JsonObject,
  { deep }: RecordSearch,
  found: Found[],
  depth: number,
  wrapper?: JsonObject,
): void {
  const format = formatOf(value);
  if (format || hasOwnText(value) || depth >= MAX_WRAPPER_DEPTH)
    return void found.push({ record: value, format, wrapper });
  const next = { ...KNOWN_FORMATS, deep };
  const list = [...LIST_KEYS, "data"].find((key) => Array.isArray(value[key]) && value[key].every(isObject));
  if (list) return void findRecords(value[list], next, found, depth + 1);

  const keys = Object.keys(value).filter((key) => isObject(value[key]) && !CONTEXT_KEY.test(key));
  const holders = keys.filter((key) => formatOf(value[key] as JsonObject));
  const key =
    holders.length === 1
      ? holders[0]
      : unwrap(value) === value
        ? undefined
        : WRAPPER_KEYS.find((one) => keys.includes(one));
  if (key) return findKnown(value[key] as JsonObject, next, found, depth + 1, { ...value, [key]: null });

  const before = found.length;
  search(value, (record) => {
    const format = formatOf(record);
    if (format) found.push({ record, format });
    return format !== undefined;
  });
  if (found.length === before) found.push(deep ? "no posts" : { record: value, format, wrapper });
}

/** A reply may lack the outer levels of its thread's record, as in YouTube's API. It is wrapped to have the same paths. */
export function fitReply(reply: JsonObject, textPath: string): JsonObject | null {
  const steps = textPath.split(".");
  const missing = steps.findIndex((_, at) => valueAt(reply, steps.slice(at).join(".")) !== undefined);
  return missing < 0 ? null : steps.slice(0, missing).reduceRight((inner, key) => ({ [key]: inner }), reply);
}

function addRow(record: JsonObject, plan: RecordSearch, found: Found[], parent?: JsonObject): void {
  found.push({ record, format: undefined, parent });
  for (const path of plan.replyPaths) {
    const replies = valueAt(record, path);
    for (const reply of Array.isArray(replies) ? replies.filter(isObject) : []) {
      const fitted = fitReply(unwrap(reply), plan.textPath);
      if (fitted) addRow(fitted, plan, found, record);
    }
  }
}

function findRows(value: JsonObject, plan: RecordSearch, found: Found[]): void {
  const { deep, rowKeys, textPath } = plan;
  const format = plan.rowsOnly ? undefined : formatOf(value);
  if (format) return void found.push({ record: value, format });
  if (!deep) {
    const record = unwrap(value);
    if (textPath === "" || valueAt(record, textPath) !== undefined) return addRow(record, plan, found);
    // Among rows, a record without their text may wrap a tweet of a known format.
    const before = found.length;
    findKnown(value, KNOWN_FORMATS, found, 0);
    if (found.slice(before).some((one) => typeof one === "object" && one.format)) return;
    found.length = before;
    return addRow(record, plan, found);
  }
  const before = found.length;
  search(asRecords(value), (object) => {
    const record = unwrap(object);
    const shared = rowKeys.filter((key) => key in record).length;
    // A row may lack its text, as a photo without a caption does, if it has nearly all else.
    const isRow = shared >= rowKeys.length * (valueAt(record, textPath) === undefined ? 0.75 : 0.4);
    if (isRow) addRow(record, plan, found);
    return isRow;
  });
  if (found.length === before) found.push("no posts");
}

/** What one record of a file holds. */
export function findRecords(value: unknown, plan: RecordSearch, found: Found[] = [], depth = 0): Found[] {
  if (Array.isArray(value) && depth < MAX_WRAPPER_DEPTH) {
    for (const item of value) findRecords(item, plan, found, depth + 1);
  } else if (typeof value === "string" && depth === 0 && value.startsWith("{")) {
    // Encoded twice, as happens when a stream's raw line is passed to json.dump.
    findRecords(parseJson(value, true), plan, found, depth + 1);
  } else if (!isObject(value)) found.push("not an object");
  else if (plan.known) findKnown(value, plan, found, depth);
  else findRows(value, plan, found);
  return found;
}
