import { type Page, expect } from "@playwright/test";
import { serve } from "../../scripts/start-server";
import { card, expectBars, expectTexts, openFiles, pick, test, visit, watch } from "../dashboard";
import { tweetlens } from "../served";
import { DATASET, writeOutput } from "../stored";

const CODED = "e2e/fixtures/coded.csv";

test.describe.configure({ mode: "serial" });

let page: Page;
let errors: string[];
const filterBar = () => page.getByRole("group", { name: "Filter", exact: true });
const chips = () => page.getByRole("group", { name: "Active filters" });
const tableRows = () => card(page, "Pivot table").locator("tbody tr");
const choose = (label: string, option: string) =>
  page.getByRole("combobox", { name: label }).first().selectOption({ label: option });
const expectSelected = (count: number) =>
  expect(page.getByLabel("Selected tweets")).toHaveText(count === 8 ? "8 tweets" : `${count} of 8 tweets`);

async function clearFilter() {
  await page.getByRole("button", { name: "Clear all" }).click();
  await expectSelected(8);
}

test.beforeAll(async ({ browser }, { project }) => {
  page = await browser.newPage(project.use);
  errors = watch(page, project.use.baseURL!);
  await openFiles(page, CODED);
  await visit(page, "Explore");
});
test.afterEach(() => expect(errors).toEqual([]));
test.afterAll(() => page.close());

test("it opens on the file's own column, lists the fields, and a click on a bar filters", async () => {
  const chart = card(page, "Tweets by stance");
  await expectBars(chart, ["against 4 50%", "for 3 38%", "No value 1 13%"]);
  // Four tweets make no leader.
  await expect(chart).not.toContainText("leads");
  await expect(card(page, "Fields").getByRole("listitem").filter({ hasText: "Toxicity" })).toContainText("75% filled");

  await chart.getByRole("button", { name: "Filter by for" }).click();
  await expectSelected(3);
  await chips().getByRole("button", { name: "Exclude for instead" }).click();
  await expectSelected(5);
  await page.reload();
  await expectBars(chart, ["against 4 80%", "No value 1 20%"]);
  await clearFilter();
});

test("pickers include and exclude values, and numbers take a range", async () => {
  await pick(filterBar(), /^Stance/, "against");
  await filterBar()
    .getByRole("button", { name: /^Author/ })
    .click();
  await page.getByRole("button", { name: "Exclude @cy" }).click();
  await page.keyboard.press("Escape");
  await expectSelected(3);

  await filterBar().getByRole("button", { name: "Other fields" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Likes" }).click();
  await expect(page.getByRole("dialog")).toContainText("The dataset runs from 0 to 30.");
  await page.getByRole("spinbutton", { name: "At least" }).fill("5");
  await page.keyboard.press("Enter");
  await expectSelected(2);
  await page.getByRole("checkbox", { name: "Exclude this range" }).click();
  await expectSelected(1);
  await page.keyboard.press("Escape");
  await expectTexts(chips().locator(".chip"), ["Stance against", "Author not @cy", "Likes not at least 5"]);
  await clearFilter();
});

test("each pair of fields gets its chart, and the pivot table sorts and filters", async () => {
  await choose("Split by", "Type");
  await expectTexts(tableRows(), ["against 3 1 4", "for 3 0 3", "No value 1 0 1"]);
  await card(page, "Pivot table").getByRole("button", { name: "Stance" }).click();
  await card(page, "Pivot table").getByRole("button", { name: "Stance" }).click();
  await expectTexts(tableRows().getByRole("rowheader"), ["for", "against", "No value"]);

  await choose("Measure", "Mean");
  await choose("of", "Toxicity");
  await expect(card(page, "Mean toxicity by stance and type")).toContainText(
    "leaves out 2 tweets with no value for toxicity",
  );
  await page.getByRole("group", { name: "Heat map" }).getByRole("button", { name: "against, Original: 0.567" }).click();
  await expectSelected(3);
  await clearFilter();

  await choose("Measure", "Tweets");
  await page.getByRole("button", { name: "Group by Toxicity" }).click();
  await choose("Bins", "About 5");
  const histogram = card(page, "Tweets by toxicity");
  await expect(histogram).toContainText("Not drawn: 2 tweets with no value for toxicity.");
  await expect(histogram.locator(".recharts-bar-rectangle path")).toHaveCount(4);
  await histogram.locator(".recharts-bar-rectangle path").nth(1).click();
  await expectTexts(chips().locator(".chip"), ["Toxicity at least 0.2, under 0.4"]);
  await expectSelected(2);
  await clearFilter();

  await page.getByRole("button", { name: "Group by Stance" }).click();
  await page.getByRole("button", { name: "Split by Time" }).click();
  await expect(card(page, "Tweets by time and stance").locator(".recharts-line")).toHaveCount(3);
});

test("the timeline, the Categories page and the classifier take the column", async () => {
  await visit(page, "Activity");
  await choose("Split by", "Stance");
  await card(page, "Tweets over time").getByRole("button", { name: "against" }).click();
  await expectSelected(4);
  await clearFilter();

  await visit(page, "Classifier");
  await expect(page.getByRole("combobox", { name: "Learn" })).toHaveValue("stance");

  await visit(page, "Categories");
  await page.getByRole("button", { name: "Use the column Stance" }).click();
  await expect(card(page, "Categories").getByRole("listitem").first()).toHaveText(/^Against\s*4\s*50%/);
});

test("a condition that cannot be read or names no field says so", async () => {
  const dataset = new URL(page.url()).searchParams.get("dataset");
  await page.goto(`/explore?dataset=${dataset}&where=(likes>3&where=stanse=for`);
  await expect(page.getByText('Invalid condition: "(likes>3". This ( is never closed (at character 1).')).toBeVisible();
  await expect(card(page, "Tweets by stance")).toContainText('no field "stanse". Did you mean "stance"?');
  await chips().getByRole("button", { name: "Remove for" }).click();
  await expectSelected(8);
});

test("the command line takes the same fields, before or after the file", async () => {
  const { out } = await tweetlens(
    "query",
    "aggregate",
    "--by",
    "stance",
    "--by",
    "type",
    CODED,
    "--where",
    "-author=ana",
    "--csv",
  );
  expect(out).toContain("against,retweet,1,1,4,4");
  expect((await tweetlens("query", "categories", CODED, "--category-from", "stanse")).err).toContain(
    'Did you mean "stance"?',
  );
});

test("a served dataset of format 1 is explored by its labels", async () => {
  const server = await serve("--dataset", writeOutput("storm.duckdb", DATASET));
  const served = await page.context().browser()!.newPage();
  try {
    await served.goto(`${server.url}/explore?explore.by=sentiment&where=-has:views`);
    await expect(
      card(served, "Tweets by sentiment").getByRole("listitem").filter({ hasText: "Negative" }),
    ).toContainText("65");
  } finally {
    await served.close();
    await server.stop();
  }
});
