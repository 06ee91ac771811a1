// Whatever a user's files hold stays text: on every page, and in everything that is downloaded.
import { type Page, expect } from "@playwright/test";
import { PAGE_NAMES, card, downloadOf, downloaded, openDashboard, test, textFile, upload, visit } from "../dashboard";

const MARKUP = `<img src=x id=planted onerror=alert(1)></script><svg onload=alert(1)>`;
const hostile = (what: string | number) => `=1+${what}${MARKUP}'");DROP TABLE tweets;--\${1}$1 ]]>`;
const csv = (rows: (string | number)[][]) =>
  rows.map((row) => row.map((cell) => `"${String(cell).replaceAll('"', '""')}"`).join(",")).join("\n");

const NAMED = ["name", "description", "location", "source", "lang", "country_code", "place"];
const TWEETS = csv([
  [
    "id",
    "created_at",
    "text",
    "category",
    "hashtags",
    "urls",
    "followers_count",
    "screen_name",
    "reply_screen",
    ...NAMED,
    hostile("column"),
  ],
  ...Array.from({ length: 60 }, (_, row) => [
    row + 1,
    `2021-03-${10 + (row % 6)}T12:00:00Z`,
    `${hostile(row)} ${row % 2 ? "rain umbrella cloud" : "sun sandals beach"} javascript:alert(1) @friend`,
    hostile(row % 2),
    hostile("tag"),
    `javascript://example.org/%0aalert(1) data:text/html,${MARKUP} https://example.org/"><img/id=planted>`,
    row,
    row % 3 ? hostile(`handle${row % 3}`) : "ana",
    hostile(`handle${(row + 1) % 3}`),
    ...NAMED.map((name) => (name === "lang" && row % 10 ? "en" : hostile(`${name}${row % 3}`))),
    "x",
  ]),
  [hostile("id"), hostile("time"), "", "a rejected row"],
]);
const GROUPS = csv([
  ["user", "group"],
  ["ana", hostile("group")],
]);

async function expectInert(page: Page, where: string) {
  const planted = "#planted, [onerror], [onload], a[href]:not([href^='/'], [href^='#'], [href^='https://'])";
  expect(await page.locator(planted).count(), where).toBe(0);
}

/** A cell that a spreadsheet would run. */
const FORMULA = /(^\ufeff?|[,\n])"?=1\+/;

test("markup, SQL, formulas and script links stay text in every page, download, export and report", async ({
  page,
  context,
}) => {
  const dialogs: string[] = [];
  context.on("dialog", (dialog) => void (dialogs.push(dialog.message()), dialog.dismiss()));
  // Downloads are opened without the page's policy, which would block a script and so hide the injection.
  const viewer = await (await context.browser()!.newContext()).newPage();
  const expectInertFile = async (bytes: Buffer, where: string) => {
    await viewer.setContent(bytes.toString());
    await expectInert(viewer, where);
  };

  await upload(page, [textFile(`${hostile("file").replaceAll("/", "")}.csv`, TWEETS), textFile("groups.csv", GROUPS)]);
  await page.getByRole("button", { name: "Change columns or time zone" }).click();
  await expect(page.getByRole("main")).toContainText(hostile("column"));
  await expectInert(page, "the mapping screen");
  await page.getByRole("combobox", { name: "Author's handle" }).first().selectOption("screen_name");
  await page.getByRole("button", { name: "Import", exact: true }).click();
  await expect(card(page, "Receipt")).toContainText("60 tweets imported");
  await expectInert(page, "the receipt");
  const rejected = await downloaded(page, page.getByRole("button", { name: "Download the rejected rows" }));
  expect(rejected.bytes.toString()).not.toMatch(FORMULA);
  await openDashboard(page);

  await card(page, "Top categories")
    .getByRole("button", { name: /^Filter by/ })
    .first()
    .click();
  await expect(page.getByLabel("Selected tweets")).toHaveText("30 of 60 tweets");
  await expectInert(page, "the filter");
  await page.goBack();

  let quoting = 0;
  for (const name of PAGE_NAMES) {
    await visit(page, name);
    if (name === "Sentiment") await expect(card(page, "Sentiment").getByRole("listitem").first()).toBeVisible();
    if (name === "Classifier") {
      await page.getByRole("button", { name: "Train", exact: true }).click();
      await expect(card(page, "Scores")).toBeVisible();
    }
    await expect(page.locator("[aria-busy=true]")).toHaveCount(0);
    await expect(page.getByRole("main").getByRole("alert")).toHaveCount(0);
    await expectInert(page, name);

    const cards = page
      .getByRole("main")
      .getByRole("region")
      .filter({ has: page.getByRole("button", { name: /^More:/ }) });
    for (const owner of await cards.filter({ hasText: "id=planted" }).all()) {
      const where = `${name}: ${await owner.getAttribute("aria-label")}`;
      const table = await downloadOf(owner, "CSV");
      expect(table.bytes.toString(), where).not.toMatch(FORMULA);
      expect(table.name, where).toMatch(/^[^<>"/\\]+\.csv$/);
      // The reader has no picture.
      if (name === "Tweets") continue;
      const picture = await downloadOf(owner, "SVG");
      await expectInertFile(picture.bytes, where);
      const parsed = (svg: string) =>
        new DOMParser().parseFromString(svg, "image/svg+xml").querySelector("parsererror");
      expect(await viewer.evaluate(parsed, picture.bytes.toString()), where).toBeNull();
      quoting++;
    }
  }
  expect(quoting).toBeGreaterThan(15);

  await visit(page, "Overview");
  await page.getByRole("button", { name: "Report" }).click();
  await page.getByRole("menuitem", { name: /^Add this page’s/ }).click();
  await page.getByRole("link", { name: "Open the report" }).click();
  await page.getByLabel("Title", { exact: true }).fill(hostile("title"));
  await page.getByRole("button", { name: "Add a paragraph", exact: true }).click();
  await page.keyboard.insertText(hostile("paragraph"));
  await expectInert(page, "the report's preview");
  await expectInertFile(
    (await downloaded(page, page.getByRole("button", { name: "Download HTML" }))).bytes,
    "the report",
  );
  await expect(viewer.locator("body")).toContainText(hostile("paragraph"));

  await page.getByRole("button", { name: "Export" }).click();
  const save = async (format: string | RegExp) => {
    await page.getByRole("radio", { name: format }).check();
    return (await downloaded(page, page.getByRole("button", { name: "Download", exact: true }))).bytes.toString();
  };
  expect(await save(/^CSV/)).not.toMatch(FORMULA);
  expect(JSON.parse((await save("JSON Lines")).split("\n")[0]!).text).toContain(hostile(0));
  expect(dialogs).toEqual([]);
  await viewer.context().close();
});

test("the page's policy allows no foreign script, and no host but YouTube's API and Hugging Face", async ({
  page,
  errors,
}) => {
  const policy = (await page.goto("/"))!.headers()["content-security-policy"]!;
  expect(policy).toMatch(/^default-src 'none'; script-src 'self' 'wasm-unsafe-eval'( 'sha256-[^']+')*;/);
  expect(policy.match(/https?:[^ ;]+/g)).toEqual([
    "https://www.googleapis.com/youtube/v3/videos",
    "https://huggingface.co",
    "https://*.huggingface.co",
    "https://*.hf.co",
  ]);
  await page.evaluate(() =>
    document.head.append(Object.assign(document.createElement("script"), { text: "window.ran = 1" })),
  );
  expect(await page.evaluate(() => "ran" in window)).toBe(false);
  await expect.poll(() => errors.splice(0)).toEqual([expect.stringContaining("inline script")]);
});
