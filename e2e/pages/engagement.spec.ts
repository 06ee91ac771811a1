import { expect } from "@playwright/test";
import { card, expectBars, expectTexts, openFiles, test, textFile, visit } from "../dashboard";

test("top tweets, the most retweeted originals, and swing", async ({ flood: page }) => {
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
  await page.getByRole("tab", { name: "Automation" }).click();
  await expect(page.getByText("Not given, because it has fewer than 20 tweets here")).toBeVisible();
});

test("what does better, by medians with the tweets behind each", async ({ flood: page }) => {
  await visit(page, "Engagement");
  await page.evaluate(() => {
    const cards = ["engagement-timeline", "by-hour", "by-hashtag", "by-field"];
    history.pushState(null, "", location.search + cards.map((id) => `&${id}.min-tweets=2`).join(""));
    dispatchEvent(new PopStateEvent("popstate"));
  });
  const hashtags = card(page, "By hashtag");
  await expectBars(hashtags, ["#Flood 5 3 tweets", "#Help 4.5 2 tweets", "None – 1 tweet"]);
  await expect(page.getByText("Not compared by hour: no two groups have 2 tweets each.")).toBeVisible();
  await card(page, "Engagement over time").getByLabel("Unit").selectOption("Day");
  await expect(card(page, "Engagement over time")).toContainText("Pale dots are days with fewer than 20 tweets");
  await page.getByLabel("Compare by another field").selectOption("Type");
  await expectBars(card(page, "By type"), ["Original 5 3 tweets", "Reply 4.5 2 tweets"]);
  await hashtags.getByRole("button", { name: "Filter by #Help" }).click();
  await expectTexts(card(page, "Top tweets by likes").locator("li > div:first-child"), ["7", "2"]);
});

test("streamed counts are called so, and a profile has signals of automation", async ({ page }) => {
  // Account N tweets 30 times, once every N + 1 hours.
  const rows = Array.from({ length: 300 }, (_, row) => {
    const account = row % 10;
    const time = Date.UTC(2021, 2, 1, Math.floor(row / 10) * (account + 1), 7, 1);
    return `${new Date(time).toISOString()},user${account},${row < 3 ? "RT @port: Ferry late" : "Tide report"},0`;
  });
  await openFiles(page, textFile("stream.csv", ["created_at,screen_name,text,like_count", ...rows].join("\n")));
  await visit(page, "Engagement");
  await expect(page.getByText("That is usual for streamed tweets")).toBeVisible();
  await expectTexts(page.locator("main h2"), ["Most retweeted in this dataset"]);
  await expectTexts(page.locator("main li"), ["3 Ferry late @port"]);

  await visit(page, "Users");
  await card(page, "Most active authors").getByRole("link", { name: "@user0", exact: true }).click();
  await page.getByRole("tab", { name: "Automation" }).click();
  const signals = card(page, "Signals of automation");
  await expectTexts(signals.locator("dd:nth-of-type(2)"), ["15 typical: 4", "100% typical: 100%", "29 h typical: 0 h"]);
  await expect(signals).toContainText("Not given, because the files do not say when accounts were created");
});
