import { expect } from "@playwright/test";
import { card, expectBars, openFiles, test, visit } from "../dashboard";

test("languages and countries are inferred where they are needed, and marked so", async ({ page }) => {
  const fetched: string[] = [];
  page.context().on("request", (request) => fetched.push(request.url()));
  await openFiles(page, "e2e/fixtures/unstated.csv");
  await expect(card(page, "Top words").locator("ol > li").first()).toHaveText(/^agua\s*4/);
  await visit(page, "Activity");
  await expectBars(card(page, "Languages (inferred)"), ["Spanish 4 50%", "English 2 25%", "Unknown 2 25%"]);
  expect(fetched.join()).not.toContain("gazetteer");

  await visit(page, "Places");
  const countries = card(page, "Countries (inferred from profiles)");
  await expect(countries).toContainText("5 of 8 tweets: those with a country in the author’s profile.");
  await expectBars(countries, ["Spain 3", "Mexico 1", "United States 1"]);
  await countries.getByRole("button", { name: "Filter by Spain" }).click();
  await expect(page.getByLabel("Selected tweets")).toHaveText("3 of 8 tweets");
  await expectBars(card(page, "Top hashtags worldwide"), ["#Riada 2 1 author", "#Ayuda 1 1 author"]);

  await visit(page, "Tweets");
  await expect(page.getByRole("article").first()).toContainText("Spain (inferred from the profile)");
});
