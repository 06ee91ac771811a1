import { expect, test } from "vitest";
import { duckdbEngine } from "../../query/open-engine";
import { named, sql } from "../../dataset/sql";
import { openNative } from "../../engine/native";
import { runUserSql } from "../../engine/user-sql";
import { toCsv } from "../../export/csv";
import { attachSearches } from "../../import/attach-files";
import { changedSearches } from "../../query/search/search-list";
import { ask, engineOf } from "../../testing/engines";
import { tweetCount } from "../activity/summary";
import { categories } from "../categories/categories";
import { savedSearches } from "./saved-searches";
import { searchTimeline } from "./search-timeline";

const TWEETS = {
  name: "tweets.csv",
  text: `created_at,screen_name,text
2020-06-01T10:00:00Z,ana,Flooding by the river
2020-06-01T23:00:00Z,ben,Donate to flood victims
2020-06-03T10:00:00Z,ana,The river is high
2020-06-03T11:00:00Z,ana,Please donate
2020-06-03T12:00:00Z,ben,Nice weather
`,
};
const searchesFile = (text: string) => ({ name: "searches.csv", text });
const DICTIONARY = searchesFile(
  "category,query,Notes,\nWater,flood*,,\nAid,donat*,All kinds of gifts and of money,\nwater,river,,\nBad,(a,,\n",
);

const countsOf = async (...question: Parameters<typeof ask>) =>
  (await ask(...question)).rows.map((row) => Object.values(row as object).join(" "));

test("a file's rows become saved searches, which filter, count and serve as categories", async () => {
  const database = await openNative();
  const engine = await engineOf(database, [TWEETS, DICTIONARY]);
  expect(engine.facts.receipt.files[1]).toMatchObject({
    holds: "searches",
    kept: 3,
    reasons: [{ outcome: "rejected", reason: "this ( is never closed (at character 1)" }],
  });
  expect(await countsOf(engine, savedSearches)).toEqual(["Water flood* OR river UTC 3 0.6", "Aid donat* UTC 2 0.4"]);
  expect(await countsOf(engine, savedSearches, {}, { author: ["ben"] })).toEqual([
    "Water flood* OR river UTC 1 0.5",
    "Aid donat* UTC 1 0.5",
  ]);
  expect(await countsOf(engine, tweetCount, {}, { query: "saved_search:water -saved_search:aid" })).toEqual(["2"]);

  const asCategories = await duckdbEngine(await database.connect(), ["part_0"], "saved_search");
  expect((await ask(asCategories, categories)).rows.map(({ category, tweets }) => [category, tweets])).toEqual([
    ["Water", 2],
    ["Aid", 1],
    ["Several searches", 1],
    [null, 1],
  ]);
  const fresh = await duckdbEngine(await database.connect(), ["part_0"]);
  expect((await runUserSql(fresh, "SELECT count(*) FROM tweet_searches", 9)).rows).toEqual([[5]]);
});

test("searches are charted over the same periods, with their share of each", async () => {
  const engine = await engineOf(await openNative(), [TWEETS, DICTIONARY]);
  expect(await countsOf(engine, searchTimeline, { unit: "day", series: ["nice"], saved: ["water"] })).toEqual([
    "2020-06-01 nice 0 0 day 2",
    "2020-06-01 Water 2 1 day 2",
    "2020-06-02 nice 0  day 0",
    "2020-06-02 Water 0  day 0",
    `2020-06-03 nice 1 ${1 / 3} day 3`,
    `2020-06-03 Water 1 ${1 / 3} day 3`,
  ]);
  await expect(ask(engine, searchTimeline, { saved: ["fire"] })).rejects.toThrow('No saved search is called "fire"');
});

test("the listed searches, as CSV, give another dataset the same ones", async () => {
  const written = 'name,query,zone\n=odd,"-""the river"" since:2020-06-02",Asia/Tokyo\nSigned,@ana OR river,\n';
  const first = await engineOf(await openNative(), [TWEETS, searchesFile(written)]);
  const { rows, columns } = await ask(first, savedSearches);
  expect(rows.map(({ tweets }) => tweets)).toEqual([3, 2]);
  const csv = toCsv(
    columns.map(({ name }) => name),
    rows,
  );
  const second = await engineOf(await openNative(), [TWEETS, searchesFile(csv)]);
  expect(second.facts.savedSearches).toEqual(first.facts.savedSearches);
});

test("a search that cannot be run is named, and can be mended by an attachment", async () => {
  const database = await openNative();
  const engine = await engineOf(database, [TWEETS, searchesFile("name,query\nOdd,stance:for\nAid,donate\n")]);
  const listed = await ask(engine, savedSearches);
  expect(listed.rows.map(({ tweets }) => tweets)).toEqual([null, null]);
  expect(listed.notes[0]).toMatch(
    /^The saved search “Odd” cannot be run\. At character 1: this dataset has no field "stance"/,
  );
  await expect(ask(engine, tweetCount, {}, { query: "saved_search:aid" })).rejects.toThrow("“Odd” cannot be run");

  const reader = await duckdbEngine(await database.connect(), ["part_0"]);
  await database.query(sql`ATTACH ':memory:' AS ${named("part_1")}`);
  await database.query(sql`USE part_1`);
  await attachSearches({ remove: "Odd", save: { name: "Sky", query: "weather", zone: "UTC" } }, reader, database);
  const mended = await duckdbEngine(await database.connect(), ["part_0", "part_1"]);
  expect(await countsOf(mended, savedSearches)).toEqual(["Sky weather UTC 1 0.2", "Aid donate UTC 2 0.4"]);
});

test("searches that were numbered otherwise by hand are refused", async () => {
  const database = await openNative();
  await engineOf(database, [TWEETS, DICTIONARY]);
  await database.query(sql`UPDATE part_0.saved_searches SET search_key = search_key + 1`);
  await expect(duckdbEngine(database, ["part_0"])).rejects.toThrow("not numbered from 0");
});

test.each([
  [{ name: "the_AID", query: "x" }, "another search has that name"],
  [{ name: " ", query: "x" }, "it has no name"],
  [{ name: "b", query: "saved_search:x" }, "cannot use another"],
  [{ name: "several searches", query: "x" }, "that name is kept"],
])("%j cannot be saved", (search, message) => {
  const list = [{ name: "The aid", query: "donate", zone: "UTC" }];
  expect(() => changedSearches(list, { save: { ...search, zone: "UTC" } })).toThrow(message);
});
