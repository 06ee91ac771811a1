import type { Tweet } from "../../tweet/tweet";
import type { Chunk } from "../containers/chunks";
import { JsonTrimmer } from "../containers/json-trimmer";
import { STATUS_SHAPE, apiV1, hasText, readStatus } from "../formats/api-v1";
import { readCategory } from "../formats/cells";
import { TableTweets } from "../formats/table-tweet";
import type { ChunkLog } from "./chunk-log";
import { type Leaf, type Shortcut, jsonColumns, readJsonChunk } from "./json-records";
import type { JsonLayout } from "./layout";

type Outcome = { tweets: Tweet[]; notes: string[] } | { outcome: "skipped" | "rejected"; reason: string };

const NO_TEXT: Outcome = { outcome: "rejected", reason: "a record with no text" };

/** Gives a function that reads a record by its own format, or else as a row of the file's table. */
function leafReader({ reading, known, columns: names }: JsonLayout): (leaf: Leaf) => Outcome {
  const columns = jsonColumns(names);
  let notes: string[] = [];
  const rows = new TableTweets(reading, columns, (reason) => notes.push(reason));
  const textKeys = (reading.mapping.text ?? []).flatMap((name) => [name, name.split(".")[0]!]);
  const category = reading.mapping.category?.map(columns.getter)[0];

  return ({ record, format }) => {
    notes = [];
    let found: Tweet | Tweet[] | string;
    if (format) found = format.read(record);
    else if (known && hasText(record)) found = readStatus(record);
    else if (!known && textKeys.some((key) => key in record)) found = rows.read(record);
    else return NO_TEXT;

    if (typeof found === "string") return { outcome: format ? "skipped" : "rejected", reason: found };
    if (Array.isArray(found)) return { tweets: found, notes };
    if (category) found.category = readCategory(category(record).trim());
    return { tweets: [found], notes };
  };
}

let trimmer: JsonTrimmer | undefined;

/** API v1.1 is the one format whose files are mostly fields that nobody reads. A category's column could be any of them. */
function shortcutFor({ known, lines, reading }: JsonLayout): Shortcut | undefined {
  if (!known || !lines || reading.mapping.category) return undefined;
  trimmer ??= new JsonTrimmer(STATUS_SHAPE);
  return { trimmer, format: apiV1, claims: (record) => hasText(record) && apiV1.matches(record) };
}

/** Visits the tweets of a chunk of JSON. */
export function readJsonTweets(chunk: Chunk, layout: JsonLayout, log: ChunkLog, visit: (tweet: Tweet) => void): void {
  const accept = (result: Outcome): void => {
    if ("outcome" in result) return log.add(result.outcome, result.reason);
    for (const note of result.notes) log.add("noted", note);
    for (const tweet of result.tweets) {
      if (layout.owner && tweet.author.id === null) tweet.author = layout.owner;
      visit(tweet);
    }
  };
  readJsonChunk(chunk, layout.newline, log, leafReader(layout), accept, shortcutFor(layout));
}
