import { expect } from "@playwright/test";
import { card, expectTexts, test, visit } from "../dashboard";

test("a card's table sorts by keyboard, and a third press restores its order", async ({ flood: page }) => {
  await visit(page, "Categories");
  const categories = card(page, "Categories");
  await categories.getByRole("button", { name: "Show as a table" }).click();
  const heading = categories.getByRole("columnheader", { name: "Category" });
  const names = categories.locator("tbody td:first-child");

  await heading.getByRole("button").press("Enter");
  await expect(heading).toHaveAttribute("aria-sort", "ascending");
  await expectTexts(names, ["Donations", "Road damage", "Unknown"]);
  await page.keyboard.press("Space");
  await expect(heading).toHaveAttribute("aria-sort", "descending");
  await expectTexts(names, ["Road damage", "Donations", "Unknown"]);
  await page.keyboard.press("Enter");
  await expect(categories.locator("[aria-sort]")).toHaveCount(0);
  await categories.getByRole("button", { name: "Show as a table" }).click();
});

test("a SQL result sorts numbers by size, with NULL last, whatever its columns are called", async ({ flood: page }) => {
  await visit(page, "SQL");
  await page
    .getByRole("textbox", { name: "SQL" })
    .fill(
      `FROM (VALUES (9, 'b'), (NULL, 'C'), (9007199254740993, NULL), (-20, 'a'), (100, 'd')) t ("__proto__", "a.b")`,
    );
  await page.getByRole("button", { name: "Run" }).click();
  const result = card(page, "Result");
  const sortBy = (name: string) => result.getByRole("button", { name }).click();
  const column = (index: number) => result.locator(`tbody td:nth-child(${index})`);

  await sortBy("__proto__");
  await expectTexts(column(1), ["9007199254740993", "100", "9", "-20", "NULL"]);
  await sortBy("__proto__");
  await expectTexts(column(1), ["-20", "9", "100", "9007199254740993", "NULL"]);
  await sortBy("a.b");
  await expectTexts(column(2), ["a", "b", "C", "d", "NULL"]);
  await expect(result.locator("[aria-sort]")).toHaveText("a.b");
});
