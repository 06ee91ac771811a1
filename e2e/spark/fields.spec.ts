import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { DuckDBInstance } from "@duckdb/node-api";
import { expect } from "@playwright/test";
import fc from "fast-check";
import { labelSources } from "../../lib/labelling/label-sources";
import { writeLabels } from "../../lib/labelling/label-writer";
import { scoreTweets } from "../../lib/labelling/score-tweets";
import { mergeParts } from "../../lib/dataset/merge";
import { sql } from "../../lib/dataset/sql";
import { toCsv } from "../../lib/export/csv";
import { openFileStore } from "../../lib/node/file-store";
import { sealed } from "../../lib/node/write-dataset";
import { openSparkStore } from "../../lib/spark/spark-store";
import { importInto } from "../../lib/testing/engines";
import { FROM_TOTALS, askOf, checkAgainstReference, questions } from "../../lib/testing/reference";
import { SEARCHED, SEARCHED_FILE, searches } from "../../lib/testing/reference-search";
import { REFERENCE_FILES } from "../../lib/testing/reference-tweets";
import { scorersOf, wordLabeller } from "../../lib/testing/word-labeller";
import { tweetlens } from "../served";
import { DATASET } from "../stored";
import { test } from "./cluster";

const rowsOf = async (...words: string[]) => {
  const { out, err } = await tweetlens("query", ...words, "--json");
  expect(err).toBe("");
  return JSON.parse(out).rows;
};

test("for random filter trees, Spark equals a plain reference", async ({ cluster: { folder, url, address } }) => {
  test.setTimeout(0);
  const [tweets, labels, file, parquet] = ["tweets.duckdb", "labels.duckdb", "reference.duckdb", "reference"].map(
    (name) => join(folder, name),
  ) as [string, string, string, string];
  await sealed(tweets, (writer) => importInto(writer, REFERENCE_FILES));
  const scorers = scorersOf(wordLabeller, 100);
  const scored = await scoreTweets(await (await openFileStore([tweets])).open(), scorers);
  await sealed(labels, (writer) => writeLabels(writer, labelSources(scorers, scored)));
  await sealed(file, async (writer) => mergeParts(writer, await writer.attach([tweets, labels])));
  expect((await tweetlens("import", file, "--out", parquet, "--spark", url)).err).toBe("");

  const engine = await (await openSparkStore(address, `file:${parquet}`)).open();
  await fc.assert(
    fc.asyncProperty(questions, async (question) => void (await checkAgainstReference(askOf(engine), question))),
    { seed: 1234, numRuns: process.env.SPARK_EVERY_CASE ? 60 : 6, examples: FROM_TOTALS, endOnFailure: true },
  );
  await engine.close();

  const byStance = ["categories", "--category-from", "stance"];
  expect(await rowsOf(...byStance, parquet, "--spark", url)).toEqual(await rowsOf(...byStance, file));
});

test("random searches, as saved searches, find on Spark what a naive matcher finds", async ({
  cluster: { folder, url, address },
}) => {
  const [file, parquet] = [join(folder, "searched.duckdb"), join(folder, "searched")];
  const drawn = fc.sample(searches, { seed: 5, numRuns: process.env.SPARK_EVERY_CASE ? 100 : 20 });
  const list = toCsv(
    ["name", "query"],
    drawn.map(({ text }, at) => ({ name: `s${at}`, query: text })),
  );
  await sealed(file, (writer) => importInto(writer, [SEARCHED_FILE, { name: "searches.csv", text: list }]));
  expect((await tweetlens("import", file, "--out", parquet, "--spark", url)).err).toBe("");

  const engine = await (await openSparkStore(address, `file:${parquet}`)).open("saved_search");
  const matches = await engine.query<{ search_key: number; tweet_key: number }>(
    sql`SELECT search_key, tweet_key FROM tweet_searches ORDER BY tweet_key`,
  );
  await engine.close();
  for (const [key, { text, finds }] of drawn.entries()) {
    const found = matches.filter(({ search_key }) => search_key === key).map(({ tweet_key }) => SEARCHED[tweet_key]);
    expect(found, text).toEqual(SEARCHED.filter(finds));
  }
  expect(engine.facts.categories).toContain("Several searches");
});

test("format 1 opens on Spark, as a folder and as a file", async ({ cluster: { folder, url } }) => {
  const file = join(folder, "format-1.duckdb");
  const parquet = join(folder, "format-1");
  writeFileSync(file, DATASET);
  // A folder of format 1 has the same tables as its file, each in a folder of its own.
  const instance = await DuckDBInstance.create(file, { access_mode: "READ_ONLY" });
  const connection = await instance.connect();
  for (const [table] of (await connection.runAndReadAll("SELECT table_name FROM duckdb_tables()")).getRows()) {
    mkdirSync(join(parquet, String(table)), { recursive: true });
    await connection.run(`COPY ${table} TO '${join(parquet, String(table), "part-0.parquet")}'`);
  }
  connection.closeSync();
  instance.closeSync();

  const question = ["aggregate", "--by", "sentiment", "--by", "group", "--where", "-has:views"];
  const expected = await rowsOf(...question, file);
  expect(expected).toContainEqual(expect.objectContaining({ group: "negative", group_tweets: 65 }));
  for (const dataset of [parquet, file]) expect(await rowsOf(...question, dataset, "--spark", url)).toEqual(expected);
});

test("Spark infers the same languages, stop words and countries", async ({ cluster: { folder, url } }) => {
  const raw = "e2e/fixtures/unstated.csv";
  const file = join(folder, "unstated.duckdb");
  const parquet = join(folder, "unstated");
  await tweetlens("import", raw, "--out", file);
  await tweetlens("import", file, "--out", parquet, "--spark", url);
  const question = ["aggregate", "--by", "word", "--by", "profile_country", "--where", "-detected_language=en"];
  const expected = await rowsOf(...question, raw);
  expect(expected[0]).toMatchObject({ group: "agua", series: "ES", tweets: 3 });
  expect(await rowsOf(...question, parquet, "--spark", url)).toEqual(expected);
});
