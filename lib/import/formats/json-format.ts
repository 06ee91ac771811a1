import { soundId } from "../../tweet/ids";
import { readInstant } from "../../tweet/times";
import type { Tweet } from "../../tweet/tweet";
import { readCount } from "./cells";
import { type JsonObject, cellOf, isObject } from "./nested";

/** A format of JSON records that is recognised record by record, so that one file may mix several. */
export interface JsonFormat {
  name: string;
  matches(record: JsonObject): boolean;
  /** The record's tweets, or why it is not a tweet. */
  read(record: JsonObject): Tweet | Tweet[] | string;
}

// Files do not keep to their specifications, so every value is taken through one of these.

export const NO_OBJECT: JsonObject = Object.freeze({});

export function object(value: unknown): JsonObject {
  return isObject(value) ? value : NO_OBJECT;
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
  return value === null || value === undefined || value === "" ? null : soundId(cellOf(value));
}

export function time(value: unknown): number | null {
  return value === null || value === undefined ? null : readInstant(cellOf(value));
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
