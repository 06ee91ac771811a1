import fc from "fast-check";
import { expect, test } from "vitest";
import { textColumn } from "../../dataset/buffers/columns";
import { sql } from "../../dataset/sql";
import { openNative } from "../../engine/native";
import { matchTexts } from "../../ml/copies/matching";
import { workAlone } from "../../ml/jobs";
import { createRandom } from "../../ml/random";
import { NO_FILTER } from "../../query/filter/filter";
import { select } from "../../query/select";
import { ask, engineOf } from "../../testing/engines";
import { openWasm } from "../../testing/wasm-database";
import type { Analysis } from "../analysis";
import { localContext } from "../computation";
import { coordination } from "../networks/coordination";
import { copies } from "./copies";
import { copyAmplifiers, copyOrigin, copyTimeline, copyVariants } from "./copy-origin";
import { findCopies } from "./find-copies";

const fileOf = (header: string, rows: string[]) => [{ name: "t.csv", text: `${header}\n${rows.join("\n")}\n` }];
const at = (time: string) => `2021-03-${time}:00.000Z`;

const DAM = "The dam above the town will open at noon so leave your homes now";
const SALE = "Buy our fine sandbags at half price today";
const engine = await engineOf(
  await openNative(),
  fileOf("id,created_at,screen_name,followers_count,in_reply_to_status_id,text", [
    `3,${at("14T10:01")},bo,20,90,@cy ${DAM}! https://t.co/a`,
    `1,${at("14T10:00")},ana,10,90,@di ${DAM.replace("noon", "six")}`,
    `4,${at("15T23:30")},cy,900,,${DAM.toUpperCase()}`,
    `5,${at("16T09:00")},di,5,,RT @cy: ${DAM}`,
    `6,${at("16T09:30")},di,7,,RT @bo: ${DAM}`,
    `7,${at("17T09:00")},eve,1,,A neighbour wrote this to me and I do not believe it: ${DAM}`,
    ...[1, 2, 3, 4].map((day) => `1${day},${at(`2${day}T08:00`)},shop,3,,${SALE}`),
    `20,${at("20T08:00")},fay,3,,RT @gone: ${SALE}`,
    `21,${at("20T08:00")},ana,10,91,@shop no thanks`,
    `22,${at("20T08:00")},bo,20,91,@shop no thanks`,
  ]),
);

test("groups are ranked by tweets or by authors, without retweets and short texts", async () => {
  const { rows, notes } = await ask(engine, copies);
  expect(rows).toMatchObject([
    { text: SALE, tweets: 4, authors: 1, first: at("21T08:00"), first_author: "shop", last: at("24T08:00"), id: "11" },
    {
      text: `@cy ${DAM}! https://t.co/a`,
      tweets: 3,
      authors: 3,
      first: at("14T10:00"),
      first_author: "ana",
      last: at("15T23:30"),
      id: "3",
    },
  ]);
  expect(notes).toEqual(["2 tweets with fewer than 5 different words left out."]);
  expect((await ask(engine, copies, { rank: "authors", top: 1 })).rows).toMatchObject([{ id: "3" }]);
  expect((await ask(engine, copies, { minSimilarity: 1 })).rows).toMatchObject([{ tweets: 4 }, { tweets: 2 }]);
  expect((await ask(engine, copies, {}, { author: ["ana", "cy"] })).rows).toMatchObject([{ tweets: 2, id: "1" }]);
});

test("what a dataset lacks is missing, not zero or first", async () => {
  const bare = await engineOf(await openNative(), fileOf("text", [SALE, `${SALE}!`]));
  expect((await ask(bare, copies)).rows).toEqual([
    { text: SALE, tweets: 2, authors: null, first: null, first_author: null, last: null, id: null, tweet_key: 0 },
  ]);
  expect((await ask(bare, copyOrigin, { tweetKey: 1 })).notes[0]).toContain("which came first is not known");
});

test("a tweet's copies match as a whole, and a sentence may be a part of a tweet", async () => {
  const ids = async (params: object, filter = {}) =>
    (await ask(engine, copyOrigin, params, filter)).rows.map(({ id }) => id);
  expect(await ids({ id: "4" })).toEqual(["1", "3", "4"]);
  expect(await ids({ id: "4" }, { author: ["bo"] })).toEqual(["3"]);
  expect(await ids({ text: "will open at NOON, so leave" })).toEqual(["3", "4", "7"]);
  expect(await ids({ text: "RT @x: will open at noon so lea…" })).toEqual(["3", "4", "7"]);
  expect(await ids({ text: "neighbour believe homes" })).toEqual([]);
});

test("a retweet that is earlier than every copy shows that the origin is elsewhere", async () => {
  const { rows, notes } = await ask(engine, copyOrigin, { id: "12", top: 2 });
  expect(rows).toMatchObject([{ id: "20", type: "retweet", toward: "gone" }, { id: "11" }]);
  expect(notes).toEqual([expect.stringContaining("the text was posted before"), "The list has 1 of the 4 tweets."]);
});

test("variants, spread and accounts count copies and retweets apart", async () => {
  expect((await ask(engine, copyVariants, { id: "4" })).rows).toMatchObject([
    { id: "3", similarity: 1, tweets: 2, retweets: 2, authors: 2 },
    {
      id: "1",
      similarity: 12 / 14,
      tweets: 1,
      retweets: 0,
      differences: expect.stringContaining("at [-NOON-]{+six+} so"),
    },
  ]);
  const spread = await ask(engine, copyTimeline, { id: "4", unit: "day" }, { tz: "Asia/Tokyo" });
  expect(spread.rows.map((row) => `${row.period} ${row.tweets} ${row.retweets}`)).toEqual([
    "2021-03-14 2 0",
    "2021-03-15 0 0",
    "2021-03-16 1 2",
  ]);
  expect((await ask(engine, copyAmplifiers, { id: "4", top: 2 })).rows).toEqual([
    { author: "di", tweets: 0, retweets: 2, followers: 7, first: at("16T09:00") },
    { author: "cy", tweets: 1, retweets: 0, followers: 900, first: at("15T23:30") },
  ]);
  expect((await ask(engine, copyAmplifiers, { id: "4", top: 1, rank: "followers" })).rows).toMatchObject([
    { author: "cy" },
  ]);
});

test("a repost with no text counts with its original", async () => {
  const event = (did: string, collection: string, record: object) =>
    JSON.stringify({
      did,
      time_us: 1_700_000_000_000_000,
      kind: "commit",
      commit: {
        operation: "create",
        collection,
        rkey: "1",
        record: { $type: collection, createdAt: at("14T10:00"), ...record },
      },
    });
  const repost = (did: string, of: string) =>
    event(did, "app.bsky.feed.repost", { subject: { uri: `at://${of}/app.bsky.feed.post/1` } });
  const lines = [
    event("did:plc:a", "app.bsky.feed.post", { text: DAM }),
    repost("did:plc:b", "did:plc:a"),
    repost("did:plc:c", "did:plc:z"),
  ];
  const bluesky = await engineOf(await openNative(), [{ name: "t.jsonl", text: lines.join("\n") }]);
  expect((await ask(bluesky, copyVariants, { text: DAM })).rows).toMatchObject([{ tweets: 1, retweets: 1 }]);
});

test("a text that cannot be looked for is explained", async () => {
  await expect(ask(engine, copyOrigin)).rejects.toThrow("exactly one of --text, --id");
  await expect(ask(engine, copyOrigin, { id: "404" })).rejects.toThrow('no tweet with the id "404"');
  await expect(ask(engine, copyOrigin, { text: "@shop no thanks (.*" })).rejects.toThrow("too short");
  expect(await ask(engine, copyOrigin, { id: "21" })).toMatchObject({
    rows: [],
    notes: [expect.stringContaining("fewer than 5")],
  });
});

test("coordination finds similar replies whose handles differ, and replies to one tweet", async () => {
  const pairs = async (by: string) =>
    (await ask(engine, coordination, { by, minShared: 1 })).rows.map(
      (row) => `${row.account_a} ${row.account_b} ${row.shared}`,
    );
  expect(await pairs("similar-text")).toEqual(["ana bo 1"]);
  expect((await ask(engine, coordination, { by: "text", minShared: 1 }, { to: "2021-03-19" })).rows).toEqual([]);
  expect(await pairs("reply")).toEqual(["ana bo 2"]);
});

test("the SQL that picks candidates loses no copy, in any script", async () => {
  const random = createRandom(7);
  const alphabets = ["abcdeiıİIßẞ'\u200b", "αβσςΣΑ", "ابتثجح", "川水橋のはがカナ", "กขคน้ำ"].map((letters) => [
    ...letters,
  ]);
  const wordIn = (letters: string[]) => Array.from({ length: random.int(1, 10) }, () => random.pick(letters)).join("");
  const texts = Array.from({ length: 15 }, (_, base) => {
    const letters = alphabets[base % alphabets.length]!;
    const words = Array.from({ length: random.int(6, 30) }, () => wordIn(letters));
    return Array.from({ length: 12 }, () => {
      const changed = words.map((word) =>
        random.chance(0.08) ? wordIn(letters) : random.chance(0.2) ? word.toUpperCase() : word,
      );
      return random.chance(0.3) ? `RT @x: ${changed.slice(0, random.int(8, 20)).join(" ")}…` : changed.join(" ");
    });
  }).flat();
  const wasm = await engineOf(await openWasm(), fileOf("text", texts));
  const stored = await wasm.query<{ text: string; truncated: boolean }>(
    sql`SELECT text, truncated FROM tweets ORDER BY tweet_key`,
  );
  const all = {
    texts: textColumn(stored.map(({ text }) => text)),
    truncated: Int32Array.from(stored, (row) => +row.truncated),
  };
  const context = localContext(await select(wasm, NO_FILTER));
  let matches = 0;
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...stored),
      fc.boolean(),
      fc.constantFrom(0.3, 0.6, 0.8, 1),
      async (tweet, partial, minSimilarity) => {
        const sought = { ...tweet, partial };
        const { similarities } = matchTexts({ ...all, sought, minSimilarity }, workAlone());
        const { order, keys } = await findCopies(context, sought, minSimilarity);
        expect(Array.from(order, (row) => keys[row])).toEqual(
          [...similarities.keys()].filter((key) => similarities[key]! > 0),
        );
        matches += order.length;
      },
    ),
    { numRuns: 30 },
  );
  expect(matches).toBeGreaterThan(90);
});

test.each([copies, copyOrigin, copyVariants, copyTimeline, copyAmplifiers] as unknown as Analysis[])(
  "$name gives exactly its declared columns",
  async (analysis) => {
    const { rows, columns } = await ask(engine, analysis, { id: "4" });
    expect(Object.keys(rows[0]!)).toEqual(columns.map(({ name }) => name));
  },
);
