import AxeBuilder from "@axe-core/playwright";
import { type Page, expect } from "@playwright/test";
import { card, expectTexts, searchBox, test, visit } from "../dashboard";

async function expectAccessible(page: Page) {
  expect((await new AxeBuilder({ page }).setLegacyMode().include("[role=dialog]").analyze()).violations).toEqual([]);
}

test("the command palette finds pages, accounts, hashtags and tweets", async ({ flood: page }) => {
  const box = page.getByRole("combobox", { name: "Page, account or hashtag" });
  const selected = page.getByLabel("Selected tweets");
  const enter = async (text: string) => {
    await page.keyboard.press("ControlOrMeta+k");
    await box.fill(text);
    // The suggestions have not arrived yet, so Enter must wait for them.
    await box.press("Enter");
    await expect(box).toBeHidden();
  };
  await enter("hasht");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Hashtags");
  await enter("hel");
  await expect(page).toHaveURL(/\/hashtags\?.*hashtag=Help/);
  await page.getByRole("button", { name: "Clear all" }).click();
  await enter("@be");
  await expect(page).toHaveURL(/\/profile\?.*account=ben/);
  await expect(selected).toHaveText("8 tweets");

  const button = page.getByRole("button", { name: "Go to…" });
  await button.click();
  await box.fill("flood");
  await expectTexts(page.getByRole("dialog").getByRole("option"), ["#Flood 4 tweets", "Search the tweets for “flood”"]);
  await expectAccessible(page);
  await box.press("Escape");
  await expect(button).toBeFocused();
  await button.click();
  await box.fill("flood");
  await expect(page.getByRole("dialog").getByRole("option")).toHaveCount(2);
  await box.press("ArrowDown");
  await box.press("Enter");
  await expect(page).toHaveURL(/\/tweets\?.*q=flood/);
});

test("on a phone the pages are in a menu, and the pickers behind one button", async ({ flood: page }) => {
  await expect(page.getByRole("navigation").getByRole("link").last()).toBeInViewport({ ratio: 1 });
  await page.setViewportSize({ width: 390, height: 800 });
  try {
    await expect(page.getByRole("navigation")).toBeHidden();
    await visit(page, "Hashtags");
    expect((await card(page, "Top hashtags").boundingBox())!.y).toBeLessThan(180);
    await expect(page.getByRole("button", { name: "Dates" })).toBeHidden();
    await page.getByRole("button", { name: "Filters", exact: true }).click();
    await expect(page.getByRole("button", { name: "Dates" })).toBeVisible();
    await page.getByRole("button", { name: "Filters", exact: true }).click();
    await page.getByRole("button", { name: "Menu", exact: true }).click();
    await expectAccessible(page);
    await page.keyboard.press("Escape");
  } finally {
    await page.setViewportSize({ width: 1440, height: 900 });
  }
});

test("a mistake in the URL's search is reported once", async ({ flood: page }) => {
  await visit(page, "Hashtags");
  for (const query of ["(river", "categry:donations"]) {
    await page.evaluate((q) => {
      const dataset = new URLSearchParams(location.search).get("dataset")!;
      history.pushState(null, "", `?${new URLSearchParams({ dataset, q })}`);
      dispatchEvent(new PopStateEvent("popstate"));
    }, query);
    await expect(searchBox(page)).toHaveValue(query);
    await expect(page.locator("[aria-busy=true]")).toHaveCount(0);
    await expect(page.locator("header, main").getByRole("alert")).toHaveText([/^Not applied\./]);
    await expect(page.getByText("Part of the URL was ignored")).toBeHidden();
  }
});
