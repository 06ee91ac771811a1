import type { Chunk } from "../containers/chunks";
import { decodeText } from "../containers/encoding";
import type { JsonTrimmer } from "../containers/json/json-trimmer";
import { parseJson } from "../containers/json/parse-json";
import type { JsonFormat } from "../formats/json-format";
import { LIMITS } from "../limits";
import { type JsonObject, ROUNDED, cellOf, valueAt } from "../rows/nested";
import type { Columns } from "../rows/row-cells";
import type { ChunkLog } from "./chunk-log";
import { type Found, type Leaf, findRecords } from "./find-records";
import type { JsonLayout } from "./layout";

const TOO_DEEP = `nested more than ${LIMITS.nesting} deep`;

export function jsonColumns(names: readonly string[]): Columns<JsonObject> {
  return { names, getter: (name) => (record) => cellOf(valueAt(record, name)) };
}

/** A page of the API counts as one record for each of its posts. */
function countRecords(found: Found): number {
  return (typeof found === "object" && found.format?.posts?.(found.record)?.length) || 1;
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

function reject(log: ChunkLog, reason: string): void {
  log.records++;
  log.add("rejected", reason);
}

/**
 * Parses each record of a chunk. If `visit` throws ROUNDED, that record and all later ones are parsed with exact numbers.
 * `skipLine` may read a line by itself, and then gives the position of its end.
 */
export function parseJsonChunk(
  { bytes, ranges, length }: Chunk,
  newline: number,
  log: ChunkLog,
  exactly: boolean,
  visit: (value: unknown, exact: boolean) => void,
  skipLine?: (start: number) => number | undefined,
): void {
  let line = 0;
  let text = "";
  log.where = { line: () => line, record: () => text };

  const parse = (start: number, end: number): void => {
    text = decodeText(bytes.subarray(start, end), log.sawLegacyBytes).trimEnd();
    if (text === "") return;
    if (nestsTooDeep(text)) return reject(log, TOO_DEEP);
    const value = parseJson(text, exactly);
    if (value === undefined) return reject(log, "not valid JSON");
    try {
      visit(value, exactly);
    } catch (error) {
      if (error instanceof RangeError) return reject(log, TOO_DEEP);
      if (error !== ROUNDED) throw error;
      if (exactly) return reject(log, "a number is out of range");
      exactly = true;
      parse(start, end);
    }
  };

  if (ranges) {
    for (let at = 0; at < ranges.length; at += 3) {
      line = ranges[at + 2]! - 1;
      parse(ranges[at]!, ranges[at + 1]!);
    }
    return;
  }
  for (let start = 0, end; start < length; line++, start = end + 1) {
    end = skipLine?.(start);
    if (end !== undefined) continue;
    const found = bytes.indexOf(newline, start);
    parse(start, (end = found < 0 ? length : found));
  }
  log.lines = line;
}

/**
 * Visits the posts of a chunk. `read` converts one and must have no side effects, because a record whose numbers turn
 * out to be rounded is parsed and read again; `accept` is then given the result.
 */
export function readJsonChunk<T>(
  chunk: Chunk,
  { newline, search }: Pick<JsonLayout, "newline" | "search">,
  log: ChunkLog,
  read: (leaf: Leaf, exact: boolean) => T,
  accept: (result: T) => void,
  fastPath?: FastPath,
): void {
  const visit = (value: unknown, exact: boolean): void => {
    const found = findRecords(value, search);
    const results = found.map((one) => (typeof one === "string" ? one : { value: read(one, exact) }));
    for (const one of found) log.records += countRecords(one);
    for (const result of results) {
      if (result === "no posts") log.add("skipped", "a record with no posts in it");
      else if (result === "not an object") log.add("rejected", "not a JSON object");
      else accept(result.value);
    }
  };
  if (!fastPath || newline !== 10 || chunk.ranges) return parseJsonChunk(chunk, newline, log, false, visit);

  const { trimmer, format, claims } = fastPath;
  const readTrimmed = (start: number): T | undefined => {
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
  let credit = FAILURE_ALLOWANCE;
  trimmer.load(chunk.bytes.subarray(0, chunk.length));
  parseJsonChunk(chunk, newline, log, false, visit, (start) => {
    const result = credit > 0 ? readTrimmed(start) : undefined;
    credit = result === undefined ? credit - 1 : Math.min(credit + 4, FAILURE_ALLOWANCE * 10);
    if (result === undefined) return undefined;
    log.records++;
    accept(result);
    return trimmer.end;
  });
}
