import { InputError } from "../../tweet/input-error";
import type { Tweet } from "../../tweet/tweet";
import type { Source } from "../containers/bytes";
import type { Chunk } from "../containers/chunks";
import { parseLiteral } from "../containers/json/python-literal";
import { RecordFinder } from "../containers/json/record-finder";
import type { JsonFormat } from "../formats/json-format";
import { LIMITS } from "../limits";
import type { TableField } from "../mapping/fields";
import { formatOf } from "../mapping/guess";
import { ChunkLog } from "../reading/chunk-log";
import { chunksOfFile } from "../reading/file-chunks";
import { KNOWN_FORMATS, type Leaf, type RecordSearch, findRecords } from "../reading/find-records";
import { parseJsonChunk } from "../reading/json-records";
import type { JsonLayout } from "../reading/layout";
import type { Sample } from "../rows/cells";
import { type JsonObject, dottedPath, isObject, sampleOfRecords, valueAt } from "../rows/nested";
import { findColumn } from "./choose-reading";
import { type Located, locateRows } from "./locate-rows";
import type { Choices } from "./plan";
import { SCANNED_BYTES, pickRows, readWindows } from "./sampling";

const SAMPLE_BYTES = 1 << 19;
const KNOWN_SAMPLE_SIZE = 200;
const FLATTENED_POSTS = 6;
const MAX_REJECTED = 200;
/** The most records in one chunk that may each be a server's response. */
const MAX_RESPONSES = 500;

export type Framing = Pick<JsonLayout, "encoding" | "newline" | "lines" | "archive">;

/** How a file lays out JSON, or null if it holds none. */
export function jsonFraming(start: string): "lines" | "document" | null {
  // JSON that was pasted from somewhere may stand under a comment or a Markdown fence.
  const head = start.replace(/^(?:(?:#|\/\/|```)[^\n[{]*\n){1,20}/, "");
  const lines = head
    .slice(0, SAMPLE_BYTES)
    .split(/[\r\n]+/, 21)
    .map((line) => line.trim())
    .filter(Boolean);
  const opens = /^\s*(?:(?:\[[[\s]*)?\{\s*["'}]|\[\s*"\{\\"|\[\s*\]\s*$)/.test(head);
  if (opens && (head.trimStart().startsWith("[") || /[[{]$/.test(lines[0]!))) return "document";
  const records = lines.filter((line) => /^"?\{\\?\s*u?["']/.test(line));
  const whole = records.filter(
    (line) => isObject(parseLiteral(line)) || (line.startsWith('"') && typeof parseLiteral(line) === "string"),
  );
  // Lines may follow a log message, or half of a record.
  if (whole.length > 0 && (opens || whole.length * 2 >= lines.length)) return "lines";
  return opens ? "document" : null;
}

/** The parsed records of a chunk, with their large numbers exact. */
function recordsOf(chunk: Chunk, newline: number, log: ChunkLog): unknown[] {
  const records: unknown[] = [];
  parseJsonChunk(chunk, newline, log, true, (value) => records.push(value));
  return records;
}

const leavesOf = (records: readonly unknown[], search: RecordSearch): Leaf[] =>
  records.flatMap((record) => findRecords(record, search)).filter((found) => typeof found === "object");

/** The records in pieces from the rest of a file. Those that are cut off at either end of a piece are lost. */
async function recordsOfWindows(
  source: Source,
  { encoding, lines, newline }: Framing,
  from: number,
  recordSize: number,
): Promise<unknown[]> {
  const records: unknown[][] = [];
  for (const bytes of await readWindows(source, encoding, from, recordSize)) {
    // Inside a string, the quote after a brace would be escaped.
    const start = lines
      ? bytes.indexOf(newline) + 1
      : bytes.findIndex((byte, at) => byte === 123 && [34, 10, 13].includes(bytes[at + 1]!));
    const rest = bytes.subarray(Math.max(start, 0));
    const finder = new RecordFinder();
    if (!lines) finder.scan(rest, 0);
    const ranges = lines ? undefined : Int32Array.from(finder.ranges);
    records.push(recordsOf({ bytes: rest, length: rest.length, final: true, ranges }, newline, new ChunkLog()));
  }
  return records.flat();
}

function filledPaths(record: JsonObject): string[] {
  const paths: string[] = [];
  for (const key in record) {
    const value = record[key];
    if (isObject(value)) {
      for (const inner in value) if (value[inner]) paths.push(`${key}.${inner}`);
    } else if (Array.isArray(value) ? value.length > 0 : value) paths.push(key);
  }
  return paths;
}

/** Only the first posts of a known format are flattened, for the preview. Of the others, the plain values may give a category. */
function trimPost(post: JsonObject, at: number): JsonObject {
  return at < FLATTENED_POSTS
    ? post
    : Object.fromEntries(Object.entries(post).filter(([, value]) => typeof value !== "object"));
}

export interface SniffedJson {
  /** The known formats, if most posts have one. */
  formats: JsonFormat[];
  search: RecordSearch;
  sample: Sample;
  /** For a known format: the main fields that none of its first tweets has. */
  unstated?: TableField[];
  notes: string[];
}

function sniffKnown(records: readonly unknown[], archive: boolean): SniffedJson | null {
  const found = records.map((record) => findRecords(record, KNOWN_FORMATS).filter((one) => typeof one === "object"));
  const leaves = found.flat();
  const known = archive ? leaves : leaves.filter(({ format }) => format);
  if (known.length === 0) return null;
  const others = leaves.filter(({ format }) => !format).map(({ record }) => record);
  // Among a server's responses, many hold no posts at all.
  const deep =
    !archive &&
    others.length > 0 &&
    leaves.some(({ format, record, wrapper }) => format && !wrapper && !records.includes(record));
  if (known.length * 2 < leaves.length && !(deep && locateRows(others).size <= known.length)) return null;
  // What a format skips, such as a direct message, is not shown either.
  const shown = known
    .slice(0, KNOWN_SAMPLE_SIZE)
    .map((leaf) => ({ ...leaf, read: leaf.format?.read(leaf.record) }))
    .filter(({ read }) => typeof read !== "string");
  const posts = shown.flatMap(({ format, record }) => format?.posts?.(record)?.filter(isObject) ?? [record]);
  const sample = sampleOfRecords(posts.slice(0, KNOWN_SAMPLE_SIZE).map(trimPost));
  const tweets = shown.flatMap(({ read }) => read ?? []).filter((tweet) => isObject(tweet)) as Tweet[];
  const unstated: TableField[] = [];
  if (tweets.every(({ author }) => author.handle === null)) unstated.push("author");
  if (tweets.every(({ time }) => time === null)) unstated.push("time");
  const formats = [...new Set(known.flatMap(({ format }) => format ?? []))];
  return { formats, search: { ...KNOWN_FORMATS, deep }, sample, unstated, notes: [] };
}

/** Finds a file's posts, and gives a sample of them as a table. */
export async function sniffJson(source: Source, framing: Framing, { fields = {} }: Choices): Promise<SniffedJson> {
  const log = new ChunkLog();
  const chunks = chunksOfFile(source, { kind: "json", ...framing }, SAMPLE_BYTES);
  let scanned = 0;
  let isWhole = false;
  /** The records of the next chunk, or null at the end. An error there is left for the import to report. */
  const next = async (): Promise<unknown[] | null> => {
    const chunk = await chunks.next().catch((error: unknown) => {
      if (scanned === 0) throw error;
    });
    if (!chunk || chunk.done) return null;
    isWhole = chunk.value.final;
    const records = recordsOf(chunk.value, framing.newline, log);
    if (records.length > 0) scanned += chunk.value.length;
    return records;
  };

  try {
    let records: unknown[] = [];
    let rowsOnly = false;
    let located: Located | undefined;
    for (let more; !located?.size && scanned < LIMITS.record && log.rejectedRows.length < MAX_REJECTED;) {
      if (!(more = await next())) break;
      const known = sniffKnown(more, framing.archive);
      // Zeeschuimer wraps the posts of other platforms as it does tweets.
      rowsOnly =
        known?.sample.rows.length === 0 && more.some((record) => isObject(record) && "source_platform" in record);
      if (known && !rowsOnly)
        return { ...known, search: { ...known.search, deep: known.search.deep || records.length > 0 } };
      if (!more.some((record) => typeof record === "object")) continue;
      const found = locateRows(more, fields.text && dottedPath(fields.text));
      if (!located || found.size > 0) located = found;
      if (scanned <= SCANNED_BYTES || found.size > 0) records = records.concat(more);
      // Small records that hold no posts are a table of something else. Large ones may be responses, with posts further on.
      if (more.length > MAX_RESPONSES) break;
    }
    if (!located) {
      const [failure] = log.rejectedRows;
      throw new InputError(
        failure ? `It holds no record that can be read: the first is ${failure.reason}.` : "It holds no records.",
      );
    }

    const { notes } = located;
    const search = { ...located.search, rowsOnly };
    const rowsOf = (some: readonly unknown[]): JsonObject[] =>
      leavesOf(some, search).flatMap(({ format, record }) => (format ? [] : [record]));
    let rows = rowsOf(records);
    const isNamed = formatOf(sampleOfRecords(rows.slice(0, 5)).columns) !== null;
    for (let more; !isNamed && scanned < SCANNED_BYTES && (more = await next());) rows = rows.concat(rowsOf(more));
    const hasText = (row: JsonObject): boolean => valueAt(row, search.textPath) !== undefined;
    rows = rows.concat(
      rowsOf(
        await recordsOfWindows(source, framing, isWhole ? Infinity : scanned, scanned / Math.max(rows.length, 1)),
      ).filter(hasText),
    );
    const picked = pickRows(rows, filledPaths);

    // A path that the user names is looked for in the whole file.
    const lacks = (path: string | null): path is string =>
      Boolean(path) && !rows.some((row) => valueAt(row, path!) !== undefined);
    let missing = Object.values(fields)
      .map((path) => path && dottedPath(path))
      .filter(lacks);
    if (missing.length > 0) missing = missing.filter((path) => !findColumn(sampleOfRecords(picked).columns, path));
    for (let more; missing.length > 0 && (more = await next());) {
      rows = rowsOf(more).filter((row) => missing.some((path) => valueAt(row, path) !== undefined));
      picked.push(...rows.slice(0, 5));
      missing = missing.filter(lacks);
    }
    return { formats: [], search, sample: sampleOfRecords(picked, [], search.replyPaths), notes };
  } finally {
    await chunks.return(undefined);
  }
}
