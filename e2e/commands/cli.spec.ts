// The built command, as a user runs it. It needs no browser, but it does need the build.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "@playwright/test";
import { tinyClassifier } from "../../lib/testing/tiny-classifier";

const FLOOD = resolve("e2e/fixtures/flood");
const folder = () => test.info().outputDir;
const write = (name: string, text: string) => writeFileSync(resolve(folder(), name), text);
const run = (...words: string[]) =>
  spawnSync(process.execPath, [resolve("bin/tweetlens.js"), ...words], { cwd: folder(), encoding: "utf8" });
const json = (...words: string[]) => JSON.parse(run(...words, "--json").stdout);

test.beforeEach(() => void mkdirSync(folder(), { recursive: true }));

test("import writes a dataset that query reads, with the filter and the analysis' parameters", () => {
  expect(json("import", FLOOD, "--out", "it's.duckdb")).toMatchObject({ read: 8, kept: 8, rejected: 0 });
  expect(readdirSync(folder())).toEqual(["it's.duckdb"]);
  expect(
    json(
      "query",
      "top-hashtags",
      "it's.duckdb",
      "--author",
      "ana",
      "--author",
      "cy",
      "--top",
      "1",
      "--breakdown",
      "donations",
      "road_damage",
    ),
  ).toEqual({
    rows: [
      {
        hashtag: "Flood",
        uses: 3,
        tweets: 2,
        authors: 1,
        top_author_share: 1,
        top_author: "ana",
        uses_in_donations: 0,
        uses_in_road_damage: 3,
      },
    ],
    notes: [],
  });
  expect(run("query", "languages", "it's.duckdb", "--csv").stdout).toBe(
    "language,tweets,share\r\nen,7,0.875\r\nes,1,0.125\r\n",
  );
  expect(run("query", "languages", "it's.duckdb").stdout).toBe(
    "language  tweets  share\nen             7  87.5%\nes             1  12.5%\n",
  );

  write("more.csv", "id,label\n107,weather\n101,weather\n");
  const { rows } = json("query", "categories", "it's.duckdb", "more.csv");
  expect(rows.map((row: { category: string; tweets: number }) => `${row.category} ${row.tweets}`)).toEqual([
    "donations 3",
    "road_damage 3",
    "weather 2",
  ]);
  expect(json("query", "top-words", "it's.duckdb", "more.csv", "--category", "weather", "--top", "1").rows).toEqual([
    { word: "baja", uses: 1, tweets: 1, authors: 1, top_author_share: 1, top_author: "dee" },
  ]);
});

test("a file of many chunks goes through the worker threads", () => {
  write(
    "many.csv",
    `id,text\n${Array.from({ length: 150_000 }, (_, row) => `${row % 140_000},"line one,\nline two of this tweet #tag${row % 2}"\n`).join("")}`,
  );
  expect(json("query", "top-hashtags", "many.csv").rows.map((row: { uses: number }) => row.uses)).toEqual([
    70_000, 70_000,
  ]);
});

test("flags resolve an ambiguous file", () => {
  write("odd.csv", "wann,was\n03/04/2020 09:00,the river is rising fast\n");
  expect(run("query", "summary", "odd.csv").stderr).toContain("--map text=was");
  const mapped = ["query", "summary", "odd.csv", "--map", "text=was", "--map", "time=1"];
  expect(run(...mapped).stderr).toContain("--date-order");
  expect(json(...mapped, "--date-order", "month-first", "--source-tz", "Asia/Tokyo").rows[0].first).toBe(
    "2020-03-04T00:00:00.000Z",
  );
  expect(json("query", "countries", "odd.csv", "--map", "text=was").notes[0]).toContain(
    "This dataset has no countries.",
  );
});

test("a failure is one sentence on standard error, and leaves no file", () => {
  write("stock.csv", "sku,price\nA1,3.50\n");
  const failures: [string[], string][] = [
    [["import", "stock.csv", "--out", "x.duckdb"], "No tweets in stock.csv"],
    [["import", "absent.csv", "--out", "x.duckdb"], "no such file"],
    [["import", FLOOD, "--out", "stock.csv"], "exists and is not a dataset"],
    [["import", FLOOD, "--out", "x.duckdb", "--map", "text=absent"], 'No file has a column "absent"'],
    [["query", "summary", FLOOD, "--tz", "Mars"], 'Invalid time zone: "Mars"'],
    [["query", "top-words", FLOOD, "--top", "many"], "It must be a whole number"],
    [["query", "profile", FLOOD], "about one account"],
    [["explode"], "is not a command"],
  ];
  for (const [words, message] of failures) {
    expect(run(...words)).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(new RegExp(`^[^\n]*${message}[^\n]*\n$`)),
    });
  }
  expect(readdirSync(folder())).toEqual(["stock.csv"]);
  expect(readFileSync(resolve(folder(), "stock.csv"), "utf8")).toBe("sku,price\nA1,3.50\n");
});

test("a missing task runs automatically, and label keeps a model's labels in the dataset", () => {
  write(
    "t.csv",
    'id,lang,text\n1,en,"What a wonderful day, I love it!"\n2,en,"Dreadful. I hate this, worst day ever"\n3,ja,晴れ\n',
  );
  const spot = json("query", "tweet-labels", "t.csv", "--task", "sentiment");
  expect(spot.rows).toMatchObject([
    { id: "1", labels: ["positive"], scores: { positive: expect.any(Number) } },
    { id: "2", labels: ["negative"] },
    { id: "3", labels: [], scores: null },
  ]);
  expect(spot.notes).toEqual([
    expect.stringContaining("1 tweet not scored"),
    expect.stringContaining("built-in, version"),
  ]);
  expect(json("query", "tweets", "t.csv", "--label", "sentiment=negative").rows).toMatchObject([
    { id: "2", label_sentiment: ["negative"] },
  ]);

  mkdirSync(resolve(folder(), "tiny"));
  for (const [name, bytes] of Object.entries(tinyClassifier(["=storm", "calm", "sun"])))
    writeFileSync(resolve(folder(), "tiny", name), bytes);
  expect(run("label", "t.csv", "--out", "t.duckdb").stdout).toContain("sentiment: 2 of 3 tweets scored, by built-in");
  const added = run("label", "t.duckdb", "--out", "t.duckdb", "--model", "tiny", "--task", "weather", "--knows", "all");
  expect(added.stdout).toMatch(/crisis: 2 of 3 .*\nweather: 3 of 3 tweets scored, by tiny/);
  expect(json("query", "tweet-labels", "t.duckdb").rows).toEqual(spot.rows);
  expect(run("query", "categories", "t.duckdb", "--category-from", "weather", "--csv").stdout).toMatch(
    /\n'=storm,1,.*\ncalm,1,.*\nsun,1,/s,
  );

  const refused = run("label", "t.duckdb", "--out", "t.duckdb", "--model", "tiny", "--task", "irony");
  expect([refused.status, refused.stderr]).toEqual([1, expect.stringContaining("=storm, calm, sun")]);
  expect(run("query", "tone", "t.duckdb", "--task", "mood").stderr).toContain('"mood" is not a task');
  expect(readdirSync(folder()).sort()).toEqual(["t.csv", "t.duckdb", "tiny"]);
});

test("export writes tweets, a graph or a dataset, and never over its own input", () => {
  expect(run("export", FLOOD, "--out", "a.csv", "--category", "donations").stderr).toContain(
    "Wrote 3 tweets to a.csv.",
  );
  expect(json("query", "top-words", "a.csv").rows).toEqual(
    json("query", "top-words", FLOOD, "--category", "donations").rows,
  );
  run("export", FLOOD, "--out", "edges.csv", "--network", "retweet");
  expect(readFileSync(resolve(folder(), "edges.csv"), "utf8")).toBe(
    "\ufeffsource,target,weight\r\nben,ana,1\r\nben,council,1\r\n",
  );
  run("export", FLOOD, "--out", "all.duckdb");
  expect(json("query", "summary", "all.duckdb", "--group", "Residents").rows[0].tweets).toBe(6);

  for (const [words, message] of [
    [["a.csv", "--out", "a.csv"], "one of the files that are read"],
    [["a.csv", "--out", "b.doc"], "not clear from its name"],
    [["a.csv", "--out", "b.duckdb", "--author", "ana"], "holds the whole dataset"],
    [["a.csv", "--out", "b.txt", "--pseudonymise"], "cannot be pseudonymised"],
  ] as const) {
    const { status, stderr } = run("export", ...words);
    expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
  }
  expect(readdirSync(folder()).sort()).toEqual(["a.csv", "all.duckdb", "edges.csv"]);
});
