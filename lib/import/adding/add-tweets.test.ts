import { readdirSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { afterEach, beforeEach, expect, test } from "vitest";
import { tone } from "../../analyses/tone/tone";
import { summary } from "../../analyses/activity/summary";
import { named, sql } from "../../dataset/sql";
import { DATASET_TABLES } from "../../dataset/tables";
import type { Engine } from "../../engine/engine";
import { type NativeDatabase, openNative } from "../../engine/native";
import { toCsv } from "../../export/csv";
import { labelSources } from "../../labelling/label-sources";
import { writeLabels } from "../../labelling/label-writer";
import { scoreTweets } from "../../labelling/score-tweets";
import { ask } from "../../testing/engines";
import { GrowingDataset } from "../../testing/growing-dataset";
import { fixtureFiles, memoryFile, ownColumnsOf } from "../../testing/import-files";
import { scorersOf, wordLabeller } from "../../testing/word-labeller";
import type { InputFile } from "../containers/bytes";

let database: NativeDatabase;
beforeEach(async () => void (database = await openNative()));
afterEach(() => database.close());

const datasetOf = (...files: InputFile[]) => GrowingDataset.of(database, files);

/** Every table, keys included. Only the keys of descriptions and of own columns may differ between equal datasets. */
async function contentOf(engine: Engine) {
  const content: Record<string, unknown> = { own: await ownColumnsOf(engine), fields: engine.facts.fields };
  const resolved = ["meta", "bios", "authors", "file_fields", "tweet_fields"];
  for (const table of DATASET_TABLES.filter((name) => !resolved.includes(name)))
    content[table] = await engine.query(sql`SELECT * FROM ${named(table)}`);
  content.authors = await engine.query(
    sql`SELECT a.* EXCLUDE (bio_key), description, location FROM authors a LEFT JOIN bios USING (bio_key) ORDER BY 1`,
  );
  const { files, ...totals } = engine.facts.receipt;
  return { ...content, totals, files: files.map(({ name, read, kept, duplicates }) => [name, read, kept, duplicates]) };
}

const maybe = <T>(...values: T[]) => fc.constantFrom<T | "">("", ...values);
const ROW = fc
  .record({
    id: maybe("row", "row", "1370753000000000001", "1370753000000000002", "1370753000000010000", "1.37E+18"),
    created_at: maybe("2021-03-13T15:00:00Z", "2021-03-13T15:02:00Z", "2021-03-14T09:00:00Z"),
    account: maybe("ana", "ben", "cy"),
    hasId: fc.boolean(),
    description: maybe("a bio", "another"),
    followers_count: maybe(0, 7, 90),
    verified: maybe("true", "false"),
    text: fc.constantFrom(
      "rain falls",
      "rain on the #Dam &amp;amp; the road",
      "RT @ana: #dam #DAM @ben @dee https://youtu.be/abcdefghijk",
      "la lluvia cae https://example.org/a",
      "@ben 雨",
    ),
    lang: maybe("en", "es"),
    label: maybe("aid", "roads"),
    view_count: maybe(5, 2000),
    score: maybe(0.5, -2, 1, 0),
    flawed: maybe(3, 4, 5, "error"),
    stance: maybe("for", "against"),
    themes: maybe("aid", "aid; roads", '["power", "aid"]'),
  })
  .map(({ account, hasId, ...row }) => ({
    ...row,
    screen_name: account,
    user_id: account && hasId ? 5000 + account.charCodeAt(0) : "",
  }));
const FILE = fc.array(ROW, { minLength: 1, maxLength: 12 }).map((rows) => {
  const numbered = rows.map((row, index) => (row.id === "row" ? { ...row, id: index + 1 } : row));
  return toCsv(Object.keys(rows[0]!), numbered).replaceAll(",'", ",");
});

test("importing some files and adding the others gives the dataset of importing them all", async () => {
  const property = fc.asyncProperty(
    fc.array(FILE, { minLength: 2, maxLength: 3 }),
    fc.integer({ min: 3, max: 20 }),
    async (texts, pageSize) => {
      const [first, ...others] = texts.map((text, index) => memoryFile(`${index}.csv`, text));
      const grown = await datasetOf(first!);
      for (const file of others) await grown.add([file], { role: "tweets", pageSize });
      expect(await contentOf(grown.engine)).toEqual(await contentOf((await datasetOf(first!, ...others)).engine));
    },
  );
  await fc.assert(property, { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns! / 25), endOnFailure: true });
});

const FIXTURES = join(import.meta.dirname, "../fixtures");

test("tweets of every format, with their details, are read back whole", async () => {
  const wanted = readdirSync(FIXTURES).filter((name) =>
    /^(v1-stream|v2-pages|bluesky-feed|mastodon$|archive-parts|zeeschuimer$|rtweet$|own-columns-joined)/.test(name),
  );
  const files = wanted.flatMap((name) =>
    fixtureFiles(join(FIXTURES, name)).map((file) => ({ ...file, name: `${name}/${file.name}` })),
  );
  const last = memoryFile("last.csv", "id,text\n1370753000000000077,Rain again\n");
  const grown = await datasetOf(...files);
  expect(grown.engine.facts.tweets).toBeGreaterThan(10);
  await grown.add([last], { pageSize: 5 });
  expect(await contentOf(grown.engine)).toEqual(await contentOf((await datasetOf(...files, last)).engine));
});

test("a later version of a post replaces the earlier one, and the other tweets keep their labels", async () => {
  const posts = (...ids: [string, string, string[]?][]) =>
    memoryFile(
      "posts.json",
      JSON.stringify({
        data: ids.map(([id, text, earlier = []]) => ({ id, text, edit_history_tweet_ids: [...earlier, id] })),
      }),
    );
  const grown = await datasetOf(
    posts(["1600000000000000001", "River risng"], ["1600000000000000002", "Please donate"]),
  );
  const scorers = scorersOf(wordLabeller);
  const sources = labelSources(scorers, await scoreTweets(grown.engine, scorers));
  await grown.write((writer) => writeLabels(writer, sources));
  const addition = await grown.add([posts(["1600000000000000003", "River rising", ["1600000000000000001"]])]);
  expect(addition).toMatchObject({ tweets: 2, replaced: [0] });
  expect(
    await grown.engine.query(
      sql`SELECT text, label_key FROM tweets LEFT JOIN labels_of_sentiment USING (tweet_key) ORDER BY tweet_key`,
    ),
  ).toEqual([
    { text: "Please donate", label_key: 2 },
    { text: "River rising", label_key: null },
  ]);
  expect(grown.engine.facts.labellings[0]).toMatchObject({ scored: 1, added_since: 1 });
  expect(grown.engine.facts.receipt).toMatchObject({ read: 3, kept: 2, duplicates: 1 });
});

test("accounts that have come to share a handle stay apart", async () => {
  const text = "user_id,screen_name,text\n,ana,Rain\n77,ben,Wind\n77,ana,Hail\n";
  const grown = await datasetOf(memoryFile("a.csv", text));
  await grown.add([memoryFile("b.csv", "screen_name,text\nana,Snow\n")]);
  expect(await grown.valuesOf("author")).toEqual(["ana", "ana (2)", "ana (2)", "ana"]);
});

test("what was added to a dataset is kept, and new tweets are not scored until the model runs again", async () => {
  const first =
    "id,screen_name,text\n1370753000000000001,ana,River rising\n1370753000000000002,ben,Please donate\nTotal,2,\n";
  const grown = await datasetOf(memoryFile("a.csv", first));
  await grown.add([
    memoryFile("labels.csv", "tweet_id,label,coder\n1370753000000000001,water,Kim\n"),
    memoryFile("groups.csv", "user,group\nana,press\ncy,aid\n"),
    memoryFile("videos.csv", "video_id,status\nabcdefghijk,deleted\n"),
    memoryFile("searches.csv", "name,query\nWeather,river OR sun\n"),
  ]);
  const scorers = scorersOf(wordLabeller);
  const label = async () => {
    const sources = labelSources(scorers, await scoreTweets(grown.engine, scorers));
    await grown.write((writer) => writeLabels(writer, sources));
  };
  await label();
  const more = "id,screen_name,text\n1370753000000000002,ben,Please donate\n1370753000000000003,cy,Road closed\n";
  const { receipt, cautions } = await grown.add([memoryFile("b.csv", more)]);
  expect(receipt).toMatchObject({ read: 2, kept: 1, duplicates: 1 });
  expect(cautions).toEqual([
    expect.stringContaining("values from labels.csv"),
    expect.stringContaining("have none until"),
  ]);
  await grown.add([memoryFile("c.csv", "id,screen_name,text\n1370753000000000004,ana,Sun\n")]);

  const { engine } = grown;
  expect(await grown.valuesOf("category")).toEqual(["water", null, null, null]);
  expect(await grown.valuesOf("account_group")).toEqual(["press", null, "aid", "press"]);
  expect(await ownColumnsOf(engine)).toEqual({ coder: ["category", ["Kim", null, null, null]] });
  expect(await engine.query(sql`SELECT status FROM video_statuses`)).toEqual([{ status: "unavailable" }]);
  expect(await engine.query(sql`SELECT tweet_key FROM tweet_searches ORDER BY 1`)).toEqual([
    { tweet_key: 0 },
    { tweet_key: 3 },
  ]);
  expect(await engine.query(sql`SELECT file, line FROM rejected_rows`)).toEqual([{ file: "a.csv", line: 4 }]);
  expect(engine.facts.receipt).toMatchObject({ read: 6, kept: 4, duplicates: 1, rejected: 1 });
  expect(engine.facts.receipt.files.map(({ name }) => name).join()).toBe(
    "a.csv,labels.csv,groups.csv,videos.csv,searches.csv,b.csv,c.csv",
  );

  const counts = async () => {
    const { rows, notes } = await ask(grown.engine, tone);
    return { ...Object.fromEntries(rows.map(({ label, tweets }) => [String(label), tweets])), notes: notes.join() };
  };
  expect(await counts()).toMatchObject({
    negative: 1,
    neutral: 0,
    positive: 1,
    null: 2,
    notes: expect.stringContaining("added after"),
  });
  const { notes } = await ask(engine, summary, {}, { label: ["sentiment=negative"] });
  expect(notes.join()).toContain("2 tweets came into the dataset after the sentiment model ran");
  await label();
  expect(await counts()).toMatchObject({
    negative: 2,
    neutral: 1,
    positive: 1,
    notes: expect.not.stringContaining("after"),
  });
});

test("a file with no ids that is added twice counts twice, and the receipt says so", async () => {
  const file = memoryFile("a.csv", "text,label\nRain,wet\nSun,dry\n");
  const grown = await datasetOf(file);
  const { tweets, cautions } = await grown.add([file, memoryFile("b.csv", "text\nRain\nHail\n")]);
  expect(tweets).toBe(6);
  expect(cautions).toEqual([
    expect.stringMatching(/^a\.csv: It seems to have been added before.*count twice/),
    expect.stringMatching(/^b\.csv: 1 of its new tweets has the same text/),
  ]);
});

test("files with no readable tweet add nothing", async () => {
  const grown = await datasetOf(memoryFile("a.csv", "id,text\n1,Rain\n"));
  await expect(grown.add([memoryFile("b.csv", "id,text\n")])).rejects.toThrow("b.csv");
  expect(grown.engine.facts.receipt.files).toHaveLength(1);
});
