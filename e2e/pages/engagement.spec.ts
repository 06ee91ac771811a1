import { expect } from "@playwright/test";
import { card, expectBars, expectTexts, test, visit } from "../dashboard";
import { openSample } from "../shared-datasets";

test("top tweets, the most retweeted originals, weekdays and swing", async ({ flood: page }) => {
  await visit(page, "Engagement");
  await expectTexts(card(page, "The typical tweet").locator("dl > div"), ["Median likes 6 100% have any; 64 in all"]);
  const top = card(page, "Top tweets by likes");
  await expectTexts(top.locator("li > div:first-child"), ["40", "9", "7", "5", "2"]);
  const originals = card(page, "Most retweeted in this dataset");
  await expectTexts(originals.getByRole("listitem").getByRole("link"), ["@ana", "@council"]);
  await expect(page.getByText("Not compared by hashtag: no two groups have 20 tweets each.")).toBeVisible();
  await top.getByRole("button", { name: /^Bridge closed/ }).click();
  await expect(page.getByRole("dialog")).toContainText("river over the road");
  await page.keyboard.press("Escape");

  await visit(page, "Users");
  await card(page, "Follower growth").getByLabel("Rank by").selectOption("swing");
  await expectBars(card(page, "Follower growth"), ["@ana 60 net +60", "@ben 5 net −5"]);
  await card(page, "Follower growth").getByRole("link", { name: "@ana", exact: true }).click();
  await expect(card(page, "Tweets by weekday")).toContainText("Weekends have 75% of tweets");
  await expect(page.getByText("Not given, because it has fewer than 20 tweets here")).toBeVisible();
});

test("what does better in the sample, and an account's signals of automation", async ({ page }) => {
  await openSample(page);
  await visit(page, "Engagement");
  await expect(card(page, "By hour (UTC)").getByRole("listitem")).toHaveCount(24);
  await expect(card(page, "Engagement over time")).toContainText(/is highest for \d+ \w+ 2023/);
  await page.getByLabel("Measure this page by").selectOption("Retweets");
  await expect(card(page, "Top tweets by retweets").getByRole("listitem")).toHaveCount(5);
  await page.getByLabel("Compare by another field").selectOption("Language");
  await expect(card(page, "By language")).toContainText("English");
  await card(page, "By media").getByRole("button", { name: "Filter by With media" }).click();
  await expect(page.getByText("Not compared by media")).toBeVisible();
  await page.getByRole("button", { name: "Clear all" }).click();

  await visit(page, "Users");
  await card(page, "Most active authors").getByRole("link", { name: /^@/ }).first().click();
  const signals = card(page, "Signals of automation");
  await expect(signals.getByRole("term")).toHaveCount(6);
  await expect(signals).toContainText(/Hours without sleep.*?[\d.]+ h typical: [\d.]+ h/);
});
