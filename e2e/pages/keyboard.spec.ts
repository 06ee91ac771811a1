import { type Locator, expect } from "@playwright/test";
import { FLOOD, card, expectTexts, test } from "../dashboard";

/** Presses Tab until the focus is on the target, where it must show. */
async function tabTo(target: Locator) {
  await expect(target).toBeVisible();
  const focused = () => target.evaluate((element) => element === document.activeElement);
  for (let presses = 0; presses < 150 && !(await focused()); presses++) await target.page().keyboard.press("Tab");
  await expect(target).toBeFocused();
  await expect(target).not.toHaveCSS("outline-style", "none");
}

async function press(target: Locator) {
  await tabTo(target);
  await target.page().keyboard.press("Enter");
}

test("files are imported, filtered, read as a table and downloaded by keyboard alone", async ({ page }) => {
  await Promise.all([page.waitForEvent("worker"), page.goto("/")]);
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    press(page.getByRole("button", { name: "Choose files" })),
  ]);
  await chooser.setFiles(FLOOD);
  await press(page.getByRole("link", { name: "Open the dashboard" }));

  await press(card(page, "Top categories").getByRole("button", { name: "Filter by Donations" }));
  await expect(page.getByLabel("Selected tweets")).toHaveText("3 of 8 tweets");
  await press(page.getByRole("navigation").getByRole("link", { name: "Hashtags" }));
  await expect(page.getByRole("heading", { level: 1, name: "Hashtags" })).toBeVisible();
  const top = card(page, "Top hashtags");
  await press(top.getByRole("button", { name: "Show as a table" }));
  await expectTexts(top.locator("tbody tr"), [expect.stringMatching(/^#?Help 2/) as never]);

  await press(top.getByRole("button", { name: /^More:/ }));
  await expect(page.getByRole("menuitem", { name: "Download CSV" })).toBeFocused();
  const [download] = await Promise.all([page.waitForEvent("download"), page.keyboard.press("Enter")]);
  expect(download.suggestedFilename()).toMatch(/top-hashtags\.csv$/);
  await expect(top.getByRole("button", { name: /^More:/ })).toBeFocused();
});
