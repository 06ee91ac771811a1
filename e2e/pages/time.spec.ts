import { expect } from "@playwright/test";
import { card, downloadOf, test, visit } from "../dashboard";
import { openSample } from "../shared-datasets";

test("a timeline labels its peaks and lines, and marks a partial period", async ({ page }) => {
  await openSample(page);
  await visit(page, "Activity");
  const timeline = card(page, "Tweets over time");
  const peak = timeline.getByRole("link", { name: /landfall/i });
  await expect(peak).toBeVisible();
  expect((await downloadOf(timeline, "SVG")).bytes.toString()).toMatch(/>15 Nov<.*>#?landfall</is);

  await test.step("a label leads to its tweets, by keyboard too", async () => {
    await peak.press("Enter");
    await expect(page).toHaveURL(/tweets\?.*from=2023-11-11&to=2023-11-11/);
    await expect(page.locator("article").first()).toContainText(/landfall|surge/i);
    await page.goBack();
  });

  await test.step("a month that the dataset starts in is partial", async () => {
    await timeline.getByLabel("Unit").selectOption("Month");
    await expect(timeline).toContainText("The first and last months are only partly covered.");
    await expect(timeline.locator(".recharts-bar-rectangle path").first()).toHaveAttribute("fill-opacity", "0.45");
  });

  await test.step("many series get a chart each, and few are named on their lines", async () => {
    await timeline.getByLabel("Split by").selectOption("Category");
    await expect(timeline.locator(".recharts-wrapper")).toHaveCount(6);
    await timeline.getByLabel("Split by").selectOption("Type");
    await expect(timeline.locator(".recharts-wrapper")).toHaveCount(1);
    await timeline.locator(".line-labels").getByRole("button", { name: "Reply" }).click();
    await expect(page).toHaveURL(/type=reply/);
  });
});
