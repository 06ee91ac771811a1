import { beforeAll, expect, test } from "vitest";
import type { Engine } from "../../engine/engine";
import { openNative } from "../../engine/native";
import { ask, engineOf, floodFiles } from "../../testing/engines";
import { tweet } from "./tweet";
import { tweetRetweets } from "./tweet-retweets";
import { tweets } from "./tweets";

const VIRAL = `id,created_at,screen_name,text,retweeted_status_id,quoted_status_id
1896349802296246273,2025-03-03T00:00:00Z,ana,"The dam
holds",,
2002,2025-03-03T01:10:00Z,ben,RT @ana: The dam holds,1896349802296246273,
2003,2025-03-03T03:10:00Z,cy,RT @ana: The dam holds,1896349802296246273,
2004,2025-03-03T03:20:00Z,ben,Does it?,,1896349802296246273
2005,2025-03-03T05:00:00Z,cy,RT @dee: Gone,1999,`;

let flood: Engine;
let viral: Engine;
beforeAll(async () => {
  flood = await engineOf(await openNative(), floodFiles());
  viral = await engineOf(await openNative(), [{ name: "t.csv", text: VIRAL }]);
});

async function listIds(params: object, filter = {}): Promise<string> {
  return (await ask(flood, tweets, params, filter)).rows.map(({ id }) => id).join(" ");
}

test("tweets are sorted by any field, with missing values and retweets' counts last", async () => {
  expect(await listIds({ sortBy: "followers", top: 3 })).toBe("104 108 105");
  expect(await listIds({ sortBy: "likes", ascending: true })).toBe("107 104 101 105 108 102 103 106");
  expect(await listIds({ sortBy: "country", ascending: true })).toBe("104 107 101 102 105 103 106 108");
  expect(await listIds({ sortBy: "name", top: 3 })).toBe("107 103 106");
  await expect(listIds({ sortBy: "hashtag" })).rejects.toThrow('"hashtag" is a list field');
});

test("a random order depends only on the seed, and its pages join up", async () => {
  const order = await listIds({ sort: "random" });
  expect(order.split(" ").sort().join(" ")).toBe("101 102 103 104 105 106 107 108");
  expect(`${await listIds({ sort: "random", top: 3 })} ${await listIds({ sort: "random", offset: 3 })}`).toBe(order);
  expect(await listIds({ sort: "random", seed: 1235 })).not.toBe(order);
});

test("a distinct text is shown by its original, and counts the selected tweets that have it", async () => {
  const { rows, notes } = await ask(flood, tweets, { sort: "repeats" });
  expect(rows.map(({ same_text }) => same_text)).toEqual([2, 1, 1, 1, 1, 1, 1]);
  expect(rows[0]!.id).toBe("102");
  expect(notes).toEqual(["7 distinct texts."]);
  const ofBen = await ask(flood, tweets, { distinct: true, sort: "oldest" }, { author: ["ben"] });
  expect(ofBen.rows[0]).toMatchObject({ id: "103", same_text: 1 });
});

test("any field can be added as a column", async () => {
  const { rows } = await ask(flood, tweets, { sort: "oldest", with: ["followers", "hashtag", "domain", "likes"] });
  expect(rows[0]).toMatchObject({ followers: 100, hashtag: ["Flood"], domain: null, likes: 5 });
  expect(rows[1]).toMatchObject({ followers: 110, domain: ["news.example"] });
});

test("one tweet comes with its citation and what it quotes, whatever the filter", async () => {
  const { rows } = await ask(viral, tweet, { id: "2004" }, { author: ["cy"] });
  expect(rows.map(({ role, citation }) => [role, citation])).toEqual([
    ["tweet", "ben, 3 March 2025, 03:20 UTC: “Does it?” (id 2004)"],
    ["original", "ana, 3 March 2025, 00:00 UTC: “The dam holds” https://x.com/ana/status/1896349802296246273"],
  ]);
  expect((await ask(viral, tweet, { id: "1999" })).rows).toMatchObject([{ role: "retweet", id: "2005" }]);
  await expect(ask(viral, tweet, { tweetKey: 5 })).rejects.toThrow("no tweet with the key 5");
});

test("retweets are counted by id or else by text, and the filter only marks them", async () => {
  for (const id of ["1896349802296246273", "2003"]) {
    const { rows } = await ask(
      viral,
      tweetRetweets,
      { id, unit: "hour" },
      { author: ["cy"], from: "2025-03-03T03:00" },
    );
    expect(rows.map(({ period, retweets, selected }) => `${period} ${retweets} ${selected}`)).toEqual([
      "2025-03-03T01:00 1 0",
      "2025-03-03T02:00 0 0",
      "2025-03-03T03:00 1 1",
    ]);
  }
  expect((await ask(flood, tweetRetweets, { id: "102" })).rows).toMatchObject([{ retweets: 1 }]);
  expect((await ask(flood, tweetRetweets, { id: "101" })).rows).toEqual([]);
});

test("a truncated retweet counts for the original that it starts, if it names that account", async () => {
  const start = "The water has reached the second step of the";
  const lines = [
    `ana,${start} town hall`,
    `ben,RT @ana: ${start} to…`,
    `cy,RT @dee: ${start} to…`,
    `cy,RT @ana: ${start} church…`,
  ];
  const engine = await engineOf(await openNative(), [
    { name: "t.csv", text: ["screen_name,text", ...lines].join("\n") },
  ]);
  const { rows, notes } = await ask(engine, tweetRetweets, { tweetKey: 0 });
  expect(rows).toMatchObject([{ period: null, retweets: 1 }]);
  expect(notes[0]).toContain("matched by account and text");
});
