import { expect } from "@playwright/test";
import { card, expectBars, expectTable, expectTexts, test, visit } from "../dashboard";

test("a profile is local to its page, and has its details under tabs", async ({ flood: page }) => {
  const selected = page.getByLabel("Selected tweets");
  const account = card(page, "Account");
  const openTab = (name: string) => page.getByRole("tab", { name }).click();
  await visit(page, "Profile");
  await expect(card(page, "Most active authors")).toContainText("@ana");
  // Enter does not wait for the suggestions.
  await page.getByRole("combobox", { name: "Find an account" }).fill("Be");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/\/profile\?.*account=ben/);
  await expectTexts(account.locator("dl > div"), ["Tweets here 2", "Mentions here 1", "Followers 45"]);
  await expect(card(page, "Its tweets")).toContainText("Retweet of @council");
  await expect(selected).toHaveText("8 tweets");

  await openTab("Activity");
  await expect(card(page, "Followers over time")).toContainText("from 50 to 45");
  await openTab("Links");
  await expect(card(page, "YouTube sharing")).toContainText("1 tweet links to YouTube, and it is a retweet.");
  await openTab("Contacts");
  await expectTable(card(page, "Retweets"), ["@ana 1 Residents", "@council 1 Officials"]);
  await expectBars(card(page, "Contacts by group"), ["Officials 1", "Residents 1"]);

  await card(page, "Retweets").getByRole("link", { name: "@council", exact: true }).click();
  await expect(account).toContainText("wrote none of the tweets in this dataset");
  await expectBars(card(page, "Mentioned by"), ["@ana 1", "@ben 1"]);
  await page.goBack();
  await expect(page.getByRole("tab", { name: "Contacts" })).toHaveAttribute("aria-selected", "true");
  await page.getByRole("button", { name: "Filter the dashboard by this account" }).click();
  await expect(selected).toHaveText("2 of 8 tweets");
  await visit(page, "Users");
  await visit(page, "Profile");
  await expect(account).toContainText("Ben Example");
  await expect(selected).toHaveText("2 of 8 tweets");
});

test("?author= opens a profile without filtering, and an empty selection can be left", async ({ flood: page }) => {
  await visit(page, "Profile");
  await page.evaluate(() => {
    history.pushState(null, "", `${location.search}&author=dee&language=en`);
    dispatchEvent(new PopStateEvent("popstate"));
  });
  await expect(page.getByText("The filter leaves out every tweet by @dee.")).toBeVisible();
  await expect(page.getByLabel("Selected tweets")).toHaveText("7 of 8 tweets");
  await expect(page).not.toHaveURL(/author=/);
  await page.getByRole("button", { name: "Clear the filter" }).click();
  await expect(card(page, "Its tweet")).toContainText("El río baja por fin");
});
