import { readFileSync } from "node:fs";
import { type Page, expect } from "@playwright/test";
import { storedFiles } from "../browser-storage";
import { FLOOD, card, choose, longFile, openDashboard, test, textFile, upload, visit } from "../dashboard";
import { tweetlens } from "../served";
import { DATASET, ID, NAME, STORED, expectAllTweets, store, writeOutput } from "../stored";

const MORE = "time;id;text\n03/04/2020 09:00;901;the river is rising\n03/04/2020 10:00;902;thank you all\n";

async function add(page: Page, file: ReturnType<typeof textFile>) {
  await page.getByRole("button", { name: /^Dataset: / }).click();
  await choose(page, page.getByRole("menuitem", { name: /^Add files/ }), file);
  return page.getByRole("dialog");
}

test("tweets are added to a dataset of format 1 once the user agrees, and all that it had is kept", async ({
  page,
  context,
}) => {
  await store(page);
  const other = await context.newPage();
  for (const tab of [other, page]) await tab.goto(`/overview?dataset=${ID}`);
  await card(page, "Top categories").getByRole("listitem").first().waitFor();
  await page.getByRole("button", { name: "More: Top categories" }).click();
  await page.getByRole("menuitem", { name: "Add to the report" }).click();
  await expect(card(page, "Message")).toContainText("“Top categories” was added to the report.");
  const dialog = await add(page, textFile("more.csv", MORE));
  await dialog.getByRole("combobox", { name: "Date order" }).selectOption("day-first");
  await dialog.getByRole("button", { name: "Import", exact: true }).click();
  await expect(dialog).toContainText(/Add 2 tweets\?.*will then have 302 tweets/);
  await expectAllTweets(other);
  await dialog.getByRole("button", { name: "Add to the dataset" }).click();
  for (const tab of [page, other]) await expect(tab.getByLabel("Selected tweets")).toHaveText("302 tweets");
  await other.close();

  await page.reload();
  await expect(page.getByRole("button", { name: `Dataset: ${NAME}` })).toBeVisible();
  await expect(card(page, "Top categories")).toContainText(/Donation and volunteering\s*42/);
  await expect.poll(async () => (await storedFiles(page)).filter((name) => name.includes(".duckdb"))).toHaveLength(1);
  await visit(page, "Report");
  await expect(card(page, "Preview")).toContainText("Out of date: the dataset had 300 tweets then, and has 302 now.");
  await visit(page, "Classifier");
  await expect(card(page, "Scores")).toContainText("Trained on 64 tweets");
  await visit(page, "Sentiment");
  await expect(card(page, "Sentiment").getByRole("listitem").first()).toHaveText(/^Negative\s*65/);
  const notice = page.getByText("2 tweets were added after the models ran");
  await notice.getByRole("button", { name: "Label the tweets again" }).click();
  await expect(notice).toHaveCount(0);
});

test("an addition that is interrupted or cancelled leaves the dataset as it was", async ({ page }) => {
  const expectUntouched = () =>
    expect.poll(async () => (await storedFiles(page)).sort()).toEqual(Object.keys(STORED).sort());
  await store(page);
  await page.goto(`/overview?dataset=${ID}`);
  await expect(await add(page, longFile())).toContainText(/Reading .*[\d,]+ tweets/);
  await page.reload();
  await expect(page.getByText(`Adding tweets to “${NAME}” was interrupted`)).toBeVisible();
  await expectAllTweets(page);
  await expectUntouched();

  const dialog = await add(page, textFile("one.csv", "text\nRain\n"));
  await expect(dialog).toContainText("Add 1 tweet?");
  await dialog.getByRole("button", { name: "Cancel" }).click();
  await expectUntouched();
});

test("a dataset is named on its receipt, and takes back its own export as labels", async ({ page }) => {
  await upload(page, FLOOD[0]!);
  const name = page.getByRole("textbox", { name: "Name of the dataset" });
  await expect(name).toHaveValue(/^#Flood, .*\d{4}$/);
  await name.fill("Spring flood");
  await openDashboard(page);
  await expect(page.getByRole("button", { name: "Dataset: Spring flood" })).toBeVisible();

  const path = test.info().outputPath("export.jsonl");
  await tweetlens("export", FLOOD[0]!, "--out", path, "--pseudonymise");
  const coded = readFileSync(path, "utf8").replaceAll('"category":null', '"category":"seen"');
  await expect(await add(page, textFile("coded.jsonl", coded))).toContainText("Values of category: 8 filled in");
});

test("the command line adds tweets in place, and changes nothing if it fails", async () => {
  const path = writeOutput("storm.duckdb", DATASET);
  const more = writeOutput("more.csv", MORE);
  expect((await tweetlens("import", more, "--add", "--out", path)).err).toContain("--date-order");
  expect(readFileSync(path).equals(DATASET)).toBe(true);
  expect((await tweetlens("import", more, "--add", "--out", path, "--spark", "sc://localhost")).err).toContain(
    "new folder",
  );

  const { out, err } = await tweetlens("import", more, "--add", "--out", path, "--date-order", "day-first");
  expect([out, err]).toEqual([
    expect.stringContaining("storm.duckdb: 302."),
    expect.stringContaining("new ones have none"),
  ]);
  const result = JSON.parse((await tweetlens("query", "summary", path, "--label", "sentiment=negative", "--json")).out);
  expect(result).toMatchObject({
    rows: [{ tweets: 65 }],
    notes: expect.arrayContaining([expect.stringMatching(/^2 tweets came into/)]),
  });
});
