import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { type Locator, type Page, test as base, expect } from "@playwright/test";
import { PAGES } from "../components/shell/pages";

export const FLOOD = ["tweets.csv", "labels.tsv", "groups.csv"].map((name) => `e2e/fixtures/flood/${name}`);

/** One tweet each in Zstandard, xz, tar and SQLite. */
export const CONTAINERS = ["a.csv.zst", "b.csv.xz", "c.tar.gz", "d.db"].map(
  (name) => `e2e/fixtures/containers/${name}`,
);

export const textFile = (name: string, text: string | Buffer) => ({
  name,
  mimeType: "text/plain",
  buffer: Buffer.from(text),
});

/** Six million rows, so that the import is still running when a test interrupts it. */
export function longFile() {
  const rows = Array.from({ length: 20_000 }, (_, row) => `some words in row number${row} of a long file #long\n`);
  return textFile("long.csv.gz", Buffer.concat([gzipSync("text\n"), ...Array(300).fill(gzipSync(rows.join("")))]));
}

type Files = Parameters<Locator["setInputFiles"]>[0];

/** Collects uncaught errors, Content Security Policy violations, and requests to any other origin. */
export function watch(page: Page, origin: string, errors: string[] = []) {
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => /Content.Security.Policy/.test(message.text()) && errors.push(message.text()));
  page.context().on("request", (request) => {
    if (
      !request
        .url()
        .replace(/^blob:/, "")
        .startsWith(`${origin}/`) &&
      !request.url().startsWith("data:")
    )
      errors.push(request.url());
  });
  return errors;
}

export const test = base.extend<{ errors: string[]; flood: Page }, { floodTab: { page: Page; errors: string[] } }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern.
  async errors({}, use) {
    const errors: string[] = [];
    await use(errors);
    expect(errors).toEqual([]);
  },

  async page({ page, baseURL, errors }, use) {
    watch(page, baseURL!, errors);
    await use(page);
  },

  // Starting the engine takes seconds, so the tests that only read share one tab with the fixture open.
  floodTab: [
    async ({ browser }, use, { project }) => {
      const page = await browser.newPage(project.use);
      const errors = watch(page, project.use.baseURL!);
      await openFiles(page, FLOOD);
      await use({ page, errors });
      await page.close();
    },
    { scope: "worker", timeout: 180_000 },
  ],

  async flood({ floodTab: { page, errors } }, use) {
    await page.keyboard.press("Escape");
    await page.evaluate(() => {
      history.pushState(null, "", `?dataset=${new URLSearchParams(location.search).get("dataset")}`);
      // As on Back, the page is told that the address was changed from outside.
      dispatchEvent(new PopStateEvent("popstate"));
    });
    await expect(page.getByRole("navigation").getByRole("link").first()).toHaveAttribute("href", /\?dataset=\w+$/);
    await expect(page.getByLabel("Selected tweets")).toHaveText("8 tweets");
    await use(page);
    expect(errors).toEqual([]);
  },
});

export async function choose(page: Page, button: Locator, files: Files) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button.click()]);
  await chooser.setFiles(files);
}

export async function upload(page: Page, files: Files, button = "Choose files") {
  // The button does nothing before hydration, which has happened once the page starts its worker.
  await Promise.all([page.waitForEvent("worker"), page.goto("/")]);
  await choose(page, page.getByRole("button", { name: button }), files);
}

export async function openDashboard(page: Page) {
  await page.getByRole("link", { name: "Open the dashboard" }).click();
  await expect(page.getByRole("heading", { name: "Overview" })).toBeVisible();
}

export async function openFiles(page: Page, files: Files) {
  await upload(page, files);
  await openDashboard(page);
}

export const PAGE_NAMES = PAGES.map(({ name }) => name);

export async function visit(page: Page, name: string) {
  // On a narrow screen the links are in a menu.
  if (page.viewportSize()!.width < 1024) await page.getByRole("button", { name: "Menu", exact: true }).click();
  await page.getByRole("navigation").getByRole("link", { name }).click();
  await expect(page.getByRole("heading", { level: 1, name })).toBeVisible();
  await expect(page.locator("[aria-busy=true]")).toHaveCount(0);
}

export const card = (page: Page, name: string) => page.getByRole("region", { name, exact: true });

export const searchBox = (page: Page) => page.getByRole("combobox", { name: "Search", exact: true });

export async function searchFor(page: Page, query: string) {
  await searchBox(page).fill(query);
  await searchBox(page).press("Enter");
}

const texts = async (rows: Locator) => (await rows.allInnerTexts()).map((text) => text.replace(/\s+/g, " ").trim());

export const expectTexts = (rows: Locator, expected: string[]) => expect.poll(() => texts(rows)).toEqual(expected);

/** Checks a card's bars, each as its label and figures. */
export const expectBars = (owner: Locator, expected: string[]) =>
  expect
    .poll(async () => (await texts(owner.locator("ol > li"))).map((text) => text.replace(/ Read\b/, "")))
    .toEqual(expected);

/** Checks the rows of a card's table view. */
export async function expectTable(owner: Locator, expected: string[]) {
  const toggle = owner.getByRole("button", { name: "Show as a table" });
  await toggle.click();
  await expectTexts(owner.locator("tbody tr"), expected);
  await toggle.click();
}

export async function downloaded(page: Page, trigger: Pick<Locator, "click">) {
  const [download] = await Promise.all([page.waitForEvent("download"), trigger.click()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

export async function downloadOf(owner: Locator, kind: string) {
  await owner.getByRole("button", { name: /^More:/ }).click();
  return downloaded(owner.page(), owner.page().getByRole("menuitem", { name: `Download ${kind}` }));
}

/** Ticks values in the picker behind a button. */
export async function pick(owner: Locator, button: string | RegExp, ...values: string[]) {
  await owner.getByRole("button", { name: button }).first().click();
  for (const value of values) await owner.page().getByRole("dialog").getByRole("checkbox", { name: value }).click();
  await owner.page().keyboard.press("Escape");
}
