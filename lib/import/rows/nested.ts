// Nested values, in JSON records and in cells that hold a Python dict, are read as columns with dotted names.
import { EXPORT_MARK } from "../../tweet/export-format";
import { parseLiteral } from "../containers/json/python-literal";
import { LIMITS } from "../limits";
import { type Sample, isEmptyValue } from "./cells";

export type JsonObject = Record<string, unknown>;

export const MAX_COLUMN_DEPTH = 6;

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
  if (isObject(value) && wrappedValue(value) !== undefined) return cellOf(wrappedValue(value));
  if (typeof value !== "object") return String(value);
  return isObject(value) && isEmptyValue(value) ? "" : JSON.stringify(value, checkRounding);
}

function checkRounding(_: string, value: unknown): unknown {
  if (typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER) throw ROUNDED;
  return value;
}

/** MongoDB's export wraps numbers, dates and its own ids in objects. */
export function wrappedValue(object: JsonObject): unknown {
  return object.$numberLong ?? object.$date ?? object.$oid ?? object.$numberInt ?? object.$numberDouble;
}

/** Whether a cell holds an object, as JSON or as Python prints a dict or a data class. */
export function holdsObject(cell: string): boolean {
  const first = cell.charCodeAt(0);
  if (first === 34) return /^"\{\s*(?:'|\\")/.test(cell) && cell.endsWith('}"');
  return first === 123 ? /^\{\s*u?['"]/.test(cell) : cell.endsWith(")") && /^[A-Z]\w+\(\w+=/.test(cell);
}

/** The object in such a cell, which some programs put in quotes once more. */
export function parseObject(cell: string): unknown {
  const value = parseLiteral(cell);
  return cell.charCodeAt(0) !== 34 ? value : (parseLiteral(cell.slice(1, -1)) ?? parseLiteral(String(value)));
}

/** A path as users may write it, such as `versions[0].text`, with dots alone. */
export function dottedPath(path: string): string {
  return path.replace(/\[(\d+)\]/g, ".$1");
}

/** The value at a dotted path. A key may have dots of its own, a number is a place in a list, and a string on the way may hold a dict. */
export function valueAt(record: unknown, path: string): unknown {
  const object = typeof record === "string" && holdsObject(record) ? parseObject(record) : record;
  if (typeof object !== "object" || object === null) return undefined;
  if (Object.hasOwn(object, path)) return (object as JsonObject)[path];
  for (let dot = path.indexOf("."); dot >= 0; dot = path.indexOf(".", dot + 1)) {
    const key = path.slice(0, dot);
    if (Object.hasOwn(object, key)) return valueAt((object as JsonObject)[key], path.slice(dot + 1));
  }
  return undefined;
}

function flatten(value: unknown, path: string, depth: number, cells: Map<string, string>): void {
  const object = typeof value === "string" && holdsObject(value) ? parseObject(value) : value;
  if (isObject(object) && depth < MAX_COLUMN_DEPTH && wrappedValue(object) === undefined) {
    if (depth > 0 && Object.keys(object).length === 0) cells.set(path, "");
    for (const [key, inner] of Object.entries(object))
      flatten(inner, depth === 0 ? key : `${path}.${key}`, depth + 1, cells);
  } else cells.set(path, cellOf(value));
}

/** Records as a table, with a column for each path that any of them has, `except` some. */
export function sampleOfRecords(
  records: readonly JsonObject[],
  first: readonly string[] = [],
  except: readonly string[] = [],
): Sample {
  const flat = records.map((record) => {
    const cells = new Map<string, string>();
    // The cells of a Tweetlens export are plain values, even where they look like a dict.
    if (EXPORT_MARK in record) for (const [key, value] of Object.entries(record)) cells.set(key, cellOf(value));
    else flatten(record, "", 0, cells);
    return cells;
  });
  const paths = [...new Set([...first, ...flat.flatMap((cells) => [...cells.keys()])])];
  const branches = new Set(
    paths.flatMap((path) => Array.from(path.matchAll(/\./g), ({ index }) => path.slice(0, index))),
  );
  // An object that is null in some records is not a column of its own.
  const columns = paths
    .filter((path) => !except.includes(path))
    .filter((path) => !branches.has(path) || flat.some((cells) => cells.get(path)))
    .slice(0, LIMITS.columns);
  return { columns, rows: flat.map((cells) => columns.map((path) => cells.get(path) ?? "")) };
}
