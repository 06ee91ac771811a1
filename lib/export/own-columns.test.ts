import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { Engine } from "../engine/engine";
import { openNative } from "../engine/native";
import { NO_FILTER } from "../query/filter/filter";
import { select } from "../query/select";
import { engineOf } from "../testing/engines";
import { detailsOf, ownColumnsOf } from "../testing/import-files";
import { type ExportOrder, exportTweets } from "./export-tweets";

const FORMATS = ["csv", "jsonl", "parquet"] as const;

async function exported(engine: Engine, order: ExportOrder, search?: string) {
  const selection = await select(engine, { ...NO_FILTER, search });
  const pieces: BlobPart[] = [];
  const { notes } = await exportTweets(order, {
    read: (reader) => reader(selection),
    write: (piece) => void pieces.push(piece as BlobPart),
    onProgress() {},
  });
  return { file: new Blob(pieces), notes };
}
const open = async (text: string | Blob) => engineOf(await openNative(), [{ name: "t", text }]);
const fromRecords = (records: object[]) => open(records.map((record) => JSON.stringify(record)).join("\n"));
const reopened = async (...order: Parameters<typeof exported>) => open((await exported(...order)).file);

const engine = await fromRecords([
  {
    id: "7700000001",
    screen_name: "plover",
    text: "Rain",
    tweet_url: "https://twitter.com/plover/status/7700000001",
    conversation_id: "7700000009",
    views: 90,
    lat: 51.25,
    lon: -3.5,
    media: ["https://pbs.twimg.com/media/7700000005.jpg", "https://video.twimg.com/ext_tw_video/7700000006.mp4"],
    quoted_screen_name: "kestrel",
    quoted_text: "=Ask @osprey &amp;amp; friends",
    quoted_favorite_count: 7,
    code: "7",
    score: -0.25,
    seen: "2021-03-14T10:00:00.5Z",
    ok: true,
    themes: ["a; b", "-c"],
    remark: "Wren wrote this, and I think that she is right",
  },
  { id: "7700000002", screen_name: "heron", text: "Wind", code: "x", score: 1, ok: false },
]);

describe.each(FORMATS)("as %s", (format) => {
  test("details and own columns are read back with the same values and kinds", async () => {
    const again = await reopened(engine, { format });
    expect(await ownColumnsOf(again)).toEqual(await ownColumnsOf(engine));
    expect(again.facts.fileFields.map(({ kind }) => kind).join()).toBe("category,number,time,flag,list,text");
    expect(await detailsOf(again)).toEqual(await detailsOf(engine));
    expect(Object.keys((await detailsOf(again))[0]!)).toHaveLength(10);
    expect(again.facts.receipt.files[0]!.left_out_columns.filter(({ reason }) => reason !== "empty")).toEqual([]);
  });

  test("a selection keeps a kind that its own values would not give", async () => {
    expect((await ownColumnsOf(await reopened(engine, { format }, "Rain"))).code).toEqual(["category", ["7"]]);
  });

  test("a pseudonymised export leaves them out, unless they are named", async () => {
    const bare = await reopened(engine, { format, key: "k" });
    expect(await ownColumnsOf(bare)).toEqual({});
    const pseudonym = expect.stringMatching(/^u[\da-f]{14}$/);
    expect((await detailsOf(bare))[0]).toEqual({
      views: 90,
      media_kinds: "photo\nvideo",
      original_author: pseudonym,
      original_likes: 7,
    });

    const ticked = await reopened(engine, {
      format,
      key: "k",
      include: ["score", "quoted_text", "latitude", "longitude"],
    });
    expect(await ownColumnsOf(ticked)).toEqual({ score: ["number", [-0.25, 1]] });
    expect((await detailsOf(ticked))[0]).toMatchObject({
      latitude: 51.25,
      quoted_text: expect.stringMatching(/^=Ask @u[\da-f]{14} /),
    });
  });

  test("any name and any text come back", async () => {
    const names = [
      "=cmd()",
      "Text",
      "likes",
      "a.b",
      "2020",
      '"; DROP',
      "__proto__",
      "two\nlines",
      "tweetlens_columns2",
      "file_likes",
      "label_x",
    ];
    const cell = fc.oneof(
      fc.string({ unit: fc.constantFrom(..."ab =+-@'\"\n,;\\&é🌊"), maxLength: 8 }),
      fc.constantFrom("NA", "None", "007", "'=1", "[deleted]", "3", "true"),
    );
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.dictionary(fc.constantFrom(...names), cell), { minLength: 1, maxLength: 4 }),
        async (rows) => {
          const first = await fromRecords(
            rows.map((row, at) => ({ id_str: `${at + 1}`, text: "Rain", user: { screen_name: "a" }, ...row })),
          );
          expect(await ownColumnsOf(await reopened(first, { format }))).toEqual(await ownColumnsOf(first));
        },
      ),
      { seed: 17, numRuns: 12 },
    );
  });
});

test("the first release's columns keep their places, and no header is a formula", async () => {
  const { file } = await exported(
    await fromRecords([{ text: "Rain", "=1+1": "x", lang: "en", user_id: "5", URLs: 3 }]),
    { format: "csv" },
  );
  const [header] = (await file.text()).split("\r\n");
  expect(header).toMatch(
    /^id,created_at,screen_name,text,tweet_type,category,lang,hashtags,mentions,urls,like_count,retweet_count,reply_count,target_id,target_screen_name,is_reply,is_quote,has_media,truncated,promoted,source,country_code,place,user_id,user_display_name,user_description,user_location,user_verified,user_followers_count,user_friends_count,user_statuses_count,user_created_at,user_group,tweetlens_export,quote_count,/,
  );
  expect(header).toMatch(/,file_=1\+1,file_URLs,tweetlens_columns$/);
});

test("a pseudonymised export says what it left out, and refuses what cannot be included", async () => {
  const { file, notes } = await exported(engine, { format: "jsonl", key: "k" });
  expect(await file.text()).not.toMatch(/plover|kestrel|osprey|wren|77000|51\.25/i);
  expect(notes[0]).toMatch(
    /^Left out.*code, score.*conversation_id, url, media_urls, latitude, longitude, quoted_text\.$/,
  );
  await expect(exported(engine, { format: "csv", key: "k", include: ["id"] })).rejects.toThrow("cannot be added");
  await expect(exported(engine, { format: "csv", key: "k", include: ["scor"] })).rejects.toThrow(
    'Did you mean "score"',
  );
  await expect(exported(engine, { format: "csv", include: ["score"] })).rejects.toThrow("only in a pseudonymised");
});
