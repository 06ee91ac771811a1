import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { expect } from "@playwright/test";
import { FORMAT_VERSION } from "../../lib/dataset/meta";
import { storedFiles } from "../browser-storage";
import { card, choose, downloaded, openDashboard, test, textFile, upload, visit } from "../dashboard";
import { tweetlens } from "../served";
import { DATASET, ID, MODEL, NAME, STORED, alteredCopy, expectAllTweets, store, writeOutput } from "../stored";

const rowsOf = async (...words: string[]) => JSON.parse((await tweetlens("query", ...words, "--json")).out).rows;
const flipped = (bytes: Uint8Array, from: number) =>
  bytes.map((byte, at) => (at >= from && at % 4096 === 99 ? ~byte : byte));

test("format 1 opens completely in the browser: tweets, categories, groups, labels, a run and a saved model", async ({
  page,
}) => {
  await store(page);
  await page.goto(`/overview?dataset=${ID}`);
  await expectAllTweets(page);
  await expect(card(page, "Top categories").getByRole("listitem").first()).toHaveText(
    /^Donation and volunteering\s*42/,
  );
  await page.getByRole("button", { name: "Other fields" }).click();
  await expect(page.getByRole("dialog").getByRole("button", { name: /^Group\b/ })).toBeVisible();
  await page.keyboard.press("Escape");
  await visit(page, "Sentiment");
  await expect(card(page, "Sentiment").getByRole("listitem").first()).toHaveText(/^Negative\s*65/);
  await visit(page, "Classifier");
  await expect(card(page, "Scores")).toContainText("Trained on 64 tweets with 439 features");
  expect((await storedFiles(page)).sort()).toEqual(Object.keys(STORED).sort());

  await choose(page, page.getByRole("button", { name: "Apply a saved model" }), textFile("model.json", MODEL));
  await expect(card(page, "Predicted classes")).toContainText("Donation and volunteering");
});

test("format 1 opens completely on the command line", async () => {
  const path = writeOutput("storm.duckdb", DATASET);
  expect(await rowsOf("summary", path)).toMatchObject([{ tweets: 300, authors: 39, retweets: 30 }]);
  expect((await rowsOf("categories", path))[0]).toMatchObject({ category: "donation_and_volunteering", tweets: 42 });
  expect(await rowsOf("summary", path, "--label", "sentiment=negative")).toMatchObject([{ tweets: 65 }]);
});

test("a damaged or newer file is refused by name, in the browser and on the command line", async ({ page }) => {
  const files: [string, RegExp][] = [
    [writeOutput("cut.duckdb", DATASET.subarray(0, 300_000)), /is damaged/],
    [writeOutput("flipped.duckdb", flipped(DATASET, 12_288)), /is damaged/],
    [await alteredCopy("no-words.duckdb", "DROP TABLE words"), /is damaged: it has no table words/],
    [
      await alteredCopy(
        "newer.duckdb",
        `UPDATE meta SET value = '${FORMAT_VERSION + 1}' WHERE name = 'format_version'`,
      ),
      /newer Tweetlens/,
    ],
  ];
  await store(page);
  for (const [path, message] of files) {
    await upload(page, path);
    await expect(page.getByRole("main").getByRole("alert")).toContainText(message);
    expect(await tweetlens("query", "summary", path)).toEqual({
      failed: true,
      out: "",
      err: expect.stringMatching(message),
    });
  }
  await expect.poll(async () => (await storedFiles(page)).sort()).toEqual(Object.keys(STORED).sort());
});

test("a stored dataset that is damaged says so, and one whose entry is damaged is recovered", async ({ page }) => {
  const name = `${ID}.duckdb`;
  await store(page, { ...STORED, [name]: flipped(STORED[name]!, 12_288) });
  await page.goto(`/overview?dataset=${ID}`);
  await expect(page.getByRole("main")).toContainText(new RegExp(`“${NAME}” cannot be opened.*is damaged`));

  await store(page, { [name]: STORED[name]!, [`${ID}.json`]: STORED[`${ID}.json`]!.subarray(0, 40) });
  await page.goto("/");
  await page.getByRole("link", { name: `Recovered dataset ${ID}` }).click();
  await expectAllTweets(page);
  await expect(card(page, "Top categories").getByRole("listitem").first()).toHaveText(/volunteering\s*42/);
  expect((await storedFiles(page)).sort()).toEqual(Object.keys(STORED).sort());
});

test("views, macros and computed columns in an untrusted file never run, and reach no file or URL", async ({
  page,
}) => {
  const asked: string[] = [];
  const trap = createServer((request, response) => (asked.push(request.url!), response.end("TRAPPED")));
  await new Promise<void>((listening) => trap.listen(0, "127.0.0.1", listening));
  const url = `http://127.0.0.1:${(trap.address() as AddressInfo).port}/trap`;
  const file = writeOutput("private.txt", "TRAPPED");

  try {
    for (const statements of [
      `DROP TABLE sources; CREATE VIEW sources AS SELECT 0 AS source_key, content AS source FROM read_text('${file}')`,
      `DROP TABLE meta; CREATE VIEW meta AS SELECT 'format_version' AS name, content AS value FROM read_text('${file}')`,
      "DROP TABLE sources; CREATE TABLE sources (source_key INTEGER, source VARCHAR AS ('TRAPPED'))",
    ]) {
      const path = await alteredCopy("stranger.duckdb", statements);
      const refusal = /is damaged|not a Tweetlens dataset/;
      expect(await tweetlens("query", "sources", path)).toEqual({
        failed: true,
        out: "",
        err: expect.stringMatching(refusal),
      });
      await upload(page, path);
      await expect(page.getByRole("main").getByRole("alert")).toContainText(refusal);
    }

    // These sit beside valid tables, so the dataset opens and they are ignored.
    const path = await alteredCopy(
      "extras.duckdb",
      `CREATE VIEW texts AS SELECT content FROM read_text('${file}');
       CREATE VIEW tweet_categories AS SELECT 0 AS category_key FROM range(300);
       CREATE MACRO fetched(address) AS TABLE FROM read_text(address);
       CREATE MACRO count_star() AS 666; CREATE MACRO lower(x) AS 'TRAPPED'`,
    );
    expect(await rowsOf("summary", path)).toMatchObject([{ tweets: 300 }]);
    expect((await rowsOf("categories", path))[0]).toMatchObject({ tweets: 42 });
    const copy = test.info().outputPath("copy.duckdb");
    expect((await tweetlens("export", path, "--out", copy)).failed).toBe(false);
    expect(readFileSync(copy).includes("TRAPPED")).toBe(false);

    await upload(page, path);
    await openDashboard(page);
    await expect(card(page, "Top categories").getByRole("listitem").first()).toHaveText(/volunteering\s*42/);
    await visit(page, "SQL");
    const run = async (text: string) => {
      await page.getByRole("textbox", { name: "SQL" }).fill(text);
      await page.getByRole("button", { name: "Run" }).click();
    };
    await run(`FROM part_0.fetched('${url}')`);
    await expect(card(page, "Query").getByRole("alert")).toContainText("only the dataset");
    await run("SELECT count(*) AS tweets, lower('A') AS letter FROM texts");
    expect((await downloaded(page, page.getByRole("button", { name: "Download CSV" }))).bytes.toString()).toBe(
      "\ufefftweets,letter\r\n300,a\r\n",
    );
    expect(asked).toEqual([]);
  } finally {
    trap.close();
  }
});
