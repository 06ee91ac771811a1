import AxeBuilder from "@axe-core/playwright";
import { type Page, expect } from "@playwright/test";
import { card, downloadOf, downloaded, expectTexts, searchFor, test, textFile, upload, visit } from "../dashboard";
import { openFlood } from "../shared-datasets";

const outline = (page: Page) =>
  card(page, "Preview").locator(".title, .card-title, .report > :is(.heading, p.paragraph)");
const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

test("an image has a source line, and nothing of the pointer or the focus", async ({ flood: page }) => {
  await visit(page, "Overview");
  for (const [name, target] of [
    ["Tweets over time", ".recharts-wrapper"],
    ["Top hashtags", "ol > li"],
  ] as const) {
    const owner = card(page, name);
    const plain = (await downloadOf(owner, "SVG")).bytes.toString();
    expect(plain).toContain("8 tweets, with no filter.");

    // With the keyboard, the pointer can stay on the chart.
    await owner.locator(target).first().hover();
    if (name === "Tweets over time") await expect(owner.locator(".recharts-tooltip-cursor")).toHaveCount(1);
    await owner.getByRole("button", { name: /^More:/ }).press("Enter");
    const item = page.getByRole("menuitem", { name: "Download SVG" });
    const hovered = await downloaded(page, { click: () => item.press("Enter") });
    const withoutIds = (svg: string) => svg.replace(/ id="[^"]*"|url\([^)]*\)/g, "");
    expect(withoutIds(hovered.bytes.toString())).toBe(withoutIds(plain));
    await expect(owner.getByRole("button", { name: /^More:/ })).toBeFocused();
  }
});

test("a report is written, shared by tabs, downloaded, printed and exported with its dataset", async ({
  page,
  context,
}) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await openFlood(page);
  await visit(page, "Report");
  await expect(page.getByText("The report is empty.")).toBeVisible();

  await visit(page, "Hashtags");
  await searchFor(page, "donate");
  await expect(card(page, "Top hashtags").getByRole("listitem").first()).toContainText("#Help");
  await card(page, "Top hashtags")
    .getByRole("button", { name: /^More:/ })
    .click();
  await page.getByRole("menuitem", { name: "Add to the report" }).click();
  await page.getByRole("link", { name: "Open the report" }).click();
  await expect(card(page, "Preview")).toContainText("3 of 8 tweets (Search: donate).");
  const picture = decodeURIComponent((await card(page, "Preview").getByRole("img").getAttribute("src"))!);
  expect(picture).toContain('fill="rgb(23, 27, 35)"');

  await page.getByLabel("Title", { exact: true }).pressSequentially("The flood");
  await button(page, "Add a paragraph").click();
  await page.keyboard.type("People <b>gave</b>.");
  await page.getByRole("button", { name: /^Move up: People/ }).press("Enter");
  await button(page, "Remove: Top hashtags").press("Enter");
  await expectTexts(outline(page), ["The flood", "People <b>gave</b>."]);
  await page.keyboard.press("Enter");
  await expectTexts(outline(page), ["The flood", "People <b>gave</b>.", "Top hashtags"]);
  await expect(page.getByText("Saved", { exact: true })).toBeVisible();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  const other = await context.newPage();
  await other.goto(page.url());
  await button(other, "Add a heading above: Top hashtags").click();
  await other.keyboard.type("Help");
  const written = ["The flood", "People <b>gave</b>.", "Help", "Top hashtags"];
  await expectTexts(outline(page), written);

  const { bytes } = await downloaded(page, button(page, "Download HTML"));
  const viewer = await context.newPage();
  await viewer.setContent(bytes.toString());
  await other.close();
  await page.emulateMedia({ media: "print" });
  await viewer.emulateMedia({ media: "print" });
  expect(await page.locator("body").innerText()).toBe(await viewer.locator("body").innerText());
  expect((await viewer.pdf()).toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);
  await page.emulateMedia({ media: "screen" });

  await button(page, "Export").click();
  await page.getByRole("radio", { name: "The whole dataset" }).check();
  const exported = await downloaded(page, button(page, "Download"));
  await upload(page, textFile("copy.duckdb", exported.bytes));
  await page.getByRole("link", { name: "Open the dashboard" }).click();
  await expect(button(page, "Dataset: copy")).toBeVisible();
  await visit(page, "Report");
  await expectTexts(outline(page), written);
  await card(page, "Editor").getByRole("link", { name: "Top hashtags" }).click();
  await expect(page.getByLabel("Selected tweets")).toHaveText("3 of 8 tweets");
});
