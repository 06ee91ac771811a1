import { afterAll, beforeAll, expect, test } from "vitest";
import { type Sql, named, sql } from "../dataset/sql";
import { duckdbEngine } from "../query/open-engine";
import { type NativeDatabase, openNative } from "../engine/native";
import { engineOf } from "../testing/engines";
import { importFiles, memoryFile, ownColumnsOf, planFiles } from "../testing/import-files";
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
  ["id,text\n4,Snow\n", "It holds tweets"],
])("%j is refused", (content, message) => expect(attached(content, CATEGORIES)).rejects.toThrow(message));

test("added own columns win tweet by tweet, and their kinds follow from all the values", async () => {
  const database = await openNative();
  const text = "id,text,stance,score,kept\n1,Rain,for,0.5,a\n2,Wind,for,oops,b\n3,Hail,against,,c\n";
  let engine = await engineOf(database, [{ name: "t.csv", text }]);
  const aliases = ["part_0"];
  const add = async (content: string) => {
    const plans = await planFiles([memoryFile("added.csv", content)], { added: true });
    const alias = named(aliases[aliases.push(`part_${aliases.length}`) - 1]!);
    await database.query(sql`ATTACH ':memory:' AS ${alias}`);
    const writer = await database.connect();
    await writer.query(sql`USE ${alias}`);
    const reader = await database.connect();
    await reader.query(sql`USE memory`);
    await attachFiles(plans, reader, writer);
    engine = await duckdbEngine(database, aliases);
    return ownColumnsOf(engine);
  };

  expect(await add("tweet_id,stance,score,why\n2,unsure,2,It is not clear what is meant here\n3,,,\n")).toEqual({
    kept: ["category", ["a", "b", "c"]],
    stance: ["category", ["for", "unsure", "against"]],
    score: ["number", [0.5, 2, null]],
    why: ["text", [null, "It is not clear what is meant here", null]],
  });
  expect((await add("id,score\n3,high\n")).score).toEqual(["category", ["0.5", "2", "high"]]);
  expect((await add("tweet_id,date,coder\n1,2021-03-14,ana\n")).coder).toEqual(["category", ["ana", null, null]]);
  await expect(add("id,score\n9,1\n")).rejects.toThrow("None of its ids");
  database.close();
});
