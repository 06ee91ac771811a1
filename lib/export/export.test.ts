import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { NO_FILTER, type Filter } from "../query/filter/filter";
import { ANALYSES } from "../analyses/registry";
import { select } from "../query/select";
import type { Engine } from "../engine/engine";
import { openNative } from "../engine/native";
import { generateSample } from "../sample/generate";
import { engineOf, floodFiles, outcomeOf } from "../testing/engines";
import { scorersOf, wordLabeller } from "../testing/word-labeller";
import { type ExportOrder, exportTweets } from "./export-tweets";

async function exported(engine: Engine, order: ExportOrder, filter: Partial<Filter> = {}) {
  const selection = await select(engine, { ...NO_FILTER, ...filter });
  const pieces = [] as BlobPart[];
  await exportTweets(order, {
    read: (reader) => reader(selection),
    write: (piece) => void pieces.push(piece as BlobPart),
    onProgress() {},
  });
  return new Blob(pieces);
}
const textOf = async (...order: Parameters<typeof exported>) => (await exported(...order)).text();
const importedAgain = async (...order: Parameters<typeof exported>) =>
  engineOf(await openNative(), [{ name: `again.${order[1].format}`, text: await exported(...order) }]);
const fromTweets = async (tweets: object[]) =>
  engineOf(await openNative(), [{ name: "t.jsonl", text: tweets.map((tweet) => JSON.stringify(tweet)).join("\n") }]);

const FORMATS = ["csv", "jsonl", "parquet"] as const;
const flood = await engineOf(await openNative(), floodFiles(), scorersOf(wordLabeller));

describe("an export imports again to the same numbers", async () => {
  const sample = await engineOf(
    await openNative(),
    generateSample({ tweets: 11_000 }).filter(({ name }) => !/group|account|video/.test(name)),
  );
  const counting = ANALYSES.filter(
    ({ name, tasks }) =>
      !tasks &&
      !/^(copy-|classify|lda|recurring|profile|automation|follower-history|suggestions|network|coordination)/.test(
        name,
      ),
  );

  test.each(FORMATS)("as %s", async (format) => {
    const again = await importedAgain(sample, { format });
    expect(again.facts.receipt).toMatchObject({
      kept: 11_000,
      rejected: 0,
      repaired: 0,
      files: [{ format: expect.stringContaining("Tweetlens export") }],
    });
    expect(again.facts.fields.toSorted()).toEqual(sample.facts.fields.toSorted());
    for (const analysis of counting) {
      // A mentioned account's display name comes from the mention, which an export does not hold.
      const rows = async (engine: Engine) =>
        (
          (await outcomeOf(engine, analysis, { top: 50, term: "river", tweetKey: 1559 })) as { rows: object[] }
        ).rows.map((row) => (analysis.name === "top-mentions" ? { ...row, name: null } : row));
      expect(await rows(again), analysis.name).toEqual(await rows(sample));
    }
  });

  const odd = fc.oneof(
    fc.string({ unit: fc.constantFrom(..."ab =+-@'\"\t\n\r,;\\&#…é🌊"), maxLength: 12 }),
    fc.constantFrom("NA", "null", "&amp;amp;", "RT @a: RT @b: twice", "'=1", '{"a": 1}', "007", "[]"),
  );
  test("whatever the texts", async () => {
    await fc.assert(
      fc.asyncProperty(fc.array(fc.tuple(odd, odd), { minLength: 1, maxLength: 8 }), async (cells) => {
        const engine = await fromTweets(
          cells.map(([text, name], at) => ({
            id_str: `${at + 1}`,
            text,
            user: { id_str: `${at + 1}`, screen_name: `u${at}`, name, description: name },
          })),
        );
        for (const format of FORMATS)
          expect(await textOf(await importedAgain(engine, { format }), { format: "jsonl" })).toBe(
            await textOf(engine, { format: "jsonl" }),
          );
      }),
      { numRuns: 15 },
    );
  });
});

test("CSV starts with the mark for Excel, guards formulas, and has the labels", async () => {
  const bytes = await (await exported(flood, { format: "csv" }, { author: ["cy"] })).arrayBuffer();
  const [header, row, end] = Buffer.from(bytes).toString().split("\r\n");
  expect(header).toMatch(/^\ufeffid,created_at,screen_name,text,.*,label_sentiment,/);
  expect(row).toMatch(/^104,2021-03-14T06:30:00.000Z,cy,'@ana donate .*,positive,trust,/);
  expect(end).toBe("");
});

test("an export that was saved again with spaces after its commas still has its authors", async () => {
  const csv = await textOf(flood, { format: "csv" }, { search: "donate" });
  const again = await engineOf(await openNative(), [{ name: "again.csv", text: csv.replaceAll(",", ", ") }]);
  const authors = ANALYSES.find(({ name }) => name === "top-authors")!;
  expect(await outcomeOf(again, authors)).toMatchObject({ rows: [{ author: "ana", tweets: 2 }, { author: "cy" }] });
});

test("a sample is seeded, of the size asked for, and fair", async () => {
  const ids = async (size: number, seed: number) =>
    (await textOf(flood, { format: "txt", sample: { size, seed } }, { language: ["en"] })).trim().split("\n");
  expect(await ids(3, 1)).toEqual(await ids(3, 1));
  expect(await ids(99, 1)).toHaveLength(7);
  const drawn: string[] = [];
  for (let seed = 0; seed < 35; seed++) drawn.push(...(await ids(3, seed)));
  expect(drawn).toHaveLength(105);
  for (const id of ["101", "104", "108"]) expect(drawn.filter((one) => one === id).length).toBeGreaterThan(7);
});

describe("pseudonyms", async () => {
  const links = [
    "https://twitter.com/Kestrel_9/status/55501?ref=Plover",
    "https://x.com/i/web/status/55502",
    "https://bsky.app/profile/heron.example/post/55503",
    "https://birds.example/@Osprey/55504",
    "https://plover.blog.example/by/plover?u=Plover",
    "https://plover.example/about",
    "https://news.example/story",
  ];
  const engine = await fromTweets([
    {
      id_str: "55505",
      text: "Hi @KESTREL_9, cc .@Osprey and ＠heron! https://t.co/55506 twitter.com/Osprey pic.twitter.com/55507",
      in_reply_to_screen_name: "Kestrel_9",
      in_reply_to_status_id_str: "55508",
      place: { full_name: "Wrenfield", country_code: "GB" },
      user: { id_str: "55509", screen_name: "Plover", name: "Pat Wren", description: "wren", location: "Wrenfield" },
      entities: {
        user_mentions: [{ screen_name: "Kestrel_9" }, { screen_name: "Osprey" }],
        urls: links.map((expanded_url) => ({ expanded_url })),
      },
    },
  ]);

  test.each(FORMATS)("leave no account, id, name or place in %s", async (format) => {
    const text = await textOf(await importedAgain(engine, { format, key: "k" }), { format: "jsonl" });
    expect(text).not.toMatch(/kestrel|osprey|heron|plover|wren|555\d\d/i);
    expect(text).toMatch(/"country_code":"GB"/);
    expect(text).toContain("https://news.example/story");
  });

  test("are the same for one account everywhere, and depend on the key", async () => {
    const [tweet, same, other] = await Promise.all(
      ["k", "k", "other"].map(async (key) => JSON.parse(await textOf(engine, { format: "jsonl", key }))),
    );
    const kestrel = tweet.target_screen_name;
    expect(kestrel).toMatch(/^u[\da-f]{14}$/);
    for (const cell of [tweet.text, tweet.mentions, tweet.urls]) expect(cell).toContain(kestrel);
    expect([same.screen_name === tweet.screen_name, other.screen_name === tweet.screen_name]).toEqual([true, false]);
  });

  test("keep the network as it was", async () => {
    const network = ANALYSES.find(({ name }) => name === "network-nodes")!;
    const weights = async (own: Engine) =>
      ((await outcomeOf(own, network, { kind: "mention" })) as { rows: Record<string, number>[] }).rows
        .map((row) => `${row.weight_in} ${row.weight_out}`)
        .sort();
    expect(await weights(await importedAgain(flood, { format: "csv", key: "k" }))).toEqual(await weights(flood));
    await expect(exported(flood, { format: "txt", key: "k" })).rejects.toThrow("cannot be pseudonymised");
  });
});
