import type { Tweet } from "../../tweet/tweet";
import type { Chunk } from "../containers/chunks";
import { JsonTrimmer } from "../containers/json/json-trimmer";
import { STATUS_SHAPE, apiV1, hasText, readStatus } from "../formats/api-v1";
import { createOverlay } from "../rows/overlay";
import { standardKeys } from "../formats/json-format";
import { type JsonObject, isObject } from "../rows/nested";
import { TableTweets } from "../rows/table-tweet";
import { LIMITS } from "../limits";
import type { OwnCell, OwnColumnsReader } from "../own-columns/column-reader";
import { createRepeatCheck } from "../own-columns/repeat-check";
import type { ChunkLog } from "./chunk-log";
import { type Leaf, WRAPPER_KEYS } from "./find-records";
import { type FastPath, jsonColumns, readJsonChunk } from "./json-records";
import type { JsonLayout } from "./layout";

type Outcome =
  | { posts: ({ tweet: Tweet; cells: OwnCell[] } | null)[]; notes: string[] }
  | { outcome: "skipped" | "rejected"; reason: string };

const NO_TEXT: Outcome = { outcome: "rejected", reason: "a record with no text" };
/** The keys that CouchDB and Elasticsearch put beside a wrapped tweet. */
const STANDARD_WRAPPER_KEYS = standardKeys(`${WRAPPER_KEYS.join(" ")} id key value _index _score sort`);

/** Gives a function that reads a record by its own format, or else as a row of the file's table. */
function createLeafReader(
  layout: JsonLayout,
  own: OwnColumnsReader,
  log: ChunkLog,
): (leaf: Leaf, exact: boolean) => Outcome {
  const { reading } = layout;
  const { known, deep } = layout.search;
  const columns = jsonColumns(layout.columns);
  let notes: string[] = [];
  const rows = new TableTweets(reading, columns, (reason) => notes.push(reason));
  const context = { linked: layout.linked, note: (reason: string) => notes.push(reason) };
  const textKeys = (reading.mapping.text ?? []).flatMap((name) => [name, name.split(".")[0]!]);
  const applyMapping = createOverlay(
    known ? reading : { ...reading, mapping: { category: reading.mapping.category } },
    columns,
  );
  const repeatsHold = createRepeatCheck(layout.own, columns);

  return ({ record, format, wrapper, parent }, exact) => {
    notes = [];
    let found: Tweet | (Tweet | null)[] | string;
    if (format) found = format.read(record, context);
    else if (known && hasText(record)) found = readStatus(record);
    else if (!known && (deep || textKeys.some((key) => key in record))) found = rows.read(record, parent);
    else return NO_TEXT;
    if (typeof found === "string") return { outcome: format ? "skipped" : "rejected", reason: found };

    const keys = (format ?? (known ? apiV1 : null))?.standardKeys ?? null;
    const readCells = (post?: unknown): OwnCell[] => {
      const cells: OwnCell[] = [];
      if (isObject(post)) own.readRecord(post, keys, exact, cells);
      own.readRecord(record, keys, exact, cells);
      if (wrapper) own.readRecord(wrapper, STANDARD_WRAPPER_KEYS, exact, cells);
      return cells;
    };
    if (Array.isArray(found)) {
      const posts = format!.posts!(record)!;
      found.forEach((tweet, at) => tweet && applyMapping(tweet, posts[at] as JsonObject));
      return { posts: found.map((tweet, at) => tweet && { tweet, cells: readCells(posts[at]) }), notes };
    }
    if (format || known) applyMapping(found, record);
    if (!repeatsHold(record)) log.repeatDiffers = true;
    return { posts: [{ tweet: found, cells: readCells() }], notes };
  };
}

let trimmer: JsonTrimmer | undefined;

/** Most of an API v1.1 line is never read, so it is trimmed first, unless a mapped path is in a key that would be dropped. */
function chooseFastPath({ search, lines, reading }: JsonLayout): FastPath | undefined {
  const isDropped = (path: string): boolean => apiV1.standardKeys.has(path.split(".")[0]!);
  if (!search.known || !lines || Object.values(reading.mapping).flat().some(isDropped)) return undefined;
  trimmer ??= new JsonTrimmer({
    ...Object.fromEntries([...apiV1.standardKeys].map((key) => [key, false])),
    ...STATUS_SHAPE,
  });
  return { trimmer, format: apiV1, claims: (record) => hasText(record) && apiV1.matches(record) };
}

/** Visits the tweets of a chunk of JSON, each with its own cells. */
export function readJsonTweets(
  chunk: Chunk,
  layout: JsonLayout,
  own: OwnColumnsReader,
  log: ChunkLog,
  visit: (tweet: Tweet, cells: OwnCell[]) => void,
): void {
  const accept = (result: Outcome): void => {
    if ("outcome" in result) return log.add(result.outcome, result.reason);
    for (const note of result.notes) log.add("noted", note);
    if (own.overflowed) log.add("noted", `keys beyond the first ${LIMITS.columns} different ones were not read`);
    own.overflowed = false;
    for (const post of result.posts) {
      if (!post) log.add("rejected", "not a JSON object");
      else {
        if (layout.owner && post.tweet.author.id === null) post.tweet.author = layout.owner;
        visit(post.tweet, post.cells);
      }
    }
  };
  readJsonChunk(chunk, layout, log, createLeafReader(layout, own, log), accept, chooseFastPath(layout));
}
