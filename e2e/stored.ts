// What a user has stored, in format version 1: as it was written, or damaged, or with a stranger's additions.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { gunzipSync } from "node:zlib";
import { DuckDBInstance } from "@duckdb/node-api";
import { type Page, expect, test } from "@playwright/test";
import { unzipSync } from "fflate";

const read = (name: string) => readFileSync(`e2e/fixtures/format-1/${name}`);

export const STORED = unzipSync(read("browser.zip"));
export const ID = "28dc8a63a8";
export const NAME = "storm-tweets and 1 more";
export const DATASET = gunzipSync(read("storm.duckdb.gz"));
export const MODEL = gunzipSync(read("model.json.gz"));

/** Writes a file among the test's results, and gives its path. */
export function written(name: string, bytes: Uint8Array | string) {
  const path = test.info().outputPath(name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, bytes);
  return path;
}

/** A copy of the dataset on which some SQL has been run. */
export async function altered(name: string, statements: string) {
  const path = written(name, DATASET);
  const instance = await DuckDBInstance.create(path);
  const connection = await instance.connect();
  await connection.run(`${statements}; CHECKPOINT`);
  connection.closeSync();
  instance.closeSync();
  return path;
}

/** Puts files into the browser's folder, without starting the app. */
export async function store(page: Page, files: Record<string, Uint8Array> = STORED) {
  await page.goto("/icon.svg");
  for (const [name, bytes] of Object.entries(files))
    await page.evaluate(
      async ([name, base64]) => {
        const folder = await (await navigator.storage.getDirectory()).getDirectoryHandle("tweetlens", { create: true });
        const stream = await (await folder.getFileHandle(name, { create: true })).createWritable();
        await stream.write(Uint8Array.fromBase64(base64));
        await stream.close();
      },
      [name, Buffer.from(bytes).toString("base64")],
    );
}

export const expectWhole = (page: Page) => expect(page.getByLabel("Selected tweets")).toHaveText("300 tweets");
