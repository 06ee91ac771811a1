import { existsSync, statSync } from "node:fs";
import { rename } from "node:fs/promises";
import { availableParallelism } from "node:os";
import { dirname, join } from "node:path";
import { Worker } from "node:worker_threads";
import { wrap } from "comlink";
import nodeEndpoint from "comlink/dist/umd/node-adapter.js";
import type { Receipt } from "../dataset/receipt";
import { sql } from "../dataset/sql";
import { type NativeDatabase, openNative } from "../engine/native";
import { type Parser, ParserPool, parsersFor, remoteParser } from "../import/parser-pool";
import type { FilePlan } from "../import/planning/plan";
import { MIN_CHUNK_SIZE } from "../import/reading/file-chunks";
import { readTweets } from "../import/reading/read-tweets";
import { type ImportOptions, type ImportProgress, runImport } from "../import/run-import";
import { InputError } from "../tweet/input-error";
import { filesAt, isDataset } from "./node-files";
import { removeScratch, scratchFolder } from "./scratch";
import { showStatus } from "./terminal";
import { packagePath } from "./package-path";

/** Refuses to overwrite an existing file unless it is a dataset. */
export async function checkOut(path: string): Promise<void> {
  const [existing] = existsSync(path) ? await filesAt([path]) : [];
  if (existing?.chosen && existing.size > 0 && !(await isDataset(existing))) {
    throw new InputError(`${path} exists and is not a dataset. Choose another name for --out.`);
  }
}

/** Writes a new DuckDB file atomically: it appears at `path` only once it is complete and closed. */
export async function sealed<T>(path: string, fill: (writer: NativeDatabase) => Promise<T>): Promise<T> {
  if (existsSync(path) && statSync(path).isDirectory()) throw new InputError(`Cannot write ${path}: it is a folder.`);
  const folder = await scratchFolder(dirname(path));
  try {
    const database = await openNative(join(folder, "draft.duckdb"));
    // Without a limit, DuckDB would cache every block that it writes, although nothing reads them back.
    await database.query(sql`SET memory_limit = '1GB'`);
    const result = await fill(database).finally(() => database.close());
    await rename(join(folder, "draft.duckdb"), path);
    return result;
  } finally {
    removeScratch(folder);
  }
}

function showProgress({ stage, file, done, tweets }: ImportProgress): void {
  const doing = stage === "sealing" ? "sealing" : `${Math.floor(done * 100)}% ${file.slice(-40)}`;
  showStatus(`${tweets.toLocaleString("en")} tweets, ${doing}`);
}

/** Writes a dataset by a function that reads `plans` with the options that it is given. */
export async function writeImport<T>(
  plans: readonly FilePlan[],
  path: string,
  run: (options: ImportOptions) => Promise<T>,
): Promise<T> {
  const threads: Worker[] = [];
  const startThread = (): Parser => {
    const thread = new Worker(packagePath("dist/parse-thread.js"), {
      resourceLimits: { maxYoungGenerationSizeMb: 96 },
    });
    threads.push(thread);
    return remoteParser(wrap<Parser>(nodeEndpoint(thread)), new Promise((_, reject) => thread.once("error", reject)));
  };
  // Starting a thread takes longer than reading a small file.
  const small = plans.reduce((sum, { source }) => sum + (source?.size ?? 0), 0) < MIN_CHUNK_SIZE;
  const pool = new ParserPool(parsersFor(availableParallelism()), small ? () => readTweets : startThread);
  try {
    return await sealed(path, (writer) => run({ writer, pool, onProgress: showProgress }));
  } finally {
    showStatus("");
    await Promise.all(threads.map((thread) => thread.terminate()));
  }
}

export function writeDataset(plans: readonly FilePlan[], path: string): Promise<Receipt> {
  return writeImport(plans, path, (options) => runImport(plans, options));
}
