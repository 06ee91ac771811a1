// Reads a table of tweets, and the dataset's tweets that it may be about, in the form in which they are compared.
import { sequence, textAt } from "../../dataset/buffers/columns";
import { EMPTY_COLUMN, type LeftOutColumn } from "../../dataset/receipt";
import { sql } from "../../dataset/sql";
import { EXPORT_MANIFEST, EXPORT_MARK, exportedName } from "../../tweet/export-format";
import { BUILT_IN_ENTRIES } from "../../tweet/fields";
import { INFERRED_FIELDS } from "../../tweet/inferred";
import type { TweetBatch } from "../batches/tweet-batch";
import { CellType, type CellValue } from "../own-columns/cell-values";
import { keepsPlaceholders } from "../own-columns/column-kind";
import { type PlannedColumn, nameOfPath, withoutRepeats } from "../own-columns/column-plan";
import { readStoredColumn } from "../own-columns/stored-cells";
import { parseFile } from "../parse-file";
import { ParserPool } from "../parser-pool";
import type { FilePlan } from "../planning/plan";
import type { ChunkStatistics } from "../reading/chunk-log";
import { MIN_CHUNK_SIZE } from "../reading/file-chunks";
import { readTweets } from "../reading/read-tweets";
import type { SavedDataset } from "./stored-batches";
import { type Described, textSignature } from "./match-rows";
import { keyRange } from "./stored-rows";

const PAGE = 100_000;
const START_SIZE = 256 << 10;

/** The columns in which an export writes built-in fields. */
const EXPORTED = new Set([
  ...BUILT_IN_ENTRIES.filter(([, { table }]) => !/^tweet_(?!details)/.test(table))
    .filter(([name]) => name !== "author")
    .map(([name]) => exportedName(name)),
  ..."screen_name hashtags mentions urls is_reply is_quote".split(" "),
  ...Object.values(INFERRED_FIELDS).map(({ exportedAs }) => exportedAs),
  EXPORT_MARK,
  EXPORT_MANIFEST,
]);

export const isExport = ({ layout }: FilePlan): boolean => layout?.columns.includes(EXPORT_MARK) ?? false;

export interface EditedRows {
  /** The dataset's name for each column of the rows' `cells`, after the category. */
  names: string[];
  rows: Described[];
  leftOut: LeftOutColumn[];
  chunks: ChunkStatistics[];
  /** The model's task whose labels the category column only repeats, as it does if they stood in for the categories. */
  categoryRepeats?: string;
  complete: boolean;
}

export interface StoredTweet extends Described {
  key: number;
}

const asLabel = (text: string): CellValue => ({ type: CellType.label, text, number: NaN });

/** In an export, every column that Tweetlens did not write is the user's, even if it is named like a field. */
function withAllColumns(plan: FilePlan): FilePlan {
  const layout = plan.layout!;
  if (!isExport(plan)) return plan;
  const own = withoutRepeats(layout.own);
  const added = own.used.filter((path) => !EXPORTED.has(path) && path !== layout.reading.mapping.category?.[0]);
  const columns = [...own.columns, ...added.map((path): PlannedColumn => ({ path, name: nameOfPath(path) }))];
  const mapping = Object.fromEntries(
    Object.entries(layout.reading.mapping).map(([field, paths]) => [
      field,
      paths.filter((path) => !added.includes(path)),
    ]),
  );
  const used = own.used.filter((path) => !added.includes(path));
  return { ...plan, layout: { ...layout, reading: { ...layout.reading, mapping }, own: { ...own, columns, used } } };
}

function describe({ tweets, authors, names }: TweetBatch, row: number): Described {
  const stated = (count: number): number | null => (count < 0 ? null : count);
  const category = tweets.category_key[row]! < 0 ? "" : textAt(names.category, tweets.category_key[row]!);
  return {
    id: textAt(tweets.id, row) || null,
    text: textAt(tweets.text, row),
    time: Number.isNaN(tweets.time_ms[row]) ? null : tweets.time_ms[row]!,
    handle: textAt(authors.handle, row) || null,
    counts: [tweets.type_key, tweets.followers, tweets.likes, tweets.retweets].map((one) => stated(one[row]!)).join(),
    // An export marks the categories that a model stood in for.
    cells: [category && !category.endsWith(" (predicted)") ? asLabel(category) : undefined],
  };
}

/** With `onlyStart`, it reads only the first few hundred rows. */
export async function readEditedRows(plan: FilePlan, { facts }: SavedDataset, onlyStart: boolean): Promise<EditedRows> {
  const stored = new Set(facts.fileFields.map(({ name }) => name));
  const tasks = new Map(facts.labellings.map(({ task }) => [`label_${task}`, { task, repeated: true }]));
  const leftOut = new Map<string, string>();
  // A file that the dataset was imported from must not seem to bring the columns that were left out of it then.
  const pinned = new Set(plan.layout!.own.columns.filter((column) => column.pinned).map(({ name }) => name));
  const unwanted = new Set(
    facts.receipt.files
      .flatMap((file) => (file.holds === "tweets" && !isExport(plan) ? file.left_out_columns : []))
      .filter(({ name, reason }) => reason !== EMPTY_COLUMN && !stored.has(name) && !pinned.has(name))
      .map(({ name }) => name),
  );
  const result: EditedRows = { names: [], rows: [], leftOut: [], chunks: [], complete: true };
  const { names, rows } = result;
  const parsing = { pool: new ParserPool(1, () => readTweets), chunkSize: onlyStart ? START_SIZE : MIN_CHUNK_SIZE };

  for await (const [{ batch, statistics }] of parseFile(withAllColumns(plan), parsing)) {
    if (onlyStart && rows.length > 0) {
      result.complete = false;
      break;
    }
    const first = rows.length;
    for (let row = 0; row < batch.size; row++) rows.push(describe(batch, row));
    result.chunks.push(statistics);
    for (const column of batch.own) {
      // The list that gives a prefixed header its name is lost if the rows are sorted.
      const name = [column.name, column.name.replace(/^(?:file_)+/, "")].find((one) => stored.has(one)) ?? column.name;
      const model = stored.has(name) ? undefined : tasks.get(name);
      if (model) leftOut.set(name, "a model’s labels, which a file cannot change");
      else if (EXPORTED.has(name) && !stored.has(name)) leftOut.set(name, "a built-in field");
      else if (unwanted.has(name)) leftOut.set(name, "left out of the dataset before");
      else if (!names.includes(name)) names.push(name);
      const at = names.indexOf(name) + 1;
      const kind = facts.fileFields.find((field) => field.name === name)?.kind;
      column.rows.forEach((row, cell) => {
        // Among numbers, a word such as "None" is an empty cell.
        if (column.types[cell] === CellType.placeholder && kind && !keepsPlaceholders(kind)) return;
        const text = textAt(column.texts, cell);
        const { cells } = rows[first + row]!;
        if (at > 0) cells[at] = { type: column.types[cell] as CellType, text, number: column.numbers[cell]! };
        else if (model && (cells[0]?.text ?? "none") !== text.split("; ")[0]) model.repeated = false;
      });
    }
  }
  result.leftOut = [...leftOut].map(([name, reason]) => ({ name, reason }));
  result.categoryRepeats = [...tasks].find(([name, { repeated }]) => repeated && leftOut.has(name))?.[1].task;
  if (result.categoryRepeats) for (const { cells } of rows) cells[0] = undefined;
  return result;
}

interface TweetRow extends Omit<StoredTweet, "cells" | "counts"> {
  category: string | null;
  type_key: number;
  followers: number | null;
  likes: number | null;
  retweets: number | null;
}

/** The dataset's tweets that have the id of a row, or a text like a row's. */
export async function readCandidates(dataset: SavedDataset, { rows, names }: EditedRows): Promise<StoredTweet[]> {
  const ids = new Set(rows.map(({ id }) => id));
  const signatures = new Set(rows.map(({ text }) => textSignature(text)));
  const candidates: StoredTweet[] = [];
  for (let start = 0; start < dataset.facts.tweets; start += PAGE) {
    const range = keyRange(start, start + PAGE);
    const page = await dataset.query<TweetRow>(sql`
      SELECT t.tweet_key AS key, s.id, s.text, t.time_ms AS time, a.handle, c.category, t.type_key, t.followers, t.likes, t.retweets
      FROM (SELECT * FROM tweets WHERE ${range}) t
      JOIN (SELECT * FROM texts WHERE ${range}) s ON s.tweet_key = t.tweet_key
      LEFT JOIN authors a ON a.author_key = t.author_key
      LEFT JOIN categories c ON c.category_key = t.category_key
      ORDER BY t.tweet_key`);
    const found = new Map<number, StoredTweet>();
    for (const { category, type_key, followers, likes, retweets, ...tweet } of page) {
      if (!(tweet.id !== null && ids.has(tweet.id)) && !signatures.has(textSignature(tweet.text))) continue;
      const counts = [type_key, followers, likes, retweets].join();
      found.set(tweet.key, { ...tweet, counts, cells: [category === null ? undefined : asLabel(category)] });
    }
    for (const field of found.size > 0 ? dataset.facts.fileFields : []) {
      const at = names.indexOf(field.name) + 1;
      if (at === 0) continue;
      const {
        rows: filled,
        texts,
        types,
        numbers,
      } = await readStoredColumn(dataset, field, sequence(page.length, start));
      filled.forEach((row, cell) => {
        const tweet = found.get(start + row);
        if (tweet)
          tweet.cells[at] = { type: types[cell] as CellType, text: textAt(texts, cell), number: numbers[cell]! };
      });
    }
    for (const tweet of found.values()) candidates.push(tweet);
  }
  return candidates;
}
