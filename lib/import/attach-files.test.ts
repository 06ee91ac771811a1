import { afterAll, beforeAll, expect, test } from "vitest";
import { type Sql, sql } from "../dataset/sql";
import { type NativeDatabase, openNative } from "../engine/native";
import { importFiles, memoryFile, planFiles } from "../testing/import-files";
import { attachFiles } from "./attach-files";

let dataset: NativeDatabase;
beforeAll(async () => {
  const tweets = memoryFile("t.csv", "id,user,text,label\n1,ana,Rain,old\n2,ben,Wind,old\n3,cy,Hail,\n");
  dataset = (await importFiles([tweets, memoryFile("g.csv", "user,group\nana,press\nben,press\n")])).database;
});
afterAll(() => dataset.close());

async function attached(content: string, query: Sql) {
  const writer = await openNative();
  try {
    await attachFiles(await planFiles([memoryFile("added.csv", content)]), dataset, writer);
    return (await writer.query(query)).map((row) => Object.values(row).join());
  } finally {
    writer.close();
  }
}

const CATEGORIES = sql`SELECT category FROM tweet_categories t LEFT JOIN categories USING (category_key) ORDER BY t.rowid`;

test("added labels replace those of their tweets, and leave the others", async () => {
  expect(await attached("tweet_id,label\n2,new\n9,other\n", CATEGORIES)).toEqual(["old", "new", ""]);
});

test("added groups outrank earlier ones, and keep the rest", async () => {
  const rows = await attached("user,group\n@BEN,aid\n", sql`SELECT * FROM account_groups ORDER BY folded`);
  expect(rows).toEqual(["ana,press", "ben,aid"]);
});

test("video statuses are keyed by id, also when given as links", async () => {
  const file = "video_id,status\nhttps://youtu.be/abcdefghijk,deleted\nbcdefghijkl,true\n";
  const rows = await attached(file, sql`SELECT video_id, status FROM video_statuses ORDER BY video_id`);
  expect(rows).toEqual(["abcdefghijk,unavailable", "bcdefghijkl,available"]);
});

test.each([
  ["tweet_id,label\n9,new\n", "None of its ids is the id of a tweet"],
  ["id,text\n4,Snow\n", "import it as a new dataset"],
])("%j is refused", (content, message) => expect(attached(content, CATEGORIES)).rejects.toThrow(message));
