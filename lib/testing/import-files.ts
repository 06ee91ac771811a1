// Runs the real importer inside a test's own process.
import { readFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { type Column, lengthOf, textAt } from "../dataset/buffers/columns";
import type { Reader, Writer } from "../dataset/database";
import type { FileField } from "../dataset/file-fields";
import { readOwnValues } from "../dataset/own-values";
import type { Receipt } from "../dataset/receipt";
import { sql } from "../dataset/sql";
import { type NativeDatabase, openNative } from "../engine/native";
import { type ByteStream, type InputFile, concat } from "../import/containers/bytes";
import { ParserPool } from "../import/parser-pool";
import type { Choices, FilePlan } from "../import/planning/plan";
import { planImport } from "../import/planning/plan-import";
import { readTweets } from "../import/reading/read-tweets";
import { runImport } from "../import/run-import";
import { InputError } from "../tweet/input-error";

export interface TestImport {
  choices?: Choices;
  /** The bytes that one parser is given at a time. */
  chunkSize?: number;
  /** The bytes that a source delivers at a time. */
  blockSize?: number;
}

export function memoryFile(name: string, content: string | Uint8Array, chosen = true): InputFile {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : new Uint8Array(content);
  return { name, size: bytes.length, chosen, read: async (start, end) => bytes.slice(start, end) };
}

/** The files of a fixture's folder, in order of name. Those in subfolders count as found, not as chosen. */
export function fixtureFiles(folder: string): InputFile[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((name) => name.replaceAll("\\", "/"))
    .filter((name) => name !== "expected.json" && statSync(join(folder, name)).isFile())
    .sort()
    .map((name) => memoryFile(name, readFileSync(join(folder, name)), !name.includes("/")));
}

export async function* inBlocks(stream: ByteStream | Uint8Array, size: number): AsyncGenerator<Uint8Array> {
  for await (const part of stream instanceof Uint8Array ? [stream] : stream) {
    for (let at = 0; at < part.length; at += size) yield part.slice(at, at + size);
  }
}

export async function gathered(stream: ByteStream): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  for await (const part of stream) parts.push(part);
  return concat(parts);
}

/** Plans an import. As on the command line, an ambiguous file is an error. */
export async function planFiles(files: readonly InputFile[], choices: Choices = {}): Promise<FilePlan[]> {
  const plans = await planImport(files, () => choices);
  const asked = plans.find(({ question }) => question);
  if (asked) throw new InputError(`${asked.name}: ${asked.question!.message}`);
  return plans;
}

function run(plans: readonly FilePlan[], writer: Writer, { chunkSize, blockSize }: TestImport): Promise<Receipt> {
  const fed = plans.map(({ source, ...plan }): FilePlan => {
    if (!source || !blockSize) return { ...plan, source };
    return {
      ...plan,
      source: { ...source, plain: undefined, open: (onRead) => inBlocks(source.open(onRead), blockSize) },
    };
  });
  return runImport(fed, { writer, pool: new ParserPool(2, () => readTweets), chunkSize });
}

/** Imports files into a native DuckDB in memory, which the caller closes. */
export async function importFiles(
  files: readonly InputFile[],
  options: TestImport = {},
): Promise<{ database: NativeDatabase; receipt: Receipt }> {
  const plans = await planFiles(files, options.choices);
  const database = await openNative();
  try {
    return { database, receipt: await run(plans, database, options) };
  } catch (error) {
    database.close();
    throw error;
  }
}

/** Every value that an import would write, by `table.column`. With no database, this can run thousands of times. */
export async function recordImport(
  plans: readonly FilePlan[],
  options: TestImport = {},
): Promise<{ columns: Record<string, (string | number)[]>; receipt: Receipt }> {
  const columns: Record<string, (string | number)[]> = {};
  const writer: Writer = {
    async query({ text }) {
      if (text === "ROLLBACK") for (const name in columns) delete columns[name];
      return [];
    },
    async append(table, batch) {
      for (const [name, column] of Object.entries(batch) as [string, Column][]) {
        for (let row = 0; row < lengthOf(column); row++) {
          (columns[`${table}.${name}`] ??= []).push("offsets" in column ? textAt(column, row) : column[row]!);
        }
      }
    },
  };
  return { receipt: await run(plans, writer, options), columns };
}

/** A dataset's tweets in their order, with every key resolved. Mentions and words are sorted. */
export function tweetsOf(dataset: Reader): Promise<Record<string, unknown>[]> {
  return dataset.query(sql`
    SELECT t.id, strftime(make_timestamp(time_ms * 1000), '%Y-%m-%d %H:%M:%S') AS time, author, text, type,
      target_id, target.handle AS target, category, language, source, country, place, account_group AS "group",
      has_media AS media, truncated, promoted, likes, retweets, t.followers,
      ARRAY(SELECT spelling FROM tweet_hashtags h JOIN spellings USING (spelling_key)
        WHERE h.tweet_key = t.tweet_key ORDER BY ordinal) AS hashtags,
      ARRAY(SELECT handle FROM tweet_mentions m JOIN handles USING (handle_key)
        WHERE m.tweet_key = t.tweet_key ORDER BY handle) AS mentions,
      ARRAY(SELECT url FROM tweet_links l WHERE l.tweet_key = t.tweet_key ORDER BY l.rowid) AS links,
      ARRAY(SELECT word FROM tweet_words w JOIN words USING (word_key)
        WHERE w.tweet_key = t.tweet_key ORDER BY word) AS words
    FROM tweets t
    JOIN types USING (type_key)
    LEFT JOIN authors USING (author_key)
    LEFT JOIN account_groups g ON g.folded = authors.folded
    LEFT JOIN handles target ON target.handle_key = target_handle_key
    LEFT JOIN categories USING (category_key)
    LEFT JOIN languages USING (language_key)
    LEFT JOIN sources USING (source_key)
    LEFT JOIN countries USING (country_key)
    LEFT JOIN places USING (place_key)
    ORDER BY t.tweet_key`);
}

/** Each own column's kind, and its value or null for every tweet in order. */
export async function ownColumnsOf(dataset: Reader): Promise<Record<string, [kind: string, values: unknown[]]>> {
  const fields = await dataset.query<FileField>(sql`SELECT field_key AS key, name, kind FROM file_fields ORDER BY 1`);
  const tweets = await dataset.query<{ tweet_key: number }>(sql`SELECT tweet_key FROM tweets ORDER BY 1`);
  const values = await readOwnValues(dataset, fields, sql`TRUE`);
  return Object.fromEntries(
    fields.map(({ name, kind }, at) => [
      name,
      [kind, tweets.map(({ tweet_key }) => values.get(tweet_key)?.[at] ?? null)],
    ]),
  );
}

/** For every tweet in order, the details that it has. */
export async function detailsOf(dataset: Reader): Promise<Record<string, unknown>[]> {
  const rows = await dataset.query(sql`
    SELECT d.* EXCLUDE (tweet_key) FROM tweets t LEFT JOIN tweet_details d ON d.tweet_key = t.tweet_key ORDER BY t.tweet_key`);
  return rows.map((row) => Object.fromEntries(Object.entries(row).filter(([, value]) => value !== null)));
}
