import { expect } from "@playwright/test";
import { card, expectBars, openFiles, test, textFile, visit } from "../dashboard";

const rows = [
  ...Array.from({ length: 12 }, (_, at) => `bot,"Buy cheap sandbags now, offer ${at} #kiln"`),
  ...Array.from({ length: 8 }, (_, at) => `user${at},"Red Cross shelter, bed ${at} 🙏 #pier"`),
  "ana,Red cross vans 👍🏽 #kiln",
].map((row, at) => `${at + 1},2024-05-0${1 + (at % 3)},${row}`);

test("phrases, emoji and one term up close; and who is behind a ranking", async ({ page }) => {
  await openFiles(page, [textFile("words.csv", `id,date,screen_name,text\n${rows.join("\n")}`)]);
  await visit(page, "Hashtags");
  const hashtags = card(page, "Top hashtags");
  await expect(hashtags).toContainText("#kiln leads with 13 uses, but @bot wrote 92% of its tweets.");
  await expectBars(hashtags, ["#kiln 13 2 authors 92% by @bot Exclude", "#pier 8 8 authors"]);
  await hashtags.getByLabel("Rank by").selectOption("Authors");
  await expect(hashtags).toContainText("#pier leads with 8 authors, 4 times as many as #kiln.");

  await visit(page, "Words");
  const phrases = card(page, "Top phrases");
  await expectBars(phrases, ["buy cheap sandbags 12 1 author All by @bot Exclude", "red cross shelter 8 8 authors"]);
  await expectBars(card(page, "Top emoji"), ["🙏 8", "👍🏽 1"]);
  await phrases.getByLabel("Merge overlapping phrases").click();
  await phrases.getByRole("button", { name: "red cross", exact: true }).click();
  await expect(page.getByRole("textbox", { name: "Term" })).toHaveValue("red cross");
  await expect(card(page, "“red cross” over time").locator(".recharts-line")).toHaveCount(1);
  await expectBars(card(page, "Words that go with “red cross”"), ["bed 89% 0% elsewhere", "shelter 89% 0% elsewhere"]);

  await page.getByRole("textbox", { name: "Term" }).fill("van*");
  await page.keyboard.press("Enter");
  await card(page, "“van*” in context")
    .getByRole("button", { name: /Red cross\s+vans/ })
    .click();
  await expect(page.getByRole("dialog")).toContainText("@ana");
  await page.keyboard.press("Escape");

  await phrases.getByRole("button", { name: "Exclude @bot" }).first().click();
  await expect(page.getByLabel("Selected tweets")).toContainText("9 of 21");
  await expect(phrases).toContainText("“red cross” has 9 uses, only just ahead of");
});
