// Stored files in format version 1: unchanged, damaged, or with untrusted additions.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { gunzipSync } from "node:zlib";
import { DuckDBInstance } from "@duckdb/node-api";
import { type Page, expect, test } from "@playwright/test";
import { unzipSync } from "fflate";
import { type StoredFiles, writeStorage } from "./browser-storage";

const read = (name: string) => readFileSync(`e2e/fixtures/format-1/${name}`);

export const STORED = unzipSync(read("browser.zip"));
export const ID = "28dc8a63a8";
export const NAME = "storm-tweets and 1 more";
export const DATASET = gunzipSync(read("storm.duckdb.gz"));
export const MODEL = gunzipSync(read("model.json.gz"));

/** Writes a file into the test's output folder, and returns its path. */
export function writeOutput(name: string, bytes: Uint8Array | string) {
  const path = test.info().outputPath(name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, bytes);
  return path;
}

/** A copy of the dataset on which some SQL has been run. */
export async function alteredCopy(name: string, statements: string) {
  const path = writeOutput(name, DATASET);
  const instance = await DuckDBInstance.create(path);
  const connection = await instance.connect();
  await connection.run(`${statements}; CHECKPOINT`);
  connection.closeSync();
  instance.closeSync();
  return path;
}

export const store = (page: Page, files: StoredFiles = STORED) => writeStorage(page, files);

export const expectAllTweets = (page: Page) => expect(page.getByLabel("Selected tweets")).toHaveText("300 tweets");
