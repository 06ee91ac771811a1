import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";
import { aggregateAnalysis } from "../analyses/explore/aggregate";
import { columns } from "../analyses/explore/columns";
import { duckdbEngine } from "../query/open-engine";
import { openNative } from "../engine/native";
import { sealed } from "../node/write-dataset";
import { ask, engineOf, floodFiles } from "../testing/engines";
import { mergeParts } from "./merge";
import { FORMAT_VERSION } from "./meta";
import { named, sql } from "./sql";
import { DATASET_TABLES } from "./tables";

const folder = mkdtempSync(join(tmpdir(), "tweetlens-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));
const path = join(folder, "format-1.duckdb");
const bytes = gunzipSync(readFileSync("e2e/fixtures/format-1/storm.duckdb.gz"));
writeFileSync(path, bytes);

async function open(file: string) {
  const database = await openNative();
  afterAll(database.close);
  return duckdbEngine(database, await database.attach([file]));
}
const old = await open(path);

test("format 1 has its fields, with its labels, and the file is not changed", async () => {
  const { rows } = await ask(old, columns);
  expect(rows.map(({ name }) => name)).toEqual(
    expect.arrayContaining(["sentiment", "hashtag", "likes", "group", "location"]),
  );
  expect(rows.filter(({ filled }) => filled === 0)).toEqual([]);
  const negative = await ask(
    old,
    aggregateAnalysis,
    { by: ["sentiment"] },
    { where: ["-has:views sentiment=negative"] },
  );
  expect(negative.rows).toMatchObject([{ group: "negative", value: 65 }]);
  expect(readFileSync(path).equals(bytes)).toBe(true);
});

test("every table of format 1 has the same columns in a new dataset, so that queries on it keep working", async () => {
  const fresh = await engineOf(await openNative(), floodFiles());
  const columnsOf = sql`
    SELECT table_name, column_index, column_name, data_type FROM duckdb_columns()
    WHERE database_name = 'part_0' AND table_name NOT IN ('labels', 'tweet_labels')`;
  const before = await old.query(columnsOf);
  expect(before.length).toBeGreaterThan(80);
  expect(await fresh.query(columnsOf)).toEqual(expect.arrayContaining(before));
  const tables = new Set(before.map((row) => row.table_name));
  expect((await fresh.query(columnsOf)).filter((row) => tables.has(row.table_name))).toHaveLength(before.length);
});

test("a copy of format 1 is written in the current format, with every row", async () => {
  const copy = join(folder, "copy.duckdb");
  await sealed(copy, async (writer) => mergeParts(writer, await writer.attach([path])));
  const database = await openNative();
  const copied = await duckdbEngine(database, await database.attach([copy]));
  expect(await copied.query(sql`SELECT value FROM part_0.meta WHERE name = 'format_version'`)).toEqual([
    { value: String(FORMAT_VERSION) },
  ]);
  expect(copied.facts).toEqual(old.facts);
  for (const table of DATASET_TABLES.filter((name) => name !== "meta")) {
    const rows = sql`SELECT * FROM ${named(table)} ORDER BY ALL`;
    expect(await copied.query(rows), table).toEqual(await old.query(rows));
  }
  database.close();
});
