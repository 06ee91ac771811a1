import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";
import { card, downloaded, expectTexts, openFiles, test, textFile, visit } from "../dashboard";

const THREAD = `id,created_at,screen_name,text,in_reply_to_status_id,quoted_status_id,retweeted_status_id,urls
1896349802296246273,2025-03-03T00:00:00Z,ana,The old dam is holding for now https://t.co/abc,,,,https://news.example/dam
2002,2025-03-03T01:00:00Z,ben,Are you sure?,1896349802296246273,,,
2003,2025-03-03T02:00:00Z,ana,Quite sure,2002,,,
2004,2025-03-03T03:00:00Z,cy,Good news,,1896349802296246273,,
2005,2025-03-03T04:00:00Z,cy,RT @ana: The old dam is holding for now https://t.co/abc,,,1896349802296246273,
2006,2025-03-03T12:00:00Z,dee,RT @ana: The old dam is holding for now https://t.co/abc,,,1896349802296246273,
2007,2025-03-03T13:00:00Z,eve,the old dam is holding for now!,,,,`;

test("a tweet's panel has its quote, thread, retweets, copies and citation", async ({ page }) => {
  await openFiles(page, textFile("dam.csv", THREAD));
  await visit(page, "Tweets");
  await page.getByRole("article").getByText("Good news").click();
  await expect(page).toHaveURL(/tweet=2004/);
  const panel = page.getByRole("dialog", { name: "Tweet" });
  await expect(panel.getByRole("link", { name: "Open the post" })).toHaveCount(1);
  await card(page, "Quoted tweet").getByRole("link", { name: "Details" }).click();

  await expectTexts(card(page, "Thread").locator("li p"), [
    "The old dam is holding for now news.example/dam",
    "Are you sure?",
    "Quite sure",
  ]);
  await expect(card(page, "Retweets")).toContainText("2 retweets in this dataset");
  await expect(card(page, "Near-copies")).toContainText("@eve");
  const url = "https://x.com/ana/status/1896349802296246273";
  await expect(panel.getByRole("link", { name: "Open the post" })).toHaveAttribute("href", url);
  await panel.getByRole("button", { name: "Copy a citation" }).click();
  await expect(panel.getByRole("status")).toContainText("ana, 3 March 2025, 00:00 UTC: “The old dam");
  expect((await new AxeBuilder({ page }).setLegacyMode().include("[role=dialog]").analyze()).violations).toEqual([]);
  await page.goBack();
  await expect(panel).toBeHidden();

  await page.goto("/overview?q=sure&tweet-key=2");
  await expectTexts(card(page, "Thread").locator("li:has-text('Outside the filter') a"), ["@ana"]);
  await expect(panel.getByRole("article").locator("mark")).toHaveText("sure");
});

test("the reader is moved through by keyboard, ordered, and shown and exported with chosen columns", async ({
  flood: page,
}) => {
  await visit(page, "Tweets");
  const panel = page.getByRole("dialog", { name: "Tweet" });
  const link = (index: number) => page.locator(`main [data-tweet-index="${index}"]`);
  await page.keyboard.press("j");
  await page.keyboard.press("ArrowDown");
  await expect(link(1)).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(panel.getByRole("article")).toContainText("El río baja");
  await page.keyboard.press("j");
  await expect(panel.getByRole("article")).toContainText("Watch the river");
  await page.keyboard.press("Escape");
  await expect(link(2)).toBeFocused();

  await page.getByLabel("Order").selectOption("Most repeated text");
  await expect(page.getByRole("article").first()).toContainText("2 tweets with this text");
  await page.getByLabel("Distinct texts").click();
  await page.getByLabel("Order").selectOption("Random");
  await expect(page.getByLabel("Seed")).toHaveValue("1234");
  await expect(page.getByRole("article")).toHaveCount(8);

  await page.getByRole("button", { name: "Show as a table" }).click();
  await expect(page.getByRole("columnheader", { name: "Likes" })).toBeInViewport({ ratio: 1 });
  await page.getByRole("button", { name: "Columns" }).click();
  await page.getByRole("button", { name: "Only the text" }).click();
  await page.getByRole("checkbox", { name: "Followers" }).click();
  await page.keyboard.press("Escape");
  await page.getByRole("button", { name: "Followers" }).click();
  await expectTexts(page.locator("tbody tr").first(), ["@ana donate blankets at the school #Help 900"]);

  await page.getByRole("button", { name: "Export" }).click();
  await page.getByLabel("Only some columns").check();
  const { bytes } = await downloaded(page, page.getByRole("button", { name: "Download", exact: true }));
  expect(bytes.toString().split("\r\n", 2)).toEqual([
    "\ufefftext,user_followers_count",
    "River rising at the bridge #Flood #flood,100",
  ]);
});
