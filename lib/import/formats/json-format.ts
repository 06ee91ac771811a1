import { intactId } from "../../tweet/ids";
import { readInstant } from "../../tweet/times";
import type { Tweet } from "../../tweet/tweet";
import { readCount, readDecimal } from "../rows/cells";
import { type JsonObject, cellOf, isObject } from "../rows/nested";

/** What other files state about the tweets of one file. It is plain data, because each chunk takes it to a worker. */
export interface LinkedData {
  /** The users, places, media and referenced tweets that belong to a page of API v2. */
  includes?: JsonObject;
  /** The whole texts of an X archive's long posts, by the second in which each was posted. */
  longPosts?: Record<number, LongPost[]>;
  /** The account that an ActivityPub outbox belongs to. */
  actor?: JsonObject;
}

export interface LongPost {
  text: string;
  /** As API v1.1 lists them. */
  entities: JsonObject;
}

export interface ReadContext {
  linked?: LinkedData;
  /** Puts a remark about the record on the receipt. */
  note(reason: string): void;
}

/** A format of JSON records that is recognised record by record, so that one file may mix several. */
export interface JsonFormat {
  name: string;
  matches(record: JsonObject): boolean;
  /** The record's tweet, or why it is not one. A page gives a tweet, or null, for each of its `posts`. */
  read(record: JsonObject, context?: ReadContext): Tweet | (Tweet | null)[] | string;
  /** The posts of a record that is a page of them. */
  posts?(record: JsonObject): unknown[] | undefined;
  /** The top-level keys that the format itself writes. Any other was added by someone, and is an own column. */
  standardKeys: ReadonlySet<string>;
}

/** Keys that databases and collectors add to a record of any format. */
const STORAGE_KEYS = "_id _rev __v __twarc _type @timestamp @version";

export function standardKeys(names: string): ReadonlySet<string> {
  return new Set(`${names} ${STORAGE_KEYS}`.split(/\s+/));
}

// Real files break their specifications, so every value is read through one of these checks.

export const NO_OBJECT: JsonObject = Object.freeze({});

export function object(value: unknown): JsonObject {
  return isObject(value) ? value : NO_OBJECT;
}

/** Like `object`, for a value whose mere presence has a meaning. R writes `{}` for a missing value. */
export function filledObject(value: unknown): JsonObject {
  if (isObject(value)) for (const key in value) if (value[key] !== null) return value;
  return NO_OBJECT;
}

export function objects(value: unknown): JsonObject[] {
  return Array.isArray(value) ? value.filter(isObject) : [];
}

export function text(value: unknown): string | null {
  return typeof value === "string" && value !== "" ? value : null;
}

export function flag(value: unknown): boolean | null {
  return typeof value === "boolean" ? value : null;
}

export function count(value: unknown): number | null {
  if (typeof value === "number") return Number.isInteger(value) && value >= 0 && value < 2 ** 31 ? value : null;
  return typeof value === "string" ? readCount(value) : null;
}

export function id(value: unknown): string | null {
  if (value === null || value === undefined || value === "") return null;
  return typeof value === "object" && !("$numberLong" in value) ? null : intactId(cellOf(value));
}

export function time(value: unknown): number | null {
  return value === null || value === undefined ? null : readInstant(cellOf(value));
}

/** A coordinate, which archives write as a string. */
function decimal(value: unknown): number | null {
  return typeof value === "number" ? value : typeof value === "string" ? readDecimal(value) : null;
}

/** Sets a tweet's coordinates from a GeoJSON point, which has the longitude first. */
export function readPoint(point: unknown, tweet: Tweet): void {
  const { coordinates } = object(point);
  if (!Array.isArray(coordinates)) return;
  tweet.longitude = decimal(coordinates[0]);
  tweet.latitude = decimal(coordinates[1]);
}

/** One key of each object in a list, or null if there is no list. */
export function pluck(list: unknown, key: string, fallback = key): string[] | null {
  if (!Array.isArray(list)) return null;
  const found: string[] = [];
  for (const item of list) {
    const value = isObject(item) ? (text(item[key]) ?? text(item[fallback])) : text(item);
    if (value) found.push(value);
  }
  return found;
}
