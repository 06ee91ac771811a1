// A dataset file is immutable, so attachments go into a folder next to it.
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, open, readdir } from "node:fs/promises";
import { basename, join } from "node:path";
import { duckdbParts } from "../dataset/catalog";
import type { Reader, Writer } from "../dataset/database";
import { sql } from "../dataset/sql";
import { attachReport, readReport } from "../dataset/stored-report";
import { duckdbEngine } from "../query/open-engine";
import { openNative } from "../engine/native";
import type { DatasetStore } from "./dataset-store";
import { fileError } from "./node-files";
import { scratchFolder } from "./scratch";
import { sealed } from "./write-dataset";

/** After its three headers, a DuckDB file is blocks that each start with their checksum. */
const HEADERS = 3 * 4096;
const BLOCK = 262_144;
const CHECKSUM = 8;

/** Each long job holds about 20 bytes per tweet in memory. */
const MAX_FETCHED_TWEETS = 20_000_000;

/**
 * A hash of the file's block checksums. It keeps attachments from being applied to another dataset of the same name.
 */
async function contentId(path: string): Promise<string> {
  const file = await open(path);
  const hash = createHash("sha256");
  try {
    const { size } = await file.stat();
    const checksum = Buffer.alloc(CHECKSUM);
    for (let at = HEADERS; at < size; at += BLOCK) hash.update((await file.read(checksum, 0, CHECKSUM, at)).buffer);
  } finally {
    await file.close();
  }
  return hash.digest("hex").slice(0, 12);
}

const folderOf = (path: string): string => `${path}.additions`;

/** The attachments that a server has added to a dataset file, oldest first. */
export async function findAttachments(path: string): Promise<string[]> {
  if (!existsSync(folderOf(path))) return [];
  const id = await contentId(path);
  const names = await readdir(folderOf(path));
  const matching = names.filter((name) => name.startsWith(`${id}-`) && name.endsWith(".duckdb"));
  return matching.sort().map((name) => join(folderOf(path), name));
}

/** The report in the last of these attached files that has one. */
async function findReport(reader: Reader, aliases: readonly string[]): Promise<string | null> {
  const part = (await duckdbParts(reader, aliases)).findLast(({ tables }) => tables.has("report"));
  return part ? readReport(reader, part.table("report")) : null;
}

/** Closes the file again, because Windows cannot replace one that is open. */
async function readReportFile(path: string): Promise<string | null> {
  const database = await openNative();
  try {
    return await findReport(database, await database.attach([path]));
  } finally {
    database.close();
  }
}

/** `parts` are a dataset file and its attachments. */
export async function openFileStore(
  parts: readonly string[],
  name = basename(parts[0]!, ".duckdb"),
): Promise<DatasetStore> {
  const database = await openNative();
  const folder = folderOf(parts[0]!);
  const id = await contentId(parts[0]!);
  await database.query(sql`SET temp_directory = ${await scratchFolder()}`);
  const reportPath = join(folder, `${id}-report.duckdb`);
  const aliases = await database.attach(
    parts.filter((path) => path !== reportPath),
    folder,
  );
  const write = async <T>(path: string, fill: (writer: Writer) => Promise<T>): Promise<T> => {
    await mkdir(folder, { recursive: true }).catch((error: unknown) =>
      Promise.reject(fileError("write", folder, error)),
    );
    return sealed(path, fill);
  };
  return {
    place: "server",
    name,
    id,
    attachmentCount: () => aliases.length - 1,

    async open(categoryFrom, limits) {
      const known = [...aliases];
      const connection = await database.connect(limits);
      const engine = await duckdbEngine(connection, known, categoryFrom).catch((error: unknown) => {
        connection.close();
        throw error;
      });
      return { ...engine, maxFetchedTweets: MAX_FETCHED_TWEETS, close: connection.close };
    },

    async add(fill) {
      const path = join(folder, `${id}-${Date.now()}.duckdb`);
      const result = await write(path, fill);
      aliases.push(...(await database.attach([path])));
      return result;
    },

    report: {
      read: () => (existsSync(reportPath) ? readReportFile(reportPath) : findReport(database, aliases)),
      write: (content) => write(reportPath, (writer) => attachReport(writer, content)),
    },
  };
}
