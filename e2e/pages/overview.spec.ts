import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";
import { card, expectTexts, openFiles, test, textFile } from "../dashboard";

const line = (author: string, text: string, at: number) =>
  `${author},2024-03-${String(1 + (at % 28)).padStart(2, "0")}T12:00:00Z,${text}`;
const times = (count: number, make: (at: number) => string) => Array.from({ length: count }, (_, at) => make(at));
const csv = (lines: string[]) => textFile("tweets.csv", ["screen_name,created_at,text", ...lines].join("\n"));

test("the Overview names a dominant account and a copied text, and a leader that does not hold", async ({ page }) => {
  await openFiles(
    page,
    csv([
      ...times(40, (at) => line("bot", `Offer ${at} #kiln`, at)),
      ...times(12, (at) => line(`signer${at}`, "Please sign our petition to save the old ferry", at)),
      ...times(20, (at) => line(`walker${at}`, `Walk ${at} #pier`, at)),
    ]),
  );
  const highlights = card(page, "What stands out");
  await expectTexts(highlights.getByRole("listitem").locator("p"), [
    "Dominant account. @bot wrote 56% of the tweets. The next of the 33 accounts wrote 1.4%.",
    "One account’s hashtags. @bot wrote all of the tweets with the top hashtag, #kiln.",
    "Copied text. 12 accounts posted nearly the same text, not as a retweet: “Please sign our petition to save the old ferry”",
  ]);
  await expect(card(page, "Summary")).not.toContainText(/Retweets|Replies/);
  await expect(card(page, "Top categories")).toHaveCount(0);

  const button = card(page, "Top hashtags").getByRole("button", { name: "Does it hold?" });
  await button.click();
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText(
    "The leader changes: #kiln leads among all these tweets, but #pier leads without the most active 1% of accounts",
  );
  await expect(dialog.getByRole("row", { name: /#kiln/ }).getByRole("cell")).toHaveText([/^40/, /^40/, "0", "0"]);
  await expect(dialog).toContainText("None of these tweets is marked as a retweet.");
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await page.keyboard.press("Escape");
  await expect(button).toBeFocused();

  await highlights.getByRole("link", { name: "Trace the copies" }).click();
  await expect(page.getByRole("heading", { name: "Copies", level: 1 })).toBeVisible();
  await expect(page.getByRole("main")).toContainText("@signer0");
});

test("one account's tweets get a personal overview", async ({ page }) => {
  await openFiles(page, csv(times(30, (at) => line("ana", `Pot ${at} #kiln`, at))));
  await expect(page.getByText("The tweets of @ana")).toBeVisible();
  await expect(card(page, "Weekly rhythm")).toBeVisible();
  await expect(card(page, "Most active authors")).toHaveCount(0);
  await expect(card(page, "Top hashtags")).not.toContainText("1 author");
});
