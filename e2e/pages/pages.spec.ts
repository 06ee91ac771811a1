import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";
import {
  PAGE_NAMES,
  card,
  downloadOf,
  expectBars,
  expectTable,
  expectTexts,
  pick,
  searchFor,
  test,
  visit,
} from "../dashboard";

// The answers are worked out by hand from fixtures/flood.

test("Overview", async ({ flood: page }) => {
  await visit(page, "Overview");
  await expectTexts(card(page, "Summary").locator("dl > div"), [
    "Tweets 8",
    "Period 4 days 13 Mar – 16 Mar 2021",
    "Authors 4",
    "Retweets 2",
    "Replies 2",
    "Quotes 1",
    "With media 3",
  ]);
  const timeline = card(page, "Tweets over time");
  await timeline.getByLabel("Unit").selectOption("Day");
  await expect(timeline.locator(".recharts-bar-rectangle path")).toHaveCount(3);
  await expectBars(card(page, "Languages"), ["English 7 88%", "Spanish 1 13%"]);
  await expectBars(card(page, "Top hashtags"), ["#Flood 5 3 authors", "#Help 2 2 authors"]);
  await visit(page, "Activity");
  await expectBars(card(page, "Types of tweet"), ["Original 3 38%", "Reply 2 25%", "Retweet 2 25%", "Quote 1 13%"]);
});

test("Categories, with a choice of lines", async ({ flood: page }) => {
  await visit(page, "Categories");
  await expectTable(card(page, "Categories"), [
    "Road damage 4 50% 3 75%",
    "Donations 3 38% 0 0%",
    "Unknown 1 13% 0 0%",
  ]);

  const lines = card(page, "Categories over time");
  await lines.getByLabel("Unit").selectOption("Week");
  await expect(lines.locator(".recharts-line")).toHaveCount(3);
  await pick(lines, /^Categories \d/, "Road damage", "Unknown");
  await expect(lines.locator(".recharts-line")).toHaveCount(1);
  await expectTable(lines, ["8 Mar 2021 Donations 2 2.0", "15 Mar 2021 Donations 1 1.0"]);

  const words = card(page, "Words of each category");
  await words.getByRole("combobox", { name: "Words" }).selectOption("Most frequent");
  await words.getByRole("combobox", { name: "Top" }).selectOption("1");
  await expectBars(words, ["river 4", "donate 3", "baja 1"]);
});

test("Hashtags, broken down by chosen categories", async ({ flood: page }) => {
  await visit(page, "Hashtags");
  const top = card(page, "Top hashtags");
  await pick(top, "Break down by category", "Donations", "Road damage");
  await expectTable(top, ["#Flood 5 4 3 50% @ana 0 4", "#Help 2 2 2 50% – 2 0"]);
  await top.getByLabel("Match case").click();
  await expectBars(top, ["#Flood 4 3 authors", "#Help 2 2 authors", "#flood 1 1 author"]);

  const lines = card(page, "Hashtags over time");
  await lines.getByLabel("Unit").selectOption("Month");
  await expectTable(lines, ["Mar 2021 #Flood 5", "Mar 2021 #Help 2"]);
});

test("Words, with top-N and a hidden word, through a reload", async ({ flood: page }) => {
  await visit(page, "Words");
  const top = card(page, "Top words");
  await top.getByRole("combobox", { name: "Top" }).selectOption("5");
  await expectBars(top, [
    "river 4 2 authors",
    "bridge 3 2 authors",
    "donate 3 2 authors",
    "closed 2 2 authors",
    "road 2 2 authors",
  ]);
  await top.getByLabel("Words to hide").fill("River");
  await top.getByRole("button", { name: "Hide" }).click();
  await expect(top.getByRole("listitem").first()).toContainText("bridge");
  await page.reload();
  await expectBars(top, [
    "bridge 3 2 authors",
    "donate 3 2 authors",
    "closed 2 2 authors",
    "road 2 2 authors",
    "baja 1 1 author",
  ]);
});

test("Users", async ({ flood: page }) => {
  await visit(page, "Users");
  await expectTable(card(page, "Most active authors"), [
    "@ana Ana Example 4 50% 50%",
    "@ben Ben Example 2 100% 0%",
    "@cy Ana Example 1 0% 100%",
    "@dee Dee Example 1 0% 0%",
  ]);
  await expectBars(card(page, "Most mentioned accounts"), [
    "@ana Ana Example 2 2 authors",
    "@council 2 2 authors",
    "@ben Ben Example 1 1 author",
  ]);
  await expectTexts(card(page, "Influential authors").locator("tbody tr"), [
    "@cy Ana Example 900 1",
    "@ana Ana Example 160 4",
  ]);
  await expectBars(card(page, "Follower growth"), ["@ana +60"]);
});

test("Activity, in another time zone and across its change of clock", async ({ flood: page }) => {
  await visit(page, "Activity");
  await page.getByRole("button", { name: "Dates" }).click();
  await page.getByLabel("Time zone").selectOption("America/New_York");
  await page.keyboard.press("Escape");
  const timeline = card(page, "Tweets over time");
  await timeline.getByLabel("Unit").selectOption("Day");
  await timeline.getByLabel("Average").selectOption("3 periods");
  await expectTable(timeline, [
    "13 Mar 2021 all 3 3.0",
    "14 Mar 2021 all 3 3.0",
    "15 Mar 2021 all 0 2.0",
    "16 Mar 2021 all 2 1.7",
  ]);
  for (const hour of ["01:00: 1 tweet", "02:00: 0 tweets", "03:00: 1 tweet"])
    await expect(card(page, "Weekly rhythm").getByTitle(`Sunday ${hour}`)).toBeVisible();
  await expectBars(card(page, "Apps"), ["Web 5 63%", "Phone 3 38%"]);
});

test("Places", async ({ flood: page }) => {
  await visit(page, "Places");
  await expect(card(page, "Countries")).toContainText("5 of 8 tweets: those with a tagged place.");
  await expectBars(card(page, "Countries"), ["United States 3", "United Kingdom 1", "Mexico 1"]);
  await expect(card(page, "Countries over time").locator(".recharts-line")).toHaveCount(3);
  await expectBars(card(page, "Top hashtags: United States"), ["#Flood 3", "#Help 1"]);
  await page.locator("path[data-country=US]").dispatchEvent("click");
  await expect(page.getByLabel("Selected tweets")).toHaveText("3 of 8 tweets");
  await expectBars(card(page, "Top hashtags worldwide"), ["#Flood 5 3 authors", "#Help 2 2 authors"]);
});

test("Links", async ({ flood: page }) => {
  await visit(page, "Links");
  await expectBars(card(page, "Top domains"), [
    "news.example 2 2 authors",
    "m.youtube.com 1 1 author",
    "youtu.be 1 1 author",
    "youtube.com 1 1 author",
  ]);
  await expect(
    card(page, "Top links").getByRole("link", { name: "www.news.example/bridge", exact: true }),
  ).toHaveAttribute("href", "https://www.news.example/bridge");
  await expect(card(page, "YouTube sharing")).toContainText("Retweets make up 1 of 3 tweets with a YouTube link.");
});

test("clicking filters everything; chips and Back undo it; a row leads to its tweets", async ({ flood: page }) => {
  const selected = page.getByLabel("Selected tweets");
  await visit(page, "Overview");
  await card(page, "Top categories").getByRole("button", { name: "Filter by Donations" }).click();
  await expect(selected).toHaveText("3 of 8 tweets");
  await expectBars(card(page, "Top hashtags"), ["#Help 2 2 authors"]);
  await pick(page.getByRole("group", { name: "Filter", exact: true }), "Author", "@ana");
  await expect(selected).toHaveText("2 of 8 tweets");
  await page.getByRole("button", { name: "Remove Donations" }).click();
  await expect(selected).toHaveText("4 of 8 tweets");
  await page.goBack();
  await expect(selected).toHaveText("2 of 8 tweets");

  await card(page, "Top hashtags").getByRole("link", { name: "Read the tweets: #Help" }).click();
  await expectTexts(page.locator("article p"), ["@ben donate water too #Help youtu.be/aaaaaaaaaaa"]);
  await page.getByRole("button", { name: "Clear all" }).click();
  await page.getByLabel("Order").selectOption("Most liked");
  await searchFor(page, "bridge");
  await expect(selected).toHaveText("3 of 8 tweets");
  await expect(page.locator("article").first()).toContainText("13 Mar 2021, 23:30");
});

test("dragging on the timeline filters by dates", async ({ flood: page }) => {
  await visit(page, "Overview");
  const timeline = card(page, "Tweets over time");
  await timeline.getByLabel("Unit").selectOption("Day");
  const bars = timeline.locator(".recharts-bar-rectangle path");
  await expect(bars).toHaveCount(3);
  await bars.nth(1).hover();
  await expect(timeline.locator(".recharts-tooltip-wrapper")).toContainText("14 Mar 2021");
  await page.mouse.down();
  await bars.nth(2).hover({ force: true });
  await expect(timeline.locator(".recharts-tooltip-wrapper")).toContainText("16 Mar 2021");
  await page.mouse.up();
  await expect(page).toHaveURL(/from=2021-03-14&to=2021-03-16/);
  await expect(page.getByLabel("Selected tweets")).toHaveText("6 of 8 tweets");
});

test("a card downloads as CSV, SVG and PNG, and says how it is computed", async ({ flood: page }) => {
  await visit(page, "Hashtags");
  const top = card(page, "Top hashtags");
  await expect(top).toContainText("3 authors");
  const csv = await downloadOf(top, "CSV");
  expect([csv.name, csv.bytes.toString()]).toEqual([
    "flood-march-2021-top-hashtags.csv",
    "\ufeffhashtag,uses,tweets,authors,top_author_share,top_author\r\nFlood,5,4,3,0.5,ana\r\nHelp,2,2,2,0.5,\r\n",
  ]);
  const svg = (await downloadOf(top, "SVG")).bytes.toString();
  expect([...svg.matchAll(/<text[^>]*>([^<]*)/g)].map((match) => match[1])).toEqual([
    "Top hashtags",
    "#Flood",
    "5",
    "3 authors",
    "#Help",
    "2",
    "2 authors",
    "Rank by: Uses.",
    "Source: “#Flood, March 2021”, 8 tweets, with no filter.",
  ]);
  const { bytes } = await downloadOf(card(page, "Hashtags over time"), "PNG");
  expect([bytes.toString("latin1", 1, 4), bytes.readUInt32BE(16) > 2000]).toEqual(["PNG", true]);

  await top.getByRole("button", { name: /^More:/ }).click();
  await page.getByRole("menuitem", { name: "How it is computed" }).click();
  await expect(page.getByRole("dialog")).toContainText("tweetlens query top-hashtags");
});

test("no page overflows a phone, and axe finds nothing serious", async ({ flood: page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  for (const name of PAGE_NAMES) {
    await visit(page, name);
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth), name).toBe(390);
    await page.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)));
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    expect(serious.map(({ id, nodes }) => `${name}: ${id}: ${nodes[0].html}`)).toEqual([]);
  }
  await page.setViewportSize({ width: 1440, height: 900 });
});
