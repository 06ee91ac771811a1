import { beforeAll, describe, expect, test } from "vitest";
import type { Engine } from "../engine/engine";
import { openNative } from "../engine/native";
import { ask, engineOf, floodFiles } from "../testing/engines";
import { scorersOf, wordLabeller } from "../testing/word-labeller";
import { ANALYSES } from "./registry";

let flood: Engine;
let bare: Engine;
beforeAll(async () => {
  flood = await engineOf(await openNative(), floodFiles(), scorersOf(wordLabeller));
  bare = await engineOf(
    await openNative(),
    [{ name: "t.csv", text: "text\nonly words here\nmore words\n" }],
    scorersOf(wordLabeller),
  );
});

const TESTED_APART = [
  "lda-topics",
  "lda-coherence",
  "recurring-topics",
  "bursts",
  "coordination",
  "coordination-groups",
  ...["copies", "copy-origin", "copy-variants", "copy-timeline", "copy-amplifiers"],
  ...["engagement", "top-tweets", "engagement-timeline", "engagement-by", "automation-signals"],
  ...["top-phrases", "top-emoji", "concordance", "associated-words", "saved-searches", "search-timeline"],
  ...["link-coverage", "political-tweets"],
];
const named = (name: string) => ANALYSES.find((analysis) => analysis.name === name)!;

/** The chosen columns of each row, as one line. */
async function lines(name: string, columns: string, params = {}, filter = {}, engine = flood) {
  const { rows } = await ask(engine, named(name), params, filter);
  const cell = (value: unknown) => (typeof value === "number" ? +value.toFixed(3) : String(value));
  return rows.map((row) =>
    columns
      .split(" ")
      .map((column) => cell(row[column]))
      .join(" "),
  );
}

// Worked out by hand from e2e/fixtures/flood.
const KNOWN: [name: string, columns: string, params: object, filter: object, expected: string[]][] = [
  ["tone", "label tweets share", {}, {}, ["negative 3 0.375", "neutral 1 0.125", "positive 4 0.5"]],
  [
    "tone",
    "label tweets share scored_share",
    { task: "offensive" },
    {},
    ["offensive 2 0.25 0.286", "not-offensive 5 0.625 0.714", "null 1 0.125 null"],
  ],
  [
    "tone",
    "category label tweets scored",
    { by: "category", top: 1 },
    {},
    ["road_damage negative 3 4", "road_damage neutral 1 4", "road_damage positive 0 4"],
  ],
  [
    "tone",
    "period label tweets scored_share",
    { task: "offensive", unit: "day" },
    { from: "2021-03-15" },
    [
      "2021-03-15 offensive 0 null",
      "2021-03-15 not-offensive 0 null",
      "2021-03-15 null 0 null",
      "2021-03-16 offensive 0 0",
      "2021-03-16 not-offensive 1 1",
      "2021-03-16 null 1 null",
    ],
  ],
  ["tweet-labels", "id labels", { task: "emotion" }, { author: ["ben", "dee"] }, ["103 anger,fear", "106 ", "107 "]],
  [
    "tone-examples",
    "label score id",
    { top: 2 },
    {},
    ["negative 0.9 102", "negative 0.7 101", "neutral 0.55 106", "positive 0.8 104", "positive 0.6 107"],
  ],
  [
    "tone-toward",
    "account label tweets share",
    { top: 1 },
    {},
    [
      "anger 1 0.5",
      "anticipation 0 0",
      "disgust 0 0",
      "fear 1 0.5",
      "joy 0 0",
      "love 0 0",
      "optimism 0 0",
      "pessimism 0 0",
      "sadness 0 0",
      "surprise 0 0",
      "trust 1 0.5",
      "offensive 1 0.5",
    ].map((line) => `ana ${line}`),
  ],
  ["classify", "model train test baseline_accuracy", { model: ["bayes"] }, {}, ["bayes 5 2 0.5"]],
  ["hashtag-topics", "id topic", { top: 1 }, {}, ["101 Flood", "102 Flood", "103 Flood", "107 Flood"]],
  ["hashtag-topics", "id topic retweet_count", { limit: 1 }, { category: ["donations"] }, ["104 Help null"]],
  ["network", "source target weight", {}, {}, ["ben ana 1", "ben council 1"]],
  [
    "network",
    "source target weight",
    { kind: "mention" },
    {},
    ["ana ben 1", "ana council 1", "ben ana 1", "ben council 1", "cy ana 1"],
  ],
  ["network", "source target weight", { kind: "reply" }, { category: ["donations"] }, ["ana ben 1", "cy ana 1"]],
  ["network", "source target", { kind: "quote" }, {}, ["ana cy"]],
  ["network-nodes", "node pagerank weight_in weight_out", {}, {}, ["ana 0.37 1 0", "council 0.37 1 0", "ben 0.26 0 2"]],
  ["network-communities", "community nodes accounts hashtags", {}, {}, ["1 3 ana,council,ben Flood,Help"]],
  [
    "compare",
    "term a b a_share b_share score",
    { a: "category=donations", b: "category=road_damage", top: 1 },
    {},
    ["donate 3 0 1 0 2.646", "river 0 4 0 1 -2.646"],
  ],
  ["compare", "term a b", { a: "author=ana", kind: "hashtag" }, { language: ["en"] }, ["Flood 2 1", "Help 1 1"]],
  ["compare", "term a b", { b: "type=retweet", kind: "domain", top: 1 }, {}, ["m.youtube.com 1 0", "youtube.com 0 1"]],
  ["compare", "term a b", { a: "label=sentiment%3Dpositive", kind: "mention" }, {}, ["ben 1 0"]],
  ["compare-volume", "side tweets authors", { a: "to=2021-03-13" }, { tz: "America/Chicago" }, ["a 3 2", "b 5 4"]],
  [
    "compare-timeline",
    "period a b",
    { a: "author=ana", b: "author=ben", unit: "day" },
    {},
    ["2021-03-13 2 0", "2021-03-14 1 2", "2021-03-15 0 0", "2021-03-16 1 0"],
  ],
  [
    "compare-tone",
    "label a b b_share",
    { a: "category=donations" },
    {},
    ["negative 0 3 0.6", "neutral 0 1 0.2", "positive 3 1 0.2"],
  ],
  ["leaning", "score tweets", {}, {}, ["null 7"]],
  [
    "summary",
    "tweets authors first last retweets replies quotes with_media",
    {},
    {},
    ["8 4 2021-03-13T15:00:00.000Z 2021-03-16T10:00:00.000Z 2 2 1 3"],
  ],
  ["summary", "tweets authors first", {}, { language: ["xx"] }, ["0 0 null"]],
  ["count", "tweets", {}, { author: ["ana"] }, ["4"]],
  [
    "timeline",
    "period tweets average",
    { unit: "day", smooth: 3 },
    {},
    ["2021-03-13 2 2", "2021-03-14 4 3", "2021-03-15 0 2", "2021-03-16 2 2"],
  ],
  [
    "timeline",
    "period tweets",
    { unit: "day" },
    { tz: "America/New_York" },
    ["2021-03-13 3", "2021-03-14 3", "2021-03-15 0", "2021-03-16 2"],
  ],
  ["timeline", "period tweets", { unit: "week" }, {}, ["2021-03-08 6", "2021-03-15 2"]],
  [
    "timeline",
    "period series tweets",
    { unit: "month", by: "category" },
    {},
    ["2021-03 road_damage 4", "2021-03 donations 3", "2021-03 null 1"],
  ],
  ["timeline", "series tweets", { unit: "month", by: "country", series: ["gb", "MX"] }, {}, ["GB 1", "MX 1"]],
  // New York's clocks went from 02:00 to 03:00 that night, so these two tweets are an hour apart and no hour lies between.
  [
    "timeline",
    "period tweets",
    { unit: "hour" },
    { tz: "America/New_York", type: ["reply"] },
    ["2021-03-14T01:00 1", "2021-03-14T03:00 1"],
  ],
  [
    "timeline",
    "period tweets unit",
    {},
    { from: "2021-03-14T06:29", to: "2021-03-14T06:30" },
    ["2021-03-14T06:29 0 minute", "2021-03-14T06:30 1 minute"],
  ],
  ["types", "type tweets share", {}, {}, ["original 3 0.375", "reply 2 0.25", "retweet 2 0.25", "quote 1 0.125"]],
  ["languages", "language tweets share", { top: 1 }, {}, ["en 7 0.875"]],
  ["sources", "source tweets", {}, {}, ["Web 5", "Phone 3"]],
  ["countries", "country tweets", {}, {}, ["US 3", "null 3", "GB 1", "MX 1"]],
  [
    "categories",
    "category tweets share with_media media_share",
    {},
    {},
    ["road_damage 4 0.5 3 0.75", "donations 3 0.375 0 0", "null 1 0.125 0 0"],
  ],
  [
    "category-words",
    "category word uses",
    { top: 1 },
    {},
    ["road_damage river 4", "donations donate 3", "null baja 1"],
  ],
  [
    "category-words",
    "category word",
    { top: 1, hide: ["River"] },
    { category: ["road_damage"] },
    ["road_damage bridge"],
  ],
  ["category-words", "category word uses", { top: 1 }, { author: ["ben"] }, ["road_damage river 2"]],
  [
    "top-hashtags",
    "hashtag uses tweets uses_in_donations uses_in_road_damage",
    { breakdown: ["donations", "road_damage"] },
    {},
    ["Flood 5 4 0 4", "Help 2 2 2 0"],
  ],
  ["top-hashtags", "hashtag uses tweets", { matchCase: true }, {}, ["Flood 4 4", "Help 2 2", "flood 1 1"]],
  ["top-hashtags", "hashtag uses tweets", {}, { author: ["ana"] }, ["Flood 3 2", "Help 1 1"]],
  ["hashtag-timeline", "period hashtag uses", { unit: "week" }, {}, ["2021-03-08 null 6", "2021-03-15 null 1"]],
  [
    "hashtag-timeline",
    "period hashtag uses",
    { unit: "month", series: ["#HELP", "absent"] },
    {},
    ["2021-03 Help 2", "2021-03 absent 0"],
  ],
  [
    "top-words",
    "word uses tweets uses_in_donations",
    { top: 4, breakdown: ["donations"] },
    {},
    ["river 4 4 0", "bridge 3 3 0", "donate 3 3 3", "closed 2 2 0"],
  ],
  ["top-words", "word uses", { top: 2, hide: ["donate"] }, { category: ["donations"] }, ["blankets 1", "school 1"]],
  ["top-words", "word uses_without_category", { breakdown: [""] }, { language: ["es"] }, ["baja 1", "fin 1", "río 1"]],
  // Ana and Cy share a display name, and stay apart.
  ["top-authors", "author tweets share_in_donations", {}, {}, ["ana 4 0.5", "ben 2 0", "cy 1 1", "dee 1 0"]],
  ["top-mentions", "account mentions mentions_in_donations", {}, {}, ["ana 2 1", "council 2 1", "ben 1 1"]],
  ["influential-authors", "author followers tweets", {}, {}, ["cy 900 1", "ana 160 4"]],
  [
    "influential-authors",
    "author followers tweets",
    { includeUnverified: true },
    { category: ["road_damage"] },
    ["ana 160 2", "ben 45 2"],
  ],
  [
    "follower-growth",
    "author first_followers last_followers growth swing among_most_active",
    {},
    {},
    ["ana 100 160 60 60 true", "cy 900 900 0 0 true", "dee 10 10 0 0 true", "ben 50 45 -5 5 true"],
  ],
  ["follower-growth", "author growth tweets", { top: 1 }, { to: "2021-03-14" }, ["ana 30 3"]],
  ["top-domains", "domain tweets", {}, {}, ["news.example 2", "m.youtube.com 1", "youtu.be 1", "youtube.com 1"]],
  ["top-links", "url tweets", { top: 1 }, {}, ["https://www.news.example/bridge 2"]],
  ["youtube-sharing", "type tweets", {}, {}, ["quote 1", "reply 1", "retweet 1"]],
  ["youtube-videos", "video_id status", {}, { author: ["ana"] }, ["aaaaaaaaaaa unknown", "ccccccccccc unknown"]],
  ["youtube-availability", "status videos share", {}, {}, ["unknown 3 null"]],
  [
    "profile",
    "author verified followers tweets group has_tweets mentions",
    {},
    { author: ["@ANA"] },
    ["ana true 160 4 Residents true 2"],
  ],
  [
    "profile",
    "author followers tweets group has_tweets mentions",
    {},
    { author: ["council", "nobody"] },
    ["council null 0 Officials false 2"],
  ],
  [
    "follower-history",
    "period followers",
    { unit: "day" },
    { author: ["ana"] },
    ["2021-03-13 110", "2021-03-14 130", "2021-03-15 null", "2021-03-16 160"],
  ],
  [
    "interactions",
    "account count group",
    { kind: "retweet" },
    { author: ["ben"] },
    ["ana 1 Residents", "council 1 Officials"],
  ],
  ["interactions", "account count group", { kind: "quote" }, {}, ["cy 1 null"]],
  ["interactions", "account count", { kind: "mention" }, { author: ["ana"] }, ["ben 1", "council 1"]],
  ["interaction-groups", "group accounts interactions", {}, {}, ["Residents 2 3", "Officials 1 2", "null 1 1"]],
  ["tweets", "id author type toward", { top: 2, offset: 1 }, {}, ["107 dee original null", "106 ben retweet council"]],
  ["tweets", "id likes", { sort: "likes", top: 2 }, {}, ["102 40", "108 9"]],
  ["tweet", "role id followers", { id: "102" }, {}, ["tweet 102 110"]],
  ["thread", "id depth parent_missing", { id: "104" }, {}, ["104 0 true"]],
  ["tweet-retweets", "period retweets", { id: "102" }, {}, ["2021-03-14T03:00 1"]],
  ["suggestions", "value tweets", { field: "author", typed: "@B" }, { language: ["es"] }, ["ben 2"]],
  ["suggestions", "value", { field: "author", typed: "ana ex" }, {}, ["ana", "cy"]],
];

test.each(KNOWN)("%s: %s %j %j", async (name, columns, params, filter, expected) => {
  expect(await lines(name, columns, params, filter)).toEqual(expected);
});

test("weekly-rhythm follows the zone across a change of clock", async () => {
  const cells = await lines("weekly-rhythm", "weekday hour tweets", {}, { tz: "America/New_York" });
  expect(cells).toHaveLength(168);
  expect(cells.filter((cell) => !cell.endsWith(" 0"))).toEqual([
    "2 5 1",
    "2 6 1",
    "6 10 1",
    "6 18 1",
    "6 22 1",
    "7 1 1",
    "7 3 1",
    "7 8 1",
  ]);
});

test("every analysis has a known answer", () => {
  // Eight tweets are too few for those, which have tests of their own.
  expect(
    new Set([
      ...KNOWN.map(([name]) => name),
      "weekly-rhythm",
      "time-coverage",
      "columns",
      "aggregate",
      ...TESTED_APART,
    ]),
  ).toEqual(new Set(ANALYSES.map(({ name }) => name)));
});

test("the distinctive score is the z-score of the log-odds", async () => {
  // "donate" is 3 of the 6 words in donations and none of the other 16; the prior of 500 words gives it 3/22 of them.
  const here = 3 + (500 * 3) / 22;
  const elsewhere = (500 * 3) / 22;
  const z = Math.log(here / (506 - here) / (elsewhere / (516 - elsewhere))) / Math.sqrt(1 / here + 1 / elsewhere);
  expect(
    await lines("category-words", "word score", { rank: "distinctive", top: 1 }, { category: ["donations"] }),
  ).toEqual([`donate ${+z.toFixed(3)}`]);
});

test("sharing is passive only when most of it is retweets", async () => {
  const verdict = async (filter: object) => (await ask(flood, named("youtube-sharing"), {}, filter)).notes;
  expect(await verdict({ author: ["ben"] })).toEqual(["Verdict: passive."]);
  expect(await verdict({ type: ["retweet", "reply"] })).toEqual(["Verdict: active."]);
});

describe("the filter", () => {
  test.each<[object, string]>([
    [{ from: "2021-03-14", to: "2021-03-14" }, "103 104 105 106"],
    [{ from: "2021-03-14", to: "2021-03-14", tz: "America/New_York" }, "104 105 106"],
    [{ from: "2021-03-14T06:30", to: "2021-03-14T07:30" }, "104 105"],
    [{ to: "2021-02" }, ""],
    [{ search: "BRIDGE CLOSED," }, "102 103"],
    [{ search: "RI\u0301O" }, "107"],
    [{ search: "%" }, ""],
    [{ search: "'; DROP TABLE tweets; --" }, ""],
    [{ category: ["donations", ""] }, "104 105 107 108"],
    [{ category: ["donations"], author: ["ANA"] }, "105 108"],
    [{ hashtag: ["#HELP"] }, "104 105"],
    [{ word: ["Road"] }, "102 103"],
    [{ mention: ["council"] }, "106 108"],
    [{ toward: ["ana"] }, "103 104"],
    [{ domain: ["www.youtube.com"] }, "106 108"],
    [{ domain: ["tube.com"] }, ""],
    [{ link: ["https://www.news.example/bridge"], type: ["retweet"] }, "103"],
    [{ video: ["bbbbbbbbbbb"] }, "106"],
    [{ group: [""] }, "104 107"],
    [{ group: ["Residents"], source: ["Phone"] }, "103 106"],
    [{ language: ["Spanish"] }, "107"],
    [{ label: ["sentiment=neutral", "emotion=Anger"] }, "102 103 106"],
    [{ label: ["sentiment=negative,offensive=not_offensive"] }, "101"],
    [{ label: ["irony=", "sentiment=neutral"] }, "106 107"],
    [{ label: ["sentiment=positive,irony="], author: ["dee"] }, "107"],
    [{ country: ["gb", "Mexico"] }, "104 107"],
  ])("%j selects %s", async (filter, ids) => {
    expect((await lines("tweets", "id", { sort: "oldest" }, filter)).join(" ")).toBe(ids);
  });

  test.each([
    ["mood=bad", '"mood" is not a task. The tasks are sentiment, emotion,'],
    ["sentiment=bad", '"bad" is not a label of sentiment. Its labels are negative, neutral, positive.'],
  ])("the label %s is refused", async (label, message) => {
    await expect(lines("summary", "tweets", {}, { label: [label] })).rejects.toThrow(message);
  });

  test("dates the wrong way round are refused", async () => {
    await expect(lines("summary", "tweets", {}, { from: "2021-03-15", to: "2021-03-14" })).rejects.toThrow(
      "is after the last",
    );
  });
});

describe("a dataset with nothing but text", () => {
  test("shows no zero for what it cannot know", async () => {
    expect(await lines("summary", "tweets authors first replies quotes with_media", {}, {}, bare)).toEqual([
      "2 null null null null null",
    ]);
    expect(await lines("timeline", "period tweets", {}, {}, bare)).toEqual(["null 2"]);
  });

  // These tweets have no copies, so copies.test.ts checks those analyses' columns.
  const names = ANALYSES.map(({ name }) => name).filter((name) => !/^cop(y-|ies)/.test(name));
  test.each(names)("%s runs, and gives exactly its declared columns", async (name) => {
    // A model has nothing to learn there, and says so.
    for (const engine of /^(classify|lda-)/.test(name) ? [flood] : [bare, flood]) {
      const { rows, columns } = await ask(
        engine,
        named(name),
        {
          minCount: 1,
          minFrames: 1,
          kind: name.startsWith("network") ? "mention" : undefined,
          a: "search=river",
          tweetKey: 1,
          term: "river",
          series: name === "search-timeline" ? ["river"] : undefined,
        },
        { author: ["ana"] },
      );
      for (const row of rows) expect(Object.keys(row).sort()).toEqual(columns.map((column) => column.name).sort());
      if (
        engine === flood &&
        !/^(bursts|tweet-retweets|coordination|top-emoji|top-phrases|associated-words|saved-searches)/.test(name)
      )
        expect(rows.length).toBeGreaterThan(0);
    }
  });

  test("says which field is missing", async () => {
    expect((await ask(bare, named("timeline"), { by: "country" })).missing).toEqual(["time", "country"]);
  });
});
