import { expect, test } from "vitest";
import { openNative } from "../../engine/native";
import { ask, engineOf } from "../../testing/engines";
import { ownQuery } from "../own-query";
import { NO_FILTER } from "../../query/filter/filter";
import { tweetRetweets } from "../reader/tweet-retweets";
import { STREAMED } from "./counts";
import { engagementBy, engagementTimeline } from "./medians";
import { topTweets } from "./top-tweets";
import { engagement } from "./totals";

const datasetOf = async (...files: string[][]) =>
  engineOf(
    await openNative(),
    files.map((lines, at) => ({ name: `${at}.csv`, text: lines.join("\n") })),
  );
const cells = ({ rows }: { rows: object[] }, names: string) =>
  rows.map((row) =>
    names
      .split(" ")
      .map((name) => String(Reflect.get(row, name)))
      .join(" "),
  );

// 1 March 2021 was a Monday.
const counted = await datasetOf([
  "created_at,screen_name,text,like_count,view_count,followers_count",
  "2021-03-01 09:10:00,ana,Pier shut #harbour,1,100,5",
  "2021-03-01 09:20:00,ana,Pier open #harbour #harbour #ferry,3,,5",
  "2021-03-01 23:30:00,ben,Ferry late #ferry #harbour,500,900,8",
  "2021-03-03 09:40:00,cy,Nothing new,0,7,9",
  "2021-03-03 09:50:00,cy,No count #ferry,,,9",
  "2021-03-03 10:00:01,dee,RT @ben: Ferry late #ferry #harbour,9000,9000,2",
  ",dee,Undated #rare,3,,2",
]);

test("totals and top tweets leave out retweets, and a missing count is not 0", async () => {
  const totals = await ask(counted, engagement);
  expect(cells(totals, "count tweets median highest total share_above_zero")).toEqual([
    "likes 5 3 500 507 0.8",
    "views 3 100 900 1007 1",
  ]);
  expect(totals.notes).toEqual([]);
  expect(cells(await ask(counted, topTweets), "author value")).toEqual(["ben 500", "ana 3", "dee 3", "ana 1", "cy 0"]);
  expect(cells(await ask(counted, topTweets, { by: "views" }, { author: ["ana"] }), "text value")).toEqual([
    "Pier shut #harbour 100",
  ]);
  expect(await ask(counted, topTweets, { by: "replies" })).toMatchObject({ rows: [], missing: ["replies"] });
  expect(await ownQuery(counted, topTweets, NO_FILTER, { by: "likes", top: 3 })).toContain("ORDER BY value DESC");
});

test("hours, weekdays and periods are all listed on the filter's clock, and small ones are marked", async () => {
  const filled = (found: { rows: { tweets: number }[] }) => ({ rows: found.rows.filter(({ tweets }) => tweets > 0) });
  const hours = await ask(counted, engagementBy, { by: "hour", minTweets: 2 }, { tz: "Europe/Berlin" });
  expect(hours.rows).toHaveLength(24);
  expect(cells(filled(hours), "group median tweets too_few")).toEqual(["0 500 1 true", "10 1 3 false"]);
  expect(hours.notes).toEqual(["1 tweet with no time."]);
  const days = await ask(counted, engagementBy, { by: "weekday" }, { tz: "Europe/Berlin" });
  expect(cells(filled(days), "group median tweets")).toEqual(["1 2 2", "2 500 1", "3 0 1"]);
  const timeline = await ask(counted, engagementTimeline, { unit: "day", minTweets: 2 });
  expect(cells(timeline, "period median tweets total too_few")).toEqual([
    "2021-03-01 3 3 504 false",
    "2021-03-02 null 0 null true",
    "2021-03-03 0 1 0 true",
  ]);
});

test("values are ranked by median, without small groups, and a number is put in bins", async () => {
  const tags = await ask(counted, engagementBy, { by: "hashtag", minTweets: 2 });
  expect(cells(tags, "group median tweets authors too_few")).toEqual([
    "ferry 251.5 2 2 false",
    "harbour 3 3 2 false",
    "null 0 1 1 true",
  ]);
  expect(tags.notes).toContain("Groups of fewer than 2 tweets are left out.");
  const bins = await ask(counted, engagementBy, { by: "followers" });
  expect(cells(bins, "group group_below median")).toContain("5 6 2");
  await expect(ask(counted, engagementBy, { by: "hashtags" })).rejects.toThrow('Did you mean "hashtag"?');
});

test("dates with no time of day have weekdays but no hours", async () => {
  const engine = await datasetOf(["date,text,likes", "2021-03-01,One,1", "2021-03-02,Two,2"]);
  expect(await ask(engine, engagementBy, { by: "hour" })).toMatchObject({
    rows: [],
    notes: ["2 tweets with a date but no time of day."],
  });
  expect(cells(await ask(engine, engagementBy, { by: "weekday" }), "median").slice(0, 3)).toEqual(["1", "2", "null"]);
});

test("counts that are nearly all zero are called streamed, unless a filter chose them", async () => {
  const rows = Array.from({ length: 100 }, (_, at) => `Tweet ${at},${at === 0 ? 1 : 0},0`);
  const engine = await datasetOf(["text,like_count,retweet_count", ...rows, "RT @ana: Popular,0,800"]);
  for (const analysis of [engagement, topTweets, engagementTimeline])
    expect((await ask(engine, analysis as typeof engagement)).notes).toContain(STREAMED);
  expect(cells(await ask(engine, topTweets, { by: "original-retweets" }), "author value")).toEqual(["ana 800"]);
  expect((await ask(counted, engagement, {}, { where: ["likes=0"] })).notes).toEqual([]);
});

const [PIER, FERRY] = ["1366312345678901234", "1366312345678905678"];
const LONG =
  "The harbour wall will be rebuilt over the coming winter, and until then every boat must use the north pier or the old slipway by the mill";
const WITH_IDS = [
  "id,screen_name,text,retweet_id,rt_like_count",
  `${PIER},ana,Pier shut,,`,
  `1366313345678900001,ben,RT @ana: Pier shut,${PIER},4`,
  `1366313345678900002,ben,RT @port: Ferry late,${FERRY},70`,
  `1366313345678900003,cy,RT @port: Ferry late,${FERRY},90`,
  `1366313345678900004,cy,RT @port: Ferry late,${FERRY},80`,
];

test("retweets are counted for their original, whether or not it is a row or selected", async () => {
  const engine = await datasetOf(WITH_IDS);
  const found = await ask(engine, topTweets, { by: "retweets-here" }, { type: ["retweet"] });
  expect(cells(found, "id author text value retweeters likes tweet_key url")).toEqual([
    `${FERRY} port Ferry late 3 2 90 null https://x.com/port/status/${FERRY}`,
    `${PIER} ana Pier shut 1 1 4 0 https://x.com/ana/status/${PIER}`,
  ]);
  const byBen = await ask(engine, topTweets, { by: "original-likes" }, { author: ["ben"] });
  expect(cells(byBen, "author value retweets_here")).toEqual(["port 70 1", "ana 4 1"]);
});

test("retweets with no target id are matched by account and text, also where it is cut", async () => {
  const engine = await datasetOf(WITH_IDS, [
    "id,screen_name,text",
    `1366314345678900001,eve,"${LONG}"`,
    `1366314345678900002,ben,"RT @eve: ${LONG.slice(0, 130)}…"`,
    `1366314345678900003,cy,"RT @EVE: ${LONG.slice(0, 130)}…"`,
    "1366314345678900004,dee,RT @port: Ferry late",
    "1366314345678900005,dee,RT @other: Ferry late",
    "1366314345678900006,fay,Good morning",
    "1366314345678900007,fay,Good morning",
    "1366314345678900008,dee,RT @fay: Good morning",
    "1366314345678900009,dee,RT @fay:",
  ]);
  const found = await ask(engine, topTweets, { by: "retweets-here" });
  expect(cells(found, "id author value")).toEqual([
    `${FERRY} port 4`,
    "1366314345678900001 eve 2",
    `${PIER} ana 1`,
    "null other 1",
    "null fay 1",
  ]);
  expect(found.rows[1]!.text).toBe(LONG);
  expect(found.notes).toEqual([
    expect.stringMatching(/^5 retweets matched/),
    expect.stringMatching(/^1 retweet left out/),
  ]);
});

test("a cut retweet joins the whole ones that have an id, and the panel counts the same retweets", async () => {
  const cut = (name: string, id: number) => `136631434567890000${id},${name},"RT @eve: ${LONG.slice(0, 130)}…"`;
  const whole = ["id,screen_name,text,retweet_id", `1366313345678900001,ana,"RT @eve: ${LONG}",${PIER}`];
  const engine = await datasetOf(["id,screen_name,text", cut("ben", 1), cut("cy", 2), `${PIER},eve,"${LONG}"`], whole);
  expect(cells(await ask(engine, topTweets, { by: "retweets-here" }), "id value")).toEqual([`${PIER} 3`]);
  expect(cells(await ask(engine, tweetRetweets, { id: PIER, unit: "month" }), "retweets")).toEqual(["3"]);
});

test("an original on another platform gets no link to X", async () => {
  const engine = await datasetOf([
    "id,created_at,screen_name,text,retweet_id",
    "113456789012345678,2024-11-10 10:00:01,ana,RT @ben: Hello,113456789012340000",
  ]);
  expect(cells(await ask(engine, topTweets, { by: "retweets-here" }), "author url time")).toEqual(["ben null null"]);
});
