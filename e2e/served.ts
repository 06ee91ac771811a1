import { execFile } from "node:child_process";
import { type Page, expect } from "@playwright/test";
import { card, choose, downloaded, expectBars, searchFor, textFile, visit } from "./dashboard";

export const tweetlens = (...args: string[]) =>
  new Promise<{ failed: boolean; out: string; err: string }>((resolve) =>
    execFile(process.execPath, ["bin/tweetlens.js", ...args], (error, out, err) =>
      resolve({ failed: !!error, out, err }),
    ),
  );

async function expectNoErrors(page: Page) {
  await expect(page.locator("[aria-busy=true]")).toHaveCount(0);
  await expect(page.locator("main").getByRole("alert")).toHaveCount(0);
  await expect(page.locator("main")).not.toContainText(/NaN|undefined/);
}

const PAGES = "Explore Activity Places Compare Categories Words Links Users Networks Topics Tweets".split(" ");

/**
 * Visits the pages of a server that serves e2e/fixtures/flood, then filters, exports, labels and adds to the dataset.
 */
export async function browseFlood(page: Page, url: string, place: string, pages = PAGES) {
  await page.goto(url);
  await page
    .getByRole("region", { name: place })
    .getByRole("link", { name: /flood\s*8 tweets/ })
    .click();
  await expect(page.locator("header").getByText(place)).toBeVisible();
  await expectNoErrors(page);
  for (const name of [...pages, "Hashtags"]) {
    await visit(page, name);
    await expectNoErrors(page);
  }
  await searchFor(page, "DONATE");
  await expect(page.getByLabel("Selected tweets")).toHaveText("3 of 8 tweets");
  await expectBars(card(page, "Top hashtags"), [expect.stringMatching(/^#Help 2/) as never]);
  await page.getByRole("button", { name: "Export" }).click();
  await page.getByRole("radio", { name: "A list of ids" }).check();
  expect((await downloaded(page, page.getByRole("button", { name: "Download", exact: true }))).bytes.toString()).toBe(
    "104\n105\n108\n",
  );

  await page.goto(`${url}/profile?author=ana`);
  await expect(card(page, "Account").getByRole("definition").first()).toHaveText("4");
  await expectNoErrors(page);

  await page.goto(`${url}/sentiment`);
  await expect(card(page, "Sentiment").getByRole("listitem").first()).toBeVisible();
  await expectNoErrors(page);

  await page.getByRole("button", { name: "Dataset: flood" }).click();
  await choose(
    page,
    page.getByRole("menuitem", { name: /^Add files/ }),
    textFile("more.csv", "id,label\n107,donations\n"),
  );
  await page.getByRole("button", { name: "Done" }).click();
  await visit(page, "Categories");
  await expect(card(page, "Categories").getByRole("listitem")).toHaveText([/^Donations\s*4/, /^Road damage\s*4/]);

  await visit(page, "SQL");
  await expect(page.getByText("SQL is not available")).toBeVisible();
}
