import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";
import {
  card,
  choose,
  expectBars,
  expectTable,
  expectTexts,
  searchBox,
  searchFor,
  test,
  textFile,
  visit,
} from "../dashboard";
import { openFlood } from "../shared-datasets";

test("the box suggests, explains mistakes, and marks what it finds", async ({ flood: page }) => {
  await visit(page, "Tweets");
  const box = searchBox(page);
  const panel = page.getByRole("search");
  const selected = page.getByLabel("Selected tweets");

  await box.fill("(river OR water) fro");
  await panel.getByRole("option", { name: /^from:/ }).click();
  await box.pressSequentially("an");
  await expect(panel.getByRole("option")).toHaveText([/^from:ana.*4 tweets$/]);
  await box.press("ArrowDown");
  await box.press("Enter");
  await expect(box).toHaveValue("(river OR water) from:ana ");
  await expect(panel.getByText("Read as").locator("..")).toHaveText("Read as ( river or water ) and Author @ana");
  expect((await new AxeBuilder({ page }).setLegacyMode().include("header").analyze()).violations).toEqual([]);
  await box.press("Enter");
  await expect(selected).toHaveText("3 of 8 tweets");
  await expect(page).toHaveURL(/[?&]q=/);
  await expectTexts(page.locator("article mark"), ["water", "river", "River"]);

  await searchFor(page, "river categry:donations");
  await expect(panel.locator("mark")).toHaveText("categry:donations");
  await expect(panel).toContainText(/At character 7: .* Did you mean "category"\?/);
  await box.blur();
  await expect(panel.getByRole("alert")).toContainText("Not applied.");
  await expect(selected).toHaveText("3 of 8 tweets");

  await page.getByRole("button", { name: /^Exclude \(river/ }).click();
  await expect(box).toHaveValue("-((river OR water) from:ana)");
  await expect(selected).toHaveText("5 of 8 tweets");
  await box.fill("");
  await expect(selected).toHaveText("8 tweets");
  await box.blur();
});

test("saved searches are kept, charted against each other, and used as categories", async ({ page }) => {
  await openFlood(page);
  await searchBox(page).fill("river OR río");
  await page.getByRole("button", { name: "Save this search" }).click();
  await page.getByRole("dialog").getByLabel("Name").fill("Water");
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await searchBox(page).fill("");

  await visit(page, "Searches");
  const dictionary = textFile("dictionary.csv", "name,query\nAid,donat*\nRoads,bridge\nRoads,road\n");
  await choose(page, page.getByRole("button", { name: "Add from a file" }), dictionary);
  await expect(page.getByRole("dialog")).toContainText("Saved searches");
  await page.getByRole("button", { name: "Done" }).click();
  await expectBars(card(page, "Tweets found"), ["Water 5 63%", "Aid 3 38%", "Roads 3 38%"]);
  await page.getByRole("button", { name: "Delete Aid" }).click();
  await page.getByRole("button", { name: "Delete", exact: true }).click();
  await expectBars(card(page, "Tweets found"), ["Water 5 63%", "Roads 3 38%"]);

  const timeline = card(page, "Searches over time");
  await timeline.getByLabel("Unit").selectOption("Month");
  await expectTable(timeline, [
    expect.stringMatching(/^Mar 2021 Water 5 63%/),
    expect.stringMatching(/^Mar 2021 Roads 3 38%/),
  ] as never);

  await page.getByRole("button", { name: "Use as categories" }).click();
  await page.getByRole("link", { name: "See the categories" }).click();
  await expect(page).toHaveURL(/categories\?.*category-from=saved_search/);
  await page.reload();
  await expectBars(card(page, "Categories"), ["Several searches 3 38%", "Unknown 3 38%", "Water 2 25%"]);
});
