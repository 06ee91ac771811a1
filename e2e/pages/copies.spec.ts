import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";
import { card, test, visit } from "../dashboard";
import { openSample } from "../shared-datasets";

test("a group or a sentence leads to its origin, variants, spread and accounts", async ({ page }) => {
  await openSample(page);
  await visit(page, "Copies");
  const groups = card(page, "Copied texts");
  await groups.getByLabel("Rank by").selectOption("authors");
  await expect(groups).toContainText(/The top text was posted by \d+ accounts/);
  await expect(groups.getByRole("listitem").first()).toContainText(/Gannet Mutual.*360 tweets by 360 accounts/);
  const group = groups.getByRole("listitem").nth(3);
  const counts = /\d+ tweets by \d+ accounts/.exec(await group.innerText())![0];
  await group.getByRole("button").press("Enter");
  await expect(page).toHaveURL(/copies\.id=\d+/);
  // In the sample, some of this text's near-copies are in other groups.
  await expect(card(page, "The text")).toContainText(`Its group has ${parseInt(counts)} of them`);
  await expect(page.getByRole("button", { name: "All groups" })).toBeFocused();

  await card(page, "Earliest tweets")
    .getByRole("link", { name: /^Open the tweet/ })
    .first()
    .click();
  const panel = page.getByRole("dialog");
  await expect(panel).toContainText(/The dataset has this text, or nearly, in \d+ tweets.*earliest here/);
  await panel.getByRole("link", { name: "Variants, spread and accounts" }).click();
  await expect(panel).toHaveCount(0);
  await expect(page).toHaveURL(/copies\.tweet-key=\d+/);

  await page.getByLabel("Sentence").fill("with no extra paperwork. Small fee applies #Orvella");
  await page.getByRole("button", { name: "Find copies" }).click();
  await expect(card(page, "Variants").locator("del").first()).toHaveText("extra");
  await expect(card(page, "Earliest tweets")).toContainText("only the earliest here");
  await expect(card(page, "Spread over time")).toContainText("Its busiest day");
  await expect(card(page, "Who spread it")).toContainText(/posted by 6 accounts and retweeted by.*@StormCash4U/);
  expect((await new AxeBuilder({ page }).include("main").analyze()).violations).toEqual([]);

  await page.getByLabel("Sentence").fill("too short");
  await page.getByLabel("Sentence").press("Enter");
  await expect(card(page, "Settings").getByRole("alert")).toContainText("at least three different words");
  await page.getByRole("button", { name: "All groups" }).click();
  await expect(group).toContainText(counts);

  await visit(page, "Networks");
  await page.getByRole("tab", { name: "Coordination" }).click();
  await page.getByLabel("Shared item").selectOption("similar-text");
  await expect(card(page, "Similar texts within 60 seconds")).toContainText(/posted a similar text.*@StormCash4U/);
  await page.getByLabel("Shared item").selectOption("reply");
  await page.getByRole("button", { name: "Advanced" }).click();
  await page.getByRole("combobox", { name: "Within" }).selectOption("3600");
  await page.getByRole("combobox", { name: /^At least/ }).selectOption("1");
  await expect(card(page, "Replies to the same tweets within 60 minutes")).toContainText("at least once");
});
