import { EXPORT_MARK } from "../../tweet/export-format";
import type { Chunk } from "../containers/chunks";
import { decodeText } from "../containers/encoding";
import type { JsonTrimmer } from "../containers/json/json-trimmer";
import { parseLiteral } from "../containers/json/python-literal";
import { LIST_KEYS } from "../containers/json/record-finder";
import type { JsonFormat } from "../formats/json-format";
import { JSON_FORMATS } from "../formats/json-formats";
import { type JsonObject, ROUNDED, cellOf, isObject, valueAt } from "../rows/nested";
import type { Columns } from "../rows/row-cells";
import { LIMITS } from "../limits";
import type { ChunkLog } from "./chunk-log";

/** Keys under which archives, CouchDB, Elasticsearch and collectors put the one tweet of a record. */
export const WRAPPER_KEYS = ["tweet", "doc", "_source", "status", "data", "_json"];
const MAX_WRAPPER_DEPTH = 4;
/** A string, which is skipped, or a number that a double may not hold. */
const STRING_OR_LARGE_NUMBER =
  /"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\d.])(\d{16,}(?:\.\d+)?(?![\d.eE])|\d(?:\.\d+)?[eE]\+?(?:1[5-9]|[2-9]\d)(?!\d))/g;

/** A record of a known format, or one to be read as a row. */
export interface Leaf {
  record: JsonObject;
  format: JsonFormat | undefined;
  /** The object that wraps the record, whose other keys may be own columns. */
  wrapper?: JsonObject;
}

export function jsonColumns(names: readonly string[]): Columns<JsonObject> {
  return { names, getter: (name) => (record) => cellOf(valueAt(record, name)) };
}

function findLeaves(value: unknown, depth: number, leaves: (Leaf | null)[], wrapper?: JsonObject): (Leaf | null)[] {
  if (Array.isArray(value) && depth < MAX_WRAPPER_DEPTH) {
    for (const item of value) findLeaves(item, depth + 1, leaves);
  } else if (typeof value === "string" && depth === 0 && value.startsWith("{")) {
    // Encoded twice, as happens when a stream's raw line is passed to json.dump.
    findLeaves(parseLiteral(value), depth + 1, leaves);
  } else if (isObject(value)) {
    // An export's own columns may have the names by which a format is recognised.
    const format = EXPORT_MARK in value ? undefined : JSON_FORMATS.find((one) => one.matches(value));
    const bare = !format && depth < MAX_WRAPPER_DEPTH && typeof value.text !== "string";
    const list = bare && [...LIST_KEYS, "data"].find((key) => Array.isArray(value[key]) && value[key].every(isObject));
    // A wrapper with other keys is unwrapped only for a known format: otherwise those keys may be fields.
    const wraps = (inner: unknown): boolean =>
      isObject(inner) && (Object.keys(value).length === 1 || JSON_FORMATS.some((one) => one.matches(inner)));
    const key = list || (bare && WRAPPER_KEYS.find((one) => wraps(value[one])));
    if (key) findLeaves(value[key], depth + 1, leaves, list ? undefined : value);
    else leaves.push({ record: value, format, wrapper });
  } else leaves.push(null);
  return leaves;
}

/** A page of the API counts as one record for each of its posts. */
function countRecords(leaf: Leaf | null): number {
  return leaf?.format?.posts?.(leaf.record)?.length || 1;
}

function parse(text: string, exactly: boolean): unknown {
  try {
    return JSON.parse(
      exactly ? text.replace(STRING_OR_LARGE_NUMBER, (all, number) => (number ? `"${number}"` : all)) : text,
    );
  } catch {
    // What Python prints for a dict, or writes for NaN; or a line that kept its comma from an array.
    return parseLiteral(text.trim().replace(/^\ufeff|,$/g, ""));
  }
}

/** Whether brackets nest deeper than the limit. Records too short to do harm are not looked at. */
function nestsTooDeep(text: string): boolean {
  if (text.length < 100_000) return false;
  for (let at = 0, depth = 0, inString = false; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit === 92) at++;
    else if (unit === 34) inString = !inString;
    else if (inString) continue;
    else if ((unit | 32) === 123 && ++depth > LIMITS.nesting) return true;
    else if ((unit | 32) === 125) depth--;
  }
  return false;
}

/** Lines are trimmed to the keys that `format` reads. A trimmed record is used only if `claims` accepts it. */
export interface FastPath {
  trimmer: JsonTrimmer;
  format: JsonFormat;
  claims(record: JsonObject): boolean;
}

/** The fast path is given up for the rest of a chunk once its failures outnumber four times its successes by this many. */
const FAILURE_ALLOWANCE = 20;

/**
 * Visits the records of a chunk. `read` converts a record and must have no side effects, because a record
 * whose numbers turn out to be rounded is parsed and read again; `accept` is then given the result.
 */
export function readJsonChunk<T>(
  chunk: Chunk,
  newline: number,
  log: ChunkLog,
  read: (leaf: Leaf, exact: boolean) => T,
  accept: (result: T) => void,
  fastPath?: FastPath,
): void {
  const { bytes, ranges, length } = chunk;
  let line = 0;
  let text = "";
  let exactly = false;
  log.where = { line: () => line, record: () => text };

  const reject = (reason: string): void => {
    log.records++;
    log.add("rejected", reason);
  };
  const visit = (start: number, end: number): void => {
    text = decodeText(bytes.subarray(start, end), log.sawLegacyBytes).trimEnd();
    if (text === "") return;
    if (nestsTooDeep(text)) return reject(`nested more than ${LIMITS.nesting} deep`);
    const value = parse(text, exactly);
    if (value === undefined) return reject("not valid JSON");
    let leaves: (Leaf | null)[];
    let results: ({ value: T } | null)[];
    try {
      leaves = findLeaves(value, 0, []);
      results = leaves.map((leaf) => leaf && { value: read(leaf, exactly) });
    } catch (error) {
      if (error instanceof RangeError) return reject(`nested more than ${LIMITS.nesting} deep`);
      if (error !== ROUNDED) throw error;
      if (exactly) return reject("a number is out of range");
      exactly = true;
      return visit(start, end);
    }
    for (const leaf of leaves) log.records += countRecords(leaf);
    for (const result of results) {
      if (result) accept(result.value);
      else log.add("rejected", "not a JSON object");
    }
  };

  if (ranges) {
    for (let at = 0; at < ranges.length; at += 3) {
      line = ranges[at + 2]! - 1;
      visit(ranges[at]!, ranges[at + 1]!);
    }
    return;
  }
  const readTrimmed = ({ trimmer, format, claims }: FastPath, start: number): T | undefined => {
    const trimmed = trimmer.trim(start);
    if (!trimmed) return undefined;
    try {
      const record = JSON.parse(decodeText(trimmed, log.sawLegacyBytes));
      return claims(record) ? read({ record, format }, false) : undefined;
    } catch {
      // The line is then parsed whole, which reports the problem.
      return undefined;
    }
  };
  let credit = fastPath && newline === 10 ? FAILURE_ALLOWANCE : 0;
  if (credit > 0) fastPath!.trimmer.load(bytes.subarray(0, length));
  for (let start = 0, end; start < length; line++, start = end + 1) {
    const result = credit > 0 ? readTrimmed(fastPath!, start) : undefined;
    if (result !== undefined) {
      credit = Math.min(credit + 4, FAILURE_ALLOWANCE * 10);
      end = fastPath!.trimmer.end;
      log.records++;
      accept(result);
    } else {
      credit--;
      const found = bytes.indexOf(newline, start);
      visit(start, (end = found < 0 ? length : found));
    }
  }
  log.lines = line;
}
