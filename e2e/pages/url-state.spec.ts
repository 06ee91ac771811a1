import { type Page, expect } from "@playwright/test";
import { card, searchBox, searchFor, test, visit } from "../dashboard";

/** The parameters in the address bar, other than the dataset's id. */
const parameters = (page: Page) => [...new URL(page.url()).searchParams].filter(([name]) => name !== "dataset");

test("a link with repeated and unknown parameters works, and a change leaves them alone", async ({ flood: page }) => {
  await visit(page, "Hashtags");
  await page.goto(`${page.url()}&author=ana&author=ben&__proto__=x&note=a%2C+%22b%22+%26+50%25`);
  await expect(page.getByLabel("Selected tweets")).toHaveText("6 of 8 tweets");
  await card(page, "Top hashtags").getByLabel("Match case").click();
  await expect
    .poll(() => parameters(page))
    .toEqual([
      ["author", "ana"],
      ["author", "ben"],
      ["__proto__", "x"],
      ["note", 'a, "b" & 50%'],
      ["top-hashtags.match-case", "true"],
    ]);
});

test("punctuation and empty values survive a reload", async ({ flood: page }) => {
  const text = `a, "b" 'c' & "d=e+f" #g 100% 日本`;
  await visit(page, "Overview");
  await card(page, "Top categories").getByRole("button", { name: "Filter by Unknown" }).click();
  await expect(page.getByLabel("Selected tweets")).toHaveText("1 of 8 tweets");
  await searchFor(page, text);
  await expect
    .poll(() => parameters(page))
    .toEqual([
      ["category", ""],
      ["q", text],
    ]);
  await page.reload();
  await expect(searchBox(page)).toHaveValue(text);
  await expect(page.getByRole("button", { name: "Remove Unknown" })).toBeVisible();
});

test("Back and Forward step through filters, controls and pages", async ({ flood: page }) => {
  const selected = page.getByLabel("Selected tweets");
  const top = card(page, "Top hashtags");
  await visit(page, "Overview");
  await card(page, "Top categories").getByRole("button", { name: "Filter by Road damage" }).click();
  await expect(selected).toHaveText("4 of 8 tweets");
  await visit(page, "Hashtags");
  await top.getByLabel("Match case").click();
  await expect(page).toHaveURL(/match-case=true/);

  await page.goBack();
  await expect(top.getByLabel("Match case")).not.toBeChecked();
  await page.goBack();
  await expect(page.getByRole("heading", { name: "Overview" })).toBeVisible();
  await page.goBack();
  await expect(selected).toHaveText("8 tweets");
  for (let step = 0; step < 3; step++) await page.goForward();
  await expect(selected).toHaveText("4 of 8 tweets");
  await expect(top.getByLabel("Match case")).toBeChecked();
});

test("no change is lost when several follow each other closely", async ({ flood: page }) => {
  await visit(page, "Activity");
  const timeline = card(page, "Tweets over time");
  const controls = [timeline.getByLabel("Unit"), timeline.getByLabel("Average"), searchBox(page)];
  const handles = await Promise.all(controls.map((control) => control.elementHandle()));

  // Different gaps put the second and third change at different points of the router's work on the first.
  for (const [round, gap] of [0, 10, 25, 50, 80, 120].entries()) {
    const values = round % 2 ? ["week", "7", "e"] : ["day", "3", "a"];
    await page.evaluate(
      async ({ handles, values, gap }) => {
        for (const [index, control] of (handles as HTMLInputElement[]).entries()) {
          // React watches the element's own `value`, and would take a change made through it for its own.
          Reflect.set(Object.getPrototypeOf(control), "value", values[index], control);
          control.dispatchEvent(new Event("change", { bubbles: true }));
          control.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true }));
          await new Promise((resolve) => setTimeout(resolve, gap));
        }
      },
      { handles, values, gap },
    );
    await expect
      .poll(
        () =>
          parameters(page)
            .map(([, value]) => value)
            .sort(),
        `${gap} ms apart`,
      )
      .toEqual(values.toSorted());
  }
});
