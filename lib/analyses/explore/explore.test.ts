import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { duckdbEngine } from "../../query/open-engine";
import { openNative } from "../../engine/native";
import { ask, engineOf } from "../../testing/engines";
import { scorersOf, wordLabeller } from "../../testing/word-labeller";
import { tweetCount } from "../activity/summary";
import { timeline } from "../activity/timeline";
import { categories } from "../categories/categories";
import { fieldTarget } from "../classifier/targets";
import { compareVolume } from "../compare/compare-sides";
import { ownQuery } from "../own-query";
import { suggestions } from "../reader/suggestions";
import { NO_FILTER, filterSchema } from "../../query/filter/filter";
import { select } from "../../query/select";
import { Sql, sql } from "../../dataset/sql";
import { aggregateAnalysis } from "./aggregate";
import { columns } from "./columns";

const database = await openNative();
const text = readFileSync("e2e/fixtures/coded.csv", "utf8");
const engine = await engineOf(database, [{ name: "coded.csv", text }], scorersOf(wordLabeller));

async function cells(params: object, names = "group value tweets", filter = {}) {
  const { rows } = await ask(engine, aggregateAnalysis, params, filter);
  return rows.map((row) =>
    names
      .split(" ")
      .map((name) => String(row[name as keyof typeof row]))
      .join(" "),
  );
}
const count = async (...where: string[]) => (await ask(engine, tweetCount, {}, { where })).rows[0]!.tweets;

test("columns lists own columns, labels and the built-in fields that have values", async () => {
  const { rows } = await ask(engine, columns);
  const named = (name: string) => rows.find((row) => row.name === name);
  expect(named("stance")).toMatchObject({ kind: "category", origin: "file", filled: 7, distinct: 2, min: null });
  expect(named("toxicity")).toMatchObject({ kind: "number", filled: 6, distinct: 5, min: 0.1, max: 0.9 });
  expect(named("likes")).toMatchObject({ origin: "built-in", filled: 8, distinct: 7 });
  expect(named("hashtag")).toMatchObject({ kind: "list", filled: 5, distinct: 2 });
  expect(named("sentiment")).toMatchObject({ kind: "category", origin: "model", filled: 8 });
  expect(named("views")).toBeUndefined();
});

test.each([
  ["count", ["against 4 4", "for 3 3", "null 1 1"]],
  ["authors", ["against 3 4", "for 1 3", "null 1 1"]],
  ["sum:likes", ["against 40 4", "for 20 3", "null 0 1"]],
  ["mean:toxicity", ["against 0.55 4", "for 0.15 3", "null null 1"]],
  ["median:likes", ["for 8 3", "against 6 4", "null 0 1"]],
])("%s by stance", async (measure, expected) => expect(await cells({ by: ["stance"], measure })).toEqual(expected));

test("notes say what a measure leaves out, and what a list repeats", async () => {
  const notesOf = async (params: object) => (await ask(engine, aggregateAnalysis, params)).notes;
  expect(await notesOf({ by: ["stance"], measure: "sum:likes" })).toEqual([
    "The measure leaves out 1 retweet, because a retweet's likes belong to its original.",
  ]);
  expect(await notesOf({ by: ["hashtag"], measure: "mean:toxicity", top: 1 })).toEqual([
    "Of the values of hashtag, this lists the 1 with the most tweets.",
    "A tweet with several values of hashtag is in the group of each.",
    "The measure leaves out 2 tweets with no value for toxicity.",
  ]);
});

test("a time has every period, and a number every bin", async () => {
  expect(await cells({ by: ["time"], unit: "day", measure: "mean:likes" })).toEqual([
    "2024-05-01 7 3",
    "2024-05-02 10.666666666667 3",
    "2024-05-03 null 0",
    "2024-05-04 7 2",
  ]);
  expect(await cells({ by: ["toxicity"], bins: 5 }, "group group_below value")).toEqual([
    "0 0.2 1",
    "0.2 0.4 2",
    "0.4 0.6 2",
    "0.6 0.8 0",
    "0.8 1 1",
    "null null 2",
  ]);
});

test("a ranking that is cut keeps its group with no value, and its groups' own totals", async () => {
  expect(await cells({ by: ["stance", "author"], top: 1, topSeries: 2 }, "group series value group_value")).toEqual([
    "against ben 2 4",
  ]);
  expect(await cells({ by: ["stance"], top: 1 })).toEqual(["against 4 4", "null 1 1"]);
});

test.each([
  [{ by: ["stanse"] }, {}, 'This dataset has no field "stanse". Did you mean "stance"?'],
  [{ measure: "mean:stance" }, {}, 'A mean needs a number or flag field, and "stance" is a category field.'],
  [{ measure: "sum:views" }, {}, 'The files state no values for "views", so there is nothing to measure.'],
  [{}, { where: ["views>5"] }, 'The files state no values for "views", so it cannot be compared with a number.'],
  [{}, { where: ["stance>5"] }, '> compares numbers and times, and "stance" is a category field.'],
  [{}, { where: ["likes>1,000"] }, 'Invalid value for likes: "1,000". Write a number, such as 1000 or 0.5.'],
  [{}, { where: ["time>May"] }, 'Invalid value for time: "May".'],
  [{}, { where: ["sentiment=glad"] }, '"glad" is not a label of sentiment.'],
])("%j with %j is an error, and not a zero", async (params, filter, message) => {
  await expect(ask(engine, aggregateAnalysis, params, filter)).rejects.toThrow(message);
});

test("a condition and its negation divide the dataset, however many sets it has", async () => {
  expect([await count("toxicity>0.4"), await count("-toxicity>0.4"), await count("toxicity<=0.4")]).toEqual([3, 5, 3]);
  const many = Array.from({ length: 40 }, (_, at) => `toxicity=${at / 100}`).join(" OR ");
  expect([await count(many), await count(`-(${many})`)]).toEqual([3, 5]);
  expect(await count('"coder note":RUDE')).toBe(1);
});

test("the timeline, Compare, suggestions, the classifier and the SQL of a card take an own column", async () => {
  const { rows } = await ask(engine, timeline, { by: "stance", unit: "month" });
  expect(rows.map(({ series, tweets }) => [series, tweets])).toEqual([
    ["against", 4],
    ["for", 3],
    [null, 1],
  ]);
  expect((await ask(engine, compareVolume, { a: "where=stance=for" })).rows).toMatchObject([
    { tweets: 3 },
    { tweets: 5 },
  ]);
  expect((await ask(engine, suggestions, { field: "stance", typed: "F" })).rows).toMatchObject([
    { value: "for", tweets: 3 },
  ]);

  const target = await fieldTarget(await select(engine, NO_FILTER), "stance", []);
  expect(target.classes.map(({ name }) => name)).toEqual(["against", "for"]);
  const classes = await engine.query<{ k: number }>(sql`SELECT k FROM (${target.tweets}) q ORDER BY tweet_key`);
  expect(classes.map(({ k }) => k)).toEqual([1, 0, 0, 1, 0, 0, 1]);

  const filter = filterSchema.parse({ where: ["toxicity>0.15"] });
  const own = await ownQuery(engine, aggregateAnalysis, filter, aggregateAnalysis.params.parse({ by: ["stance"] }));
  expect(await engine.query(new Sql(own))).toMatchObject([
    { item: "against", value: 4 },
    { item: "for", value: 1 },
  ]);
});

test("names that collide, and names that look like code, stay apart and stay text", async () => {
  const names = ["sentiment", "word", "__proto__", "x'); DROP TABLE tweets; --", "a?b"];
  const header = ["id", "text", "label", "hashtags", ...names].join();
  const rows = [1, 2, 3, 4].map((id) => `${id},rising #real,x,real,${names.map((_, at) => `v${at}`).join()}`);
  const odd = await engineOf(
    await openNative(),
    [{ name: "t.csv", text: [header, ...rows].join("\n") }],
    scorersOf(wordLabeller),
  );
  const first = async (name: string) => (await ask(odd, aggregateAnalysis, { by: [name] })).rows[0]!.group;
  const asked = ["file_sentiment", "file_word", ...names.slice(2), "sentiment", "word"];
  const found = [];
  for (const name of asked) found.push(await first(name));
  expect(found).toEqual(["v0", "v1", "v2", "v3", "v4", "negative", "rising"]);
});

test("any category field can stand in for the categories", async () => {
  for (const [field, expected] of [
    [
      "stance",
      [
        ["against", 4],
        ["for", 3],
        [null, 1],
      ],
    ],
    [
      "type",
      [
        ["original", 7],
        ["retweet", 1],
      ],
    ],
  ] as const) {
    const connection = await database.connect();
    const mounted = await duckdbEngine(connection, ["part_0"], field);
    expect((await ask(mounted, categories)).rows.map(({ category, tweets }) => [category, tweets])).toEqual(expected);
    expect(mounted.facts).toMatchObject({ categoryField: field, categoryFrom: null });
    connection.close();
  }
});

test("a value that no tweet has is named, and an empty combination is not", async () => {
  const notesOf = async (condition: string) => (await ask(engine, tweetCount, {}, { where: [condition] })).notes;
  expect(await notesOf("stance=agianst author=ben")).toEqual(["No tweet in the dataset has stance=agianst."]);
  expect(await notesOf("stance=for author=ben")).toEqual([]);
});

test("a date with no time of day is the same in every zone, and a mapped column is found by its own name", async () => {
  const text =
    "text,created_at,coded_on,seen_at,sentiment\nrising,2024-01-01T10:00Z,2024-02-20,2024-02-20T01:00Z,glad\n";
  const dated = await engineOf(await openNative(), [{ name: "t.csv", text }], scorersOf(wordLabeller));
  const first = (field: string, where: string[] = []) =>
    ask(dated, aggregateAnalysis, { by: [field], unit: "day" }, { tz: "America/New_York", where });
  expect((await first("coded_on", ["coded_on=2024-02-20"])).rows).toMatchObject([{ group: "2024-02-20", tweets: 1 }]);
  expect((await first("seen_at")).rows).toMatchObject([{ group: "2024-02-19" }]);
  expect((await first("file_sentiment")).rows).toMatchObject([{ group: "glad" }]);
  expect((await first("sentiment")).notes).toEqual([
    "These are a model's labels. The files' own column sentiment is the field category.",
  ]);
});
